import { escapeCharacter } from "@pomkit/runtime";

export type Quote = "'" | '"';

/** Characters that end a line, reorder it, or cannot be seen in an editor. Joiners stay, since emoji need them. */
const UNSEEN = /(?![\u200c\u200d])[\p{Cc}\p{Cf}\p{Co}\p{Cs}]|[^\S ]/gu;

/** Text that cannot move the cursor, change colours or hide anything in a terminal or an editor. */
export function printable(text: string): string {
  return text.replace(UNSEEN, escapeCharacter);
}

/** Any text as a string in code. By default it gets the quotes that Prettier would choose. */
export function stringLiteral(text: string, quote?: Quote): string {
  quote ??= text.split('"').length > text.split("'").length ? "'" : '"';
  return quote + printable(text.replaceAll("\\", "\\\\").replaceAll(quote, `\\${quote}`)) + quote;
}
