import { COLOURS, REDACTED, Redactions } from "../redactions";
import type { Find, Kind } from "./find/kind";
import { isOrdinary, looksIssued } from "./find/ordinary";
import { findInText, findTyped } from "./find/text";
import { findWebTokens } from "./find/web-tokens";
import { unescaped } from "./match/escapes";
import { withMarks, type Span } from "./match/spans";
import { Values } from "./match/values";
import { isCommonWord, outsideFragileParts, standsAlone } from "./match/words";

export type Secret = string | RegExp;

/**
 * What a text is, which says how much of it may change.
 *
 * - `text`: a value or a message.
 * - `source`: code, where a name alone does not make a credential.
 * - `name`: something that other things refer to, where a common word stays.
 */
export type Role = "text" | "source" | "name";

/** A longer value is hidden where it stands, and by the credentials inside it. */
const LONGEST = 2 ** 14;

/** The secrets of a run: those listed, and those that cleaning has come across. Cleaning twice is as cleaning once. */
export class Secrets {
  readonly listed: Secret[] = [];
  /** In the order of finding, so that another thread can be sent the newest alone. */
  readonly found: string[] = [];
  /** The passwords of the test at hand that are too ordinary to be hidden everywhere. */
  typed = new Set<string>();
  readonly findsCredentials: boolean;
  readonly #keys = new Set<string>();
  readonly #strings = new Redactions();
  readonly #patterns = new Redactions();
  readonly #listedValues = new Values();
  readonly #foundValues = new Values();
  #typedCount = 0;
  #joined = { count: 0, text: "" };

  constructor(findsCredentials: boolean) {
    this.findsCredentials = findsCredentials;
  }

  /** Grows whenever a text that was clean may no longer be. */
  get count(): number {
    return this.listed.length + this.found.length + this.#typedCount;
  }

  add(secrets: unknown): void {
    for (const secret of [secrets].flat()) {
      (typeof secret === "string" ? this.#strings : this.#patterns).add(secret);
      if (!this.#isNew(`${typeof secret} ${String(secret)}`)) continue;
      this.listed.push(secret as Secret);
      if (typeof secret === "string") this.#listedValues.add(secret);
    }
  }

  addFound(value: string): void {
    if (this.#keys.has(value)) return;
    // A slice would keep the whole text that it came from in memory.
    const copy = structuredClone(value);
    this.#keys.add(copy);
    this.found.push(copy);
    this.#foundValues.add(copy);
  }

  addTyped(value: string): void {
    if (this.typed.has(value)) return;
    this.typed.add(structuredClone(value));
    this.#typedCount++;
  }

  /** Hides a value everywhere from now on, unless it is ordinary. Returns whether it will be. */
  learn(value: string, kind: Kind): boolean {
    if (this.#keys.has(value)) return true;
    if (value === "" || value.includes(REDACTED)) return false;
    if (/^[{[]/.test(value) && kind !== "password") this.#learnInside(value);
    if (!isOrdinary(kind === "password" ? value : unescaped(value), kind)) {
      if (value.length <= LONGEST) this.addFound(value);
      return true;
    }
    if (kind === "password") this.addTyped(value);
    return false;
  }

  /** @param finds What the text's place says of it, such as the name of its header. */
  clean(text: string, role: Role = "text", finds: Find[] = []): string {
    const cleaned = withMarks(text, this.spansIn(text, role, finds));
    if (!cleaned.includes("\x1b")) return cleaned;
    // A diff can colour half of a secret. The colours go only then.
    const bare = (finds.length > 0 ? cleaned : text).replace(COLOURS, "");
    const withoutColours = withMarks(bare, this.spansIn(bare, role));
    return withoutColours === cleaned.replace(COLOURS, "") ? cleaned : withoutColours;
  }

  /** What to hide in a text. It learns the values that it finds there. */
  spansIn(text: string, role: Role = "text", given: Find[] = []): Span[] {
    const placed: Span[] = [];
    for (const { start, end, kind, value } of this.#findsIn(text, role, given)) {
      const isSpread = this.learn(value ?? text.slice(start, end), kind);
      if (end > start && (isSpread || kind !== "suspect")) placed.push([start, end]);
    }
    const matched = this.matchesIn(text);
    const known = this.#foundValues.spansIn(text).concat(this.#strings.spansIn(text), this.#listedValues.spansIn(text));
    if (matched.length + known.length === 0) return placed;
    const isRare = ([start, end]: Span): boolean => !isCommonWord(text.slice(start, end));
    if (role === "name") return placed.concat(matched.concat(known).filter(isRare));
    const alone = known.filter((span) => isRare(span) || standsAlone(text, span));
    return placed.concat(outsideFragileParts(text, matched.concat(alone)));
  }

  /** The matches of the user's patterns. It learns each, and its value without the name or the scheme before it. */
  matchesIn(text: string): Span[] {
    if (this.#patterns.isEmpty) return [];
    const spans = this.#patterns.spansIn(text);
    for (const [start, end] of spans) {
      const match = text.slice(start, end);
      if (REDACTED.includes(match)) continue;
      const value = match
        .replace(/^"?[\w-]+"?(?:\s*[=:]\s*|\s+)(?:(?:Bearer|Basic) )?(?=[^=])/, "")
        .replace(/^"(.*)"$/, "$1");
      for (const each of [match, value]) this.learn(each, "named");
      for (const part of value.split(/[\s=:"',;&<>]+/)) this.learn(part, "suspect");
    }
    return spans;
  }

  /** Whether binary data holds a listed secret that is too long to be there by chance. */
  holdsListed(text: string): boolean {
    return [...this.#strings.spansIn(text), ...this.#patterns.spansIn(text)].some(
      ([start, end]) => end - start >= 6 && !isCommonWord(text.slice(start, end)),
    );
  }

  /** Whether a text is a telling part of a secret, in either case. It is slow, and for texts that were cut without a sign. */
  isFragment(text: string): boolean {
    if (!looksIssued(text)) return false;
    if (this.#joined.count !== this.count) {
      const strings = this.listed.filter((each) => typeof each === "string");
      this.#joined = { count: this.count, text: strings.concat(this.found).join("\n").toLowerCase() };
    }
    return this.#joined.text.includes(text.toLowerCase());
  }

  #findsIn(text: string, role: Role, given: Find[]): Find[] {
    if (!this.findsCredentials) return [];
    if (role === "name") return findWebTokens(text);
    const typed = this.typed.size > 0 ? findTyped(text, this.typed) : [];
    return given.concat(findInText(text, role === "source"), typed);
  }

  /** Storage often holds JSON, whose keys may say nothing. */
  #learnInside(json: string): void {
    for (const { start, end, kind, value } of findInText(json, false))
      this.learn(value ?? json.slice(start, end), kind);
    for (const [text] of json.matchAll(/(?<=":\s?")[^"\s{[]{16,}(?=")/g)) this.learn(text, "suspect");
  }

  #isNew(key: string): boolean {
    return this.#keys.size < this.#keys.add(key).size;
  }
}
