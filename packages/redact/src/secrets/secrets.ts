import { SecretFinder } from "../match/finder";
import { looksIssued } from "../match/issued";
import type { Span } from "../match/spans";
import { isCommonWord } from "../match/words";

export type Secret = string | RegExp;

/** All that masking may do with the secrets. */
export type KnownSecrets = Omit<Secrets, "addListed" | "addFound" | "addTyped" | "typed"> & {
  readonly typed: ReadonlySet<string>;
};

/** The secrets of a run: those that the user has listed, and those that were learnt. */
export class Secrets {
  readonly listed: Secret[] = [];
  /** In the order of finding, so that another thread can be sent the newest alone. */
  readonly found: string[] = [];
  /** The passwords of the test at hand that are too ordinary to be hidden everywhere. */
  typed = new Set<string>();
  readonly findsCredentials: boolean;
  readonly #listedKeys = new Set<string>();
  readonly #foundValues = new Set<string>();
  readonly #finder = new SecretFinder();
  readonly #listedFinder = new SecretFinder();
  #version = 0;
  #joined: string | undefined;

  constructor(findsCredentials: boolean) {
    this.findsCredentials = findsCredentials;
  }

  /** Grows with each new secret. What was masked under this version needs no masking again. */
  get version(): number {
    return this.#version;
  }

  addListed(secrets: unknown): void {
    for (const secret of [secrets].flat()) {
      const key = `${typeof secret} ${String(secret)}`;
      if (this.#listedKeys.has(key)) continue;
      this.#listedFinder.add(secret);
      this.#listedKeys.add(key);
      this.listed.push(secret as Secret);
      this.#add(secret);
    }
  }

  addFound(value: string): void {
    if (this.isFound(value)) return;
    // A slice would keep the whole text that it came from in memory.
    const copy = structuredClone(value);
    this.#foundValues.add(copy);
    this.found.push(copy);
    this.#add(copy);
  }

  addTyped(value: string): void {
    if (this.typed.has(value)) return;
    this.typed.add(structuredClone(value));
    this.#version++;
  }

  isFound(value: string): boolean {
    return this.#foundValues.has(value);
  }

  spansIn(text: string): Span[] {
    return this.#finder.spansIn(text);
  }

  /** The matches of the user's patterns, in order. */
  matchesIn(text: string): Span[] {
    return this.#finder.matchesIn(text);
  }

  /** Whether binary data holds a listed secret that is too long to be there by chance. */
  holdsListed(text: string): boolean {
    return this.#listedFinder
      .spansIn(text)
      .some(([start, end]) => end - start >= 6 && !isCommonWord(text.slice(start, end)));
  }

  /** Whether a text is a telling part of a secret, in either case. It is slow, and for texts that were cut without a sign. */
  isFragment(text: string): boolean {
    if (!looksIssued(text)) return false;
    this.#joined ??= [...this.listed.filter((each) => typeof each === "string"), ...this.found]
      .join("\n")
      .toLowerCase();
    return this.#joined.includes(text.toLowerCase());
  }

  #add(secret: unknown): void {
    this.#finder.add(secret);
    this.#joined = undefined;
    this.#version++;
  }
}
