import { printable } from "@pomkit/runtime";

export type Quote = "'" | '"';

/** Any text as a string in code. By default it gets the quotes that Prettier would choose. */
export function stringLiteral(text: string, quote?: Quote): string {
  quote ??= text.split('"').length > text.split("'").length ? "'" : '"';
  return quote + printable(text.replaceAll("\\", "\\\\").replaceAll(quote, `\\${quote}`)) + quote;
}
