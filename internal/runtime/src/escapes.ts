/** A character as a JavaScript escape, such as `\u001b`. */
export function escapeCharacter(character: string): string {
  const hex = (character.codePointAt(0) ?? 0).toString(16);
  return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`;
}

/** Any text as the source of a RegExp that matches just that. */
export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

/** Any text as a quoted CSS string. */
export function cssString(text: string): string {
  const escaped = text.replace(/["\\]/g, "\\$&").replace(/\p{Cc}/gu, (c) => `\\${c.charCodeAt(0).toString(16)} `);
  return `"${escaped}"`;
}

/** A CSS selector for an attribute with exactly this value, whatever characters it holds. */
export const attributeSelector = (name: string, value: string): string => `[${name}=${cssString(value)}]`;

/** Characters that end a line, reorder it, or cannot be seen in an editor. Joiners stay, since emoji need them. */
const UNSEEN = /(?![\u200c\u200d])[\p{Cc}\p{Cf}\p{Co}\p{Cs}]|[^\S ]/gu;

/** Text that cannot move the cursor, change colours or hide anything in a terminal or an editor. */
export function printable(text: string): string {
  return text.replace(UNSEEN, escapeCharacter);
}

/** Escapes only the characters that end or reorder a line. Unlike `printable`, this is a part of stored formats. */
export const withoutControls = (text: string): string =>
  text.replace(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}\p{Cs}]/gu, escapeCharacter);

/** Any text as a string in a locator's code. */
export function quoted(text: string, quote: "'" | '"'): string {
  const escaped = text.replaceAll("\\", "\\\\").replaceAll(quote, `\\${quote}`).replaceAll("\n", "\\n");
  return quote + withoutControls(escaped) + quote;
}
