// Undoes one round of the escapes of URLs, JSON, printed objects, YAML and HTML, in any mix.
import type { Span } from "./spans";

/** The first is where a printed object splits a long string after a line break. */
export const ESCAPE =
  /\\n['"`] \+\n *['"`]|%[0-7][\da-f]|%[cd][\da-f]%[89ab][\da-f]|%e[\da-f](?:%[89ab][\da-f]){2}|%f[0-4](?:%[89ab][\da-f]){3}|%[89a-f][\da-f]|\\(?:u[\da-f]{4}|x[\da-f]{2}|[bfnrt"'`\\/])|&(?:#\d{1,6}|#x[\da-f]{1,5}|quot|apos|amp|lt|gt);|''/gi;

/** A printed object indents the lines of an error. */
export const INDENT = /\n +/g;

const NAMED: Record<string, string> = {
  "\\b": "\b",
  "\\f": "\f",
  "\\n": "\n",
  "\\r": "\r",
  "\\t": "\t",
  "&quot;": '"',
  "&apos;": "'",
  "&amp;": "&",
  "&lt;": "<",
  "&gt;": ">",
  "''": "'",
};

function meaningOf(escape: string): string {
  if (escape.includes("\n")) return "\n";
  // One byte alone is from a page that names no encoding.
  if (escape.startsWith("%"))
    return escape.length === 3
      ? String.fromCharCode(parseInt(escape.slice(1), 16))
      : Buffer.from(escape.replaceAll("%", ""), "hex").toString();
  if (escape.startsWith("&#")) return String.fromCodePoint(Number(`0${escape.slice(2, -1)}`));
  if (escape.startsWith("\\") && escape.length > 2) return String.fromCharCode(parseInt(escape.slice(2), 16));
  return NAMED[escape] ?? escape.slice(1);
}

export const unescaped = (text: string, escapes = ESCAPE): string =>
  text.search(escapes) < 0 ? text : text.replace(escapes, meaningOf);

/** Where spans of the unescaped text stand in the text itself. */
export function spansBeforeUnescaping(text: string, spans: Span[], pattern: RegExp): Span[] {
  const escapes = text.matchAll(pattern);
  const places = new Map<number, number>();
  let next = escapes.next();
  let shift = 0;
  for (const place of spans.flat().sort((a, b) => a - b)) {
    for (; !next.done && next.value.index < place + shift; next = escapes.next())
      shift += next.value[0].length - meaningOf(next.value[0]).length;
    places.set(place, place + shift);
  }
  return spans.map(([start, end]) => [places.get(start) ?? start, places.get(end) ?? end]);
}
