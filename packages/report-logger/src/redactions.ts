import { isRegExp, PomkitError } from "@pomkit/runtime";

/** A longer secret is matched in pieces, because a regular expression has a greatest size. */
const PIECE_LENGTH = 500;

const ESCAPES: Record<string, string> = { "\b": "b", "\t": "t", "\n": "n", "\f": "f", "\r": "r" };

const ENTITIES: Record<string, string> = { '"': "quot", "'": "apos", "&": "amp", "<": "lt", ">": "gt" };
/** Of a long secret, this much followed by an ellipsis is the secret cut short. */
const KNOWN_START = 12;

export const REDACTED = "[redacted]";
// eslint-disable-next-line no-control-regex -- Playwright colours its error messages with these
export const COLOURS = /\x1b\[[\d;]*m/g;

const hex = (code: number, digits: number): string => code.toString(16).padStart(digits, "0");
const eitherCase = (digits: string): string => digits.replace(/[a-f]/g, (digit) => `[${digit}${digit.toUpperCase()}]`);

/** One character as it is, as a printed object, JSON, YAML or HTML escapes it, and as a URL or a form encodes it. */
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
  const code = character.codePointAt(0) ?? 0;
  forms.push(
    `&(?:#0*${code}|#[xX]0*${eitherCase(hex(code, 1))}${ENTITIES[character] ? `|${ENTITIES[character]}` : ""});`,
  );
  // Where a page or a file names no encoding, or the wrong one.
  if (code > 0x7f) forms.push(Array.from(Buffer.from(character), (byte) => `\\x${hex(byte, 2)}`).join(""));
  if (code > 0x7f && code <= 0xff) forms.push(`%${eitherCase(hex(code, 2))}`);
  if (character === "'") forms.push("''");
  const letter = ESCAPES[character];
  if (letter) forms.push(escaped(letter));
  if (character === " ") forms.push("\\+");
  // A printed object splits a long string after each line break, and indents the lines of an error.
  if (character === "\n") forms.unshift("\\\\n['\"`] \\+\\n *['\"`]", "\\n +");
  // The backslashes of JSON come first, and the whole may then be put in HTML or in a URL.
  const backslashes = /["'`\\/]/.test(character) ? "(?:\\\\|%5[cC]){0,3}" : "";
  return `${backslashes}(?:${[...forms, plain].join("|")})`;
}

/** Playwright's page snapshots collapse white space, and its messages cut long text. */
function patternsFor(secret: string): RegExp[] {
  const collapsed = secret.trim().replace(/\s+/g, " ");
  const start = Array.from(secret).slice(0, KNOWN_START);
  const cutShort = `${start.map(spellings).join("")}[^…\\n]{0,${Math.min(secret.length, PIECE_LENGTH) - start.length}}(?=…)`;
  return [
    ...piecesOf(secret),
    ...(collapsed === secret ? [] : piecesOf(collapsed)),
    ...(start.length === KNOWN_START ? [new RegExp(cutShort, "g")] : []),
  ];
}

function piecesOf(secret: string): RegExp[] {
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

  get isEmpty(): boolean {
    return this.#patterns.size === 0;
  }

  /** Every pattern sees the original text, so hiding one secret cannot leave part of another that overlaps it. */
  spansIn(text: string): [start: number, end: number][] {
    const spans: [start: number, end: number][] = [];
    for (const patterns of this.#patterns.values()) {
      for (const pattern of patterns) {
        if (text.search(pattern) < 0) continue;
        for (const { 0: found, index } of text.matchAll(pattern)) if (found) spans.push([index, index + found.length]);
      }
    }
    return spans.sort((a, b) => a[0] - b[0]);
  }

  apply(text: string): string {
    if (this.isEmpty) return text;
    let result = "";
    let done = -1;
    for (const [start, end] of this.spansIn(text)) {
      if (start > done) result += text.slice(Math.max(done, 0), start) + REDACTED;
      done = Math.max(done, end);
    }
    return result + text.slice(Math.max(done, 0));
  }
}
