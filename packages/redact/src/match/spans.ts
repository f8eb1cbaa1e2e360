export const REDACTED = "[redacted]";

// eslint-disable-next-line no-control-regex -- Playwright colours its error messages with these
const COLOURS = /\x1b\[[\d;]*m/g;

export const withoutColours = (text: string): string => (text.includes("\x1b") ? text.replace(COLOURS, "") : text);

/** A part of a text. */
export type Span = readonly [start: number, end: number];

export const spansOf = (pattern: RegExp, text: string): Span[] =>
  Array.from(text.matchAll(pattern), ({ 0: found, index }) => [index, index + found.length]);

const MARK = /\[redacted\]/g;

/** The text with one mark for each run of spans. A mark that is already there is never cut. */
export function withMarks(text: string, spans: Span[]): string {
  if (spans.length === 0) return text;
  const all = text.includes(REDACTED) ? [...spans, ...spansOf(MARK, text)] : [...spans];
  let result = "";
  let done = -1;
  for (const [start, end] of all.sort((a, b) => a[0] - b[0])) {
    if (start > done) result += text.slice(Math.max(done, 0), start) + REDACTED;
    done = Math.max(done, end);
  }
  return result + text.slice(done);
}

/** The same with asterisks, so that every offset stays. */
export function blanked(bytes: Buffer, spans: Span[]): Buffer {
  const copy = Buffer.from(bytes);
  for (const [start, end] of spans) copy.fill("*", start, end);
  return copy;
}
