import { isRegExp, PomkitError } from "@pomkit/runtime";

/** A longer secret is matched in pieces, because a regular expression has a greatest size. */
const PIECE_LENGTH = 500;

const ESCAPES: Record<string, string> = { "\b": "b", "\t": "t", "\n": "n", "\f": "f", "\r": "r" };

const hex = (code: number, digits: number): string => code.toString(16).padStart(digits, "0");
const eitherCase = (digits: string): string => digits.replace(/[a-f]/g, (digit) => `[${digit}${digit.toUpperCase()}]`);

/** One character as it is, as a printed object or JSON escapes it, and as a URL or a form encodes it. */
function spellings(character: string): string {
  if (/[a-z0-9]/i.test(character)) return character;
  const units = character.split("").map((unit) => hex(unit.charCodeAt(0), 4));
  const plain = units.map((unit) => `\\u${unit}`).join("");
  // Up to three backslashes: JSON text inside a printed object is escaped twice.
  const escaped = (form: string): string => `\\\\{1,3}${form}`;
  const forms = [
    Array.from(Buffer.from(character), (byte) => `%${eitherCase(hex(byte, 2))}`).join(""),
    units.map((unit) => escaped(`(?:u${eitherCase(unit.slice(0, 2))}|x)${eitherCase(unit.slice(2))}`)).join(""),
  ];
  const letter = ESCAPES[character];
  if (letter) forms.push(escaped(letter));
  if (/["'`\\/]/.test(character)) forms.push(escaped(plain));
  if (character === " ") forms.push("\\+");
  // A printed object splits a long string after each line break, and indents the lines of an error.
  if (character === "\n") forms.unshift("\\\\n['\"`] \\+\\n *['\"`]", "\\n +");
  return `(?:${[...forms, plain].join("|")})`;
}

function patternsFor(secret: string): RegExp[] {
  const characters = Array.from(secret);
  return Array.from({ length: Math.ceil(characters.length / PIECE_LENGTH) }, (_, index) => {
    // The last piece reaches back, or a short end would match innocent text.
    const start = Math.max(0, Math.min(index * PIECE_LENGTH, characters.length - PIECE_LENGTH));
    return new RegExp(
      characters
        .slice(start, start + PIECE_LENGTH)
        .map(spellings)
        .join(""),
      "g",
    );
  });
}

/** The secrets of one log. */
export class Redactions {
  readonly #patterns = new Map<string, RegExp[]>();

  add(secret: unknown): void {
    if (typeof secret === "string") {
      if (!this.#patterns.has(`"${secret}`)) this.#patterns.set(`"${secret}`, patternsFor(secret));
    } else if (isRegExp(secret)) {
      this.#patterns.set(String(secret), [new RegExp(secret, `${secret.flags.replace(/[gy]/g, "")}g`)]);
    } else {
      const found =
        secret === undefined ? "undefined. Is an environment variable not set?" : `of type ${typeof secret}.`;
      throw new PomkitError(
        "POMKIT_INVALID_ARGUMENT",
        `A secret to redact must be a string or a RegExp, but it is ${found}`,
      );
    }
  }

  /** Every pattern sees the original text, so hiding one secret cannot leave part of another that overlaps it. */
  apply(text: string): string {
    if (this.#patterns.size === 0) return text;
    const spans: [start: number, end: number][] = [];
    for (const patterns of this.#patterns.values()) {
      for (const pattern of patterns) {
        if (text.search(pattern) < 0) continue;
        for (const { 0: found, index } of text.matchAll(pattern)) if (found) spans.push([index, index + found.length]);
      }
    }
    let result = "";
    let done = -1;
    for (const [start, end] of spans.sort((a, b) => a[0] - b[0])) {
      if (start > done) result += `${text.slice(Math.max(done, 0), start)}[redacted]`;
      done = Math.max(done, end);
    }
    return result + text.slice(Math.max(done, 0));
  }
}
