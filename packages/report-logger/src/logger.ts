/* eslint-disable @typescript-eslint/unbound-method -- methods are passed only to find their caller on the stack */
import type { TestInfo } from "@playwright/test";
import { CallSite, PomkitError } from "@pomkit/runtime";
import { formatMessage } from "./format";
import { checkLevel, LEVELS, type LogLevel } from "./levels";
import { LogStore, type LogEntry } from "./log-store";
import { renderLog } from "./render";

/**
 * Collects a test's log lines and attaches them to its report.
 *
 * - A log keeps up to 20,000 lines and 16 million characters at or above the level, and as much again below it. Past
 *   that it drops a quarter, lowest level and oldest first, and the attachment says how many lines went. A message of
 *   more than 4 million characters is replaced by a note.
 * - The timeline shows 200 characters of a line, and 1,000 lines of a test. Its steps have the category `expect`, so
 *   the JSON reporter leaves them out.
 * - A failure in a fixture that is torn down after `log` comes too late to add the lines below the level.
 *
 * In the attachment, the further lines of a message are indented, colours are removed and other control characters are
 * escaped, so a message cannot pass for another entry.
 */
export class PlaywrightReportLogger {
  readonly #level: { current: LogLevel; initial: LogLevel };
  readonly #entries: LogEntry[];
  readonly #store: LogStore;
  readonly #prefix: string;

  /**
   * @param sharedLogLevel The level, which this logger and its children read and change.
   * @param sharedLogEntry The array that receives the lines at or above the level.
   * @param contextName The prefix of this logger's lines.
   * @example
   * log: async ({}, use, testInfo) => {
   *   const log = new PlaywrightReportLogger({ current: "info", initial: "info" }, [], "Checkout");
   *   await use(log);
   *   await log.attachLogsToTest(testInfo);
   * },
   */
  constructor(
    sharedLogLevel: { current: LogLevel; initial: LogLevel },
    sharedLogEntry: LogEntry[],
    contextName: string,
  ) {
    if (
      !Array.isArray(sharedLogEntry) ||
      typeof contextName !== "string" ||
      Object(sharedLogLevel) !== sharedLogLevel
    ) {
      const example = 'new PlaywrightReportLogger({ current: "warn", initial: "warn" }, [], "TestCase")';
      throw new PomkitError("POMKIT_INVALID_ARGUMENT", `A logger needs a level, an array and a name: ${example}.`);
    }
    checkLevel(sharedLogLevel.current);
    checkLevel(sharedLogLevel.initial);
    this.#level = sharedLogLevel;
    this.#entries = sharedLogEntry;
    this.#store = LogStore.of(sharedLogEntry);
    this.#prefix = contextName;
  }

  /** Logs at the debug level, printing the arguments as `console.log` would. */
  debug(message: unknown, ...values: unknown[]): void {
    this.#log("debug", message, values);
  }

  /** Logs at the info level, printing the arguments as `console.log` would. */
  info(message: unknown, ...values: unknown[]): void {
    this.#log("info", message, values);
  }

  /** Logs at the warn level, printing the arguments as `console.log` would. */
  warn(message: unknown, ...values: unknown[]): void {
    this.#log("warn", message, values);
  }

  /** Logs at the error level, printing the arguments as `console.log` would; it does not fail the test. */
  error(message: unknown, ...values: unknown[]): void {
    this.#log("error", message, values);
  }

  /** A logger with the same level, entries and redactions, whose prefix reads `TestCase -> name`. */
  getNewChildLogger(name: string): PlaywrightReportLogger {
    return new PlaywrightReportLogger(this.#level, this.#entries, `${this.#prefix} -> ${name}`);
  }

  /** Sets the level of the whole log, for the lines that follow. */
  setLogLevel(level: LogLevel): void {
    this.#level.current = checkLevel(level);
  }

  /** Goes back to the initial level. */
  resetLogLevel(): void {
    this.#level.current = this.#level.initial;
  }

  /** The level in force. */
  getCurrentLogLevel(): LogLevel {
    return this.#level.current;
  }

  /** The level in force, from 0 for debug to 3 for error. */
  getCurrentLogLevelIndex(): number {
    return LEVELS.indexOf(this.#level.current);
  }

  /** Whether exactly this level is in force. */
  isCurrentLogLevel(level: LogLevel): boolean {
    return checkLevel(level) === this.#level.current;
  }

  /** Whether a line of this level is attached even if the test passes. */
  isLogLevelEnabled(level: LogLevel): boolean {
    return LEVELS.indexOf(checkLevel(level)) >= this.getCurrentLogLevelIndex();
  }

  /** Hides a text, or each match of a pattern, in the whole attachment, including the lines logged so far. */
  redact(secret: string | RegExp): void {
    this.#store.redactions.add(secret);
  }

  /** Attaches the lines so far as one text named `log`, if there are any; safe without `await`. */
  async attachLogsToTest(testInfo: TestInfo): Promise<void> {
    const { status = "passed", expectedStatus } = testInfo;
    const wentWell = status === "skipped" || (status === "passed" && expectedStatus !== "failed");
    const { entries, dropped } = this.#store.read(!wentWell);
    if (entries.length === 0) return;
    const body = renderLog(entries, dropped, this.#store.redactions);
    const caller = new CallSite(PlaywrightReportLogger.prototype.attachLogsToTest);
    await caller.on(testInfo).attach("log", { body, contentType: "text/plain" });
  }

  #log(level: LogLevel, message: unknown, values: unknown[]): void {
    const isShown = this.isLogLevelEnabled(level);
    const entry = this.#store.add(level, this.#prefix, formatMessage(message, values), isShown);
    if (isShown) this.#store.timeline?.add(entry, this.#store.redactions, PlaywrightReportLogger.prototype[level]);
  }
}
