import { SecretFinder } from "@pomkit/redact/internal";
import { LEVELS, type LogLevel } from "./levels";
import { MAX_CHARACTERS, MAX_LINES, MAX_MESSAGE_LENGTH } from "./limits";
import type { Timeline } from "./timeline";

/** One logged line. `message` is not redacted: that happens when the log is attached. */
export interface LogEntry {
  timestamp: Date;
  logLevel: LogLevel;
  prefix: string;
  message: string;
}

/** The share of a limit that is kept when it is passed. Dropping in batches keeps the cost per line constant. */
const KEPT_SHARE = 0.75;

const STORE = Symbol.for("pomkit.report-logger.store");

/** An entry that knows its place in the log, which its time is too coarse to tell. */
class Line implements LogEntry {
  readonly timestamp = new Date();
  readonly #order: number;

  constructor(
    order: number,
    readonly logLevel: LogLevel,
    readonly prefix: string,
    readonly message: string,
  ) {
    this.#order = order;
  }

  /** An entry that the user pushed has only its time to place it. */
  static precedes(one: LogEntry, other: LogEntry): boolean {
    return #order in one && #order in other ? one.#order < other.#order : one.timestamp <= other.timestamp;
  }
}

/** A list of entries that stays within the limits. */
class BoundedList {
  dropped = 0;
  #characters = 0;

  constructor(readonly entries: LogEntry[]) {}

  push(entry: LogEntry): void {
    this.entries.push(entry);
    this.#characters += entry.message.length;
    if (this.entries.length > MAX_LINES || this.#characters > MAX_CHARACTERS) this.#trim();
  }

  /** Lowest level and oldest first, so that a flood of debug lines cannot push out an error. */
  #trim(): void {
    const { entries } = this;
    // Counted anew, because the array may be the user's own.
    this.#characters = entries.reduce((sum, entry) => sum + entry.message.length, 0);
    if (entries.length <= MAX_LINES && this.#characters <= MAX_CHARACTERS) return;
    for (const level of LEVELS) {
      let kept = 0;
      let remaining = entries.length;
      for (const entry of entries) {
        const isOver = remaining > MAX_LINES * KEPT_SHARE || this.#characters > MAX_CHARACTERS * KEPT_SHARE;
        if (isOver && entry.logLevel === level) {
          remaining--;
          this.dropped++;
          this.#characters -= entry.message.length;
        } else entries[kept++] = entry;
      }
      entries.length = kept;
    }
  }
}

/** All that the loggers of one log share. Lines below the level wait in a list of their own, in case the test fails. */
export class LogStore {
  readonly redactions = new SecretFinder();
  timeline: Timeline | undefined;
  readonly #shown: BoundedList;
  readonly #held = new BoundedList([]);
  #count = 0;

  private constructor(entries: LogEntry[]) {
    this.#shown = new BoundedList(entries);
  }

  /** The store is kept on the array, so every logger made with that array shares it, in any copy of this package. */
  static of(entries: LogEntry[]): LogStore {
    if (!Object.hasOwn(entries, STORE)) Object.defineProperty(entries, STORE, { value: new LogStore(entries) });
    return Reflect.get(entries, STORE) as LogStore;
  }

  add(logLevel: LogLevel, prefix: string, text: string, isShown: boolean): LogEntry {
    // Left out whole, since a cut could fall inside a secret that is only redacted later.
    const message = text.length > MAX_MESSAGE_LENGTH ? `[a message of ${text.length} characters was dropped]` : text;
    const line = new Line(this.#count++, logLevel, prefix, message);
    (isShown ? this.#shown : this.#held).push(line);
    return line;
  }

  /** The entries in the order in which they were logged, and how many more there were. */
  read(withHeld: boolean): { entries: LogEntry[]; dropped: number } {
    if (!withHeld) return this.#shown;
    const held = this.#held.entries;
    const entries: LogEntry[] = [];
    let next = 0;
    for (const entry of this.#shown.entries) {
      for (let line = held[next]; line && Line.precedes(line, entry); line = held[++next]) entries.push(line);
      entries.push(entry);
    }
    return { entries: entries.concat(held.slice(next)), dropped: this.#shown.dropped + this.#held.dropped };
  }
}
