import { isRegExp, PomkitError } from "@pomkit/runtime";
import { ESCAPE, INDENT, spansBeforeUnescaping, unescaped } from "./escapes";
import { looksIssued } from "./issued";
import { Needles, SHORTEST } from "./needles";
import { spansOf, type Span } from "./spans";

/** JSON in a string of JSON, in a URL, in a file of JSON. */
const ROUNDS = 4;
/** Of a long value, this much followed by an ellipsis is the value cut short. */
const KNOWN_START = 12;
/** This much of a very long value is found without the rest. */
const PIECE = 500;
const UP_TO_ELLIPSIS = /[^\s…]{0,1000}?(?=…|\.\.\.)/y;

/** The characters of a value's Base64 that do not depend on its neighbours, at each of the three alignments. */
function base64Of(value: string): string[] {
  const bytes = Buffer.from(value);
  if (bytes.length < SHORTEST) return [];
  const shifted = [0, 1, 2].map((shift) =>
    Buffer.concat([Buffer.alloc(shift), bytes])
      .toString("base64")
      .slice(Math.ceil((shift * 4) / 3), Math.floor(((shift + bytes.length) * 4) / 3)),
  );
  return [bytes.toString("base64"), ...shifted].flatMap((each) => [
    each,
    each.replaceAll("+", "-").replaceAll("/", "_"),
  ]);
}

/** As it is, as a form sends it, as a page's snapshot collapses it, and as it reads where the encoding is wrong. */
const spellingsOf = (value: string): string[] => [
  value,
  value.replaceAll(" ", "+"),
  value.trim().replace(/\s+/g, " "),
  unescaped(value, INDENT),
  Buffer.from(value).toString("latin1"),
];

/** A text, and what each round of unescaping makes of it. */
function roundsOf(text: string, rounds = ROUNDS): string[] {
  const plain = unescaped(text);
  return rounds === 0 || plain === text ? [text] : [text, ...roundsOf(plain, rounds - 1)];
}

/** What gives a secret away by itself. A signed cookie or a token may travel in parts, and a key is cut anywhere. */
function partsOf(value: string): string[] {
  const parts = value.split(/[\s.:|]/).filter((part) => part.length >= 20 && looksIssued(part));
  for (let end = PIECE; end <= value.length; end += PIECE) parts.push(value.slice(end - PIECE, end));
  return value.length > PIECE ? [...parts, value.slice(-PIECE)] : parts;
}

/** Finds known secrets in a text: a pattern's matches, and a string as it is, escaped, in Base64 or cut short. */
export class SecretFinder {
  readonly #needles = new Needles();
  readonly #starts = new Needles();
  /** The values with white space in them, which does not end what is left of one that was cut short. */
  readonly #spaced = new Set<string>();
  readonly #patterns = new Map<string, RegExp>();
  #hasLines = false;

  add(secret: unknown): void {
    if (typeof secret === "string") this.#addValue(secret);
    else if (isRegExp(secret))
      this.#patterns.set(String(secret), new RegExp(secret, `${secret.flags.replace(/[gy]/g, "")}g`));
    else {
      const found =
        secret === undefined ? "undefined. Is an environment variable not set?" : `of type ${typeof secret}.`;
      throw new PomkitError(
        "POMKIT_INVALID_ARGUMENT",
        `A secret to redact must be a string or a RegExp, but it is ${found}`,
      );
    }
  }

  /** Every secret is looked for in the original text, so hiding one cannot leave part of another that overlaps it. */
  spansIn(text: string): Span[] {
    const spans = this.#needles.isEmpty ? [] : this.#valuesIn(text, ROUNDS);
    return this.#patterns.size === 0 ? spans : spans.concat(this.matchesIn(text));
  }

  /** The matches of the patterns alone, in order. */
  matchesIn(text: string): Span[] {
    if (this.#patterns.size === 0) return [];
    return [...this.#patterns.values()]
      .flatMap((pattern) => (text.search(pattern) < 0 ? [] : spansOf(pattern, text)))
      .filter(([start, end]) => end > start)
      .sort((a, b) => a[0] - b[0]);
  }

  #addValue(value: string): void {
    // A value may itself be escaped, and a backslash at its end may pass for the start of an escape.
    const stem = value.replace(/\\+$/, "");
    const decoded = [value, stem].flatMap((each) => [...roundsOf(each), unescaped(each.replaceAll("+", " "))]);
    // What is left of a short one would be found everywhere.
    for (const form of new Set([value, value.trim(), ...decoded.filter(({ length }) => length >= SHORTEST)]))
      for (const needle of [...spellingsOf(form), ...base64Of(form), ...partsOf(form)]) this.#needles.add(needle);
    this.#hasLines ||= value.includes("\n");
    if (value.length <= KNOWN_START) return;
    this.#starts.add(value.slice(0, KNOWN_START));
    if (/\s/.test(value)) this.#spaced.add(value);
  }

  #valuesIn(text: string, rounds: number): Span[] {
    let spans = this.#needles.spansIn(text);
    if (/…|\.\.\./.test(text)) spans = spans.concat(this.#cutShortIn(text));
    if (this.#hasLines && text.includes("\n ")) {
      const inner = this.#needles.spansIn(unescaped(text, INDENT));
      if (inner.length > 0) spans = spans.concat(spansBeforeUnescaping(text, inner, INDENT));
    }
    const plain = rounds > 0 ? unescaped(text) : text;
    if (plain.length === text.length) return spans;
    const inner = this.#valuesIn(plain, rounds - 1);
    return inner.length === 0 ? spans : spans.concat(spansBeforeUnescaping(text, inner, ESCAPE));
  }

  #cutShortIn(text: string): Span[] {
    return this.#starts.spansIn(text).flatMap(([start, end]): Span[] => {
      let known = end;
      for (const value of this.#spaced) {
        let length = 0;
        while (length < value.length && value[length] === text[start + length]) length++;
        known = Math.max(known, start + length);
      }
      UP_TO_ELLIPSIS.lastIndex = known;
      return UP_TO_ELLIPSIS.test(text) ? [[start, UP_TO_ELLIPSIS.lastIndex]] : [];
    });
  }
}
