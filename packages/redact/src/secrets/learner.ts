import type { Find, Kind } from "../find/kind";
import { isOrdinary } from "../find/ordinary";
import { findInText } from "../find/text";
import { REDACTED, withoutColours } from "../match/spans";
import type { Secrets } from "./secrets";
import { findsIn, type Role, type Visitor } from "./visitor";

/** A longer value is hidden where it stands, and by the credentials inside it. */
const LONGEST = 2 ** 14;

/** Adds the credentials in each text to the secrets, and leaves the text as it is. */
export class Learner implements Visitor {
  constructor(readonly secrets: Secrets) {}

  visit(text: string, role: Role = "text", given?: Find[]): string {
    this.#learnAll(text, findsIn(text, role, given, this.secrets));
    for (const [start, end] of this.secrets.matchesIn(text)) this.#learnMatch(text.slice(start, end));
    // A diff can colour half of a secret.
    const plain = withoutColours(text);
    if (plain.length < text.length) this.visit(plain, role);
    return text;
  }

  /** Has a value hidden everywhere from now on, unless it is ordinary. */
  learn(value: string, kind: Kind): void {
    if (value === "" || this.secrets.isFound(value) || value.includes(REDACTED)) return;
    if (/^[{[]/.test(value) && kind !== "password") this.#learnInside(value);
    if (!isOrdinary(value, kind)) {
      if (value.length <= LONGEST) this.secrets.addFound(value);
    } else if (kind === "password") this.secrets.addTyped(value);
  }

  #learnAll(text: string, finds: Find[]): void {
    for (const { start, end, kind, value } of finds) this.learn(value ?? text.slice(start, end), kind);
  }

  /** A match of one of the user's patterns, and its value without the name or the scheme before it. */
  #learnMatch(match: string): void {
    if (REDACTED.includes(match)) return;
    const value = match
      .replace(/^"?[\w-]+"?(?:\s*[=:]\s*|\s+)(?:(?:Bearer|Basic) )?(?=[^=])/, "")
      .replace(/^"(.*)"$/, "$1");
    for (const each of [match, value]) this.learn(each, "named");
    for (const part of value.split(/[\s=:"',;&<>]+/)) this.learn(part, "suspect");
  }

  /** Storage often holds JSON, whose keys may say nothing. */
  #learnInside(json: string): void {
    this.#learnAll(json, findInText(json, false));
    for (const [text] of json.matchAll(/(?<=":\s?")[^"\s{[]{16,}(?=")/g)) this.learn(text, "suspect");
  }
}
