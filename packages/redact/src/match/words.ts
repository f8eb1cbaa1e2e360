// A secret such as `test` or `1234` is also a part of much that is no secret.
import { spansOf, type Span } from "./spans";

export const isCommonWord = (text: string): boolean =>
  text.length <= 3 || /^(?:[A-Za-z][a-z]{0,7}|[A-Z]{1,8}|\d{1,6})$/.test(text);

// eslint-disable-next-line no-control-regex -- a colour ends in a letter
const ENDS_IN_ESCAPE = /(?:%(?:25)?[\da-f]{2}|\\(?:[bfnrt]|x[\da-f]{2}|u[\da-f]{4})|(?:\x1b|\\u001b)\[[\d;]*m)$/i;

/** Whether a span is no mere part of a longer word or number, as `pass` is in `passed`. */
export function standsAlone(text: string, [start, end]: Span): boolean {
  const word = text.slice(start, end);
  const like = /^\d+$/.test(word) ? /\d/ : /[a-z]/i;
  const before = text.slice(Math.max(0, start - 16), start);
  const startsWord = !like.test(before.slice(-1)) || before.endsWith(word) || ENDS_IN_ESCAPE.test(before);
  return startsWord && (!like.test(text.charAt(end)) || text.startsWith(word, end));
}

/** With a mark in one of these, a page's resource would not load, or a file could not be found. */
const FRAGILE = new RegExp(
  [
    // A URL's scheme, and its host and port.
    String.raw`\b[a-z]{2,10}(?=:\/\/)|(?<=:\/\/(?:[^\s/@]{0,200}@)?)[\w.-]+(?::\d+)?(?![^\s/@]{0,200}@)`,
    String.raw`\bdata:[\w/+.=;-]{0,100};base64,[\w+/=]+`,
    // A line of a test, and the files that Playwright tells its user to open.
    String.raw`(?<![\w./\\-])[\w./\\-]{1,300}(?:\.[cm]?[jt]sx?(?::\d+)+|trace\.zip|error-context\.md)`,
  ].join("|"),
  "g",
);

/** The spans without those of a common word that lie in a fragile part of the text. */
export function outsideFragileParts(text: string, spans: Span[]): Span[] {
  const isCommon = ([start, end]: Span): boolean => isCommonWord(text.slice(start, end));
  if (!spans.some(isCommon)) return spans;
  const isFragile = new Uint8Array(text.length);
  for (const [start, end] of spansOf(FRAGILE, text)) isFragile.fill(1, start, end);
  return spans.filter((span) => !(isFragile[span[0]] && isCommon(span)));
}
