import { looksIssued } from "../find/ordinary";
import { spansBeforeUnescaping, unescaped } from "./escapes";
import { Needles, SHORTEST } from "./needles";
import type { Span } from "./spans";

/** JSON in a string of JSON, in a URL. */
const ROUNDS = 3;
/** Of a long value, this much followed by an ellipsis is the value cut short. */
const KNOWN_START = 12;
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

/** Any number of values, each found as it is, escaped, in Base64 or cut short. */
export class Values {
  readonly #needles = new Needles();
  readonly #starts = new Needles();

  add(value: string): void {
    for (const form of new Set([value, value.trim(), unescaped(value), unescaped(value.replaceAll("+", " "))])) {
      // As a form sends it, as a page's snapshot collapses it, and as it reads where the encoding is wrong.
      const spellings = [form.replaceAll(" ", "+"), form.replace(/\s+/g, " "), Buffer.from(form).toString("latin1")];
      for (const spelling of [form, ...spellings, ...base64Of(form)]) this.#needles.add(spelling);
      // A signed cookie or a token may travel in parts.
      for (const part of form.split(/[\s.:|]/)) if (part.length >= 20 && looksIssued(part)) this.#needles.add(part);
    }
    if (value.length > KNOWN_START) this.#starts.add(value.slice(0, KNOWN_START));
  }

  spansIn(text: string, rounds = ROUNDS): Span[] {
    if (text.length < SHORTEST || this.#needles.isEmpty) return [];
    const spans = this.#needles.spansIn(text);
    if (text.includes("…") || text.includes("..."))
      for (const [start, end] of this.#starts.spansIn(text)) {
        UP_TO_ELLIPSIS.lastIndex = end;
        if (UP_TO_ELLIPSIS.test(text)) spans.push([start, UP_TO_ELLIPSIS.lastIndex]);
      }
    const plain = rounds > 0 ? unescaped(text) : text;
    const inner = plain.length === text.length ? [] : this.spansIn(plain, rounds - 1);
    return inner.length === 0 ? spans : spans.concat(spansBeforeUnescaping(text, inner));
  }
}
