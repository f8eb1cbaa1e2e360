import { formatDefinition, type Definition } from "@pomkit/locator-registry/core";
import { printable } from "@pomkit/runtime";

export type Quote = "'" | '"';

/** Any text as a string in code. By default it gets the quotes that Prettier would choose. */
export function stringLiteral(text: string, quote?: Quote): string {
  quote ??= text.split('"').length > text.split("'").length ? "'" : '"';
  return quote + printable(text.replaceAll("\\", "\\\\").replaceAll(quote, `\\${quote}`)) + quote;
}

/** A definition as the chained calls that make it, such as `getByRole("row").many()`. */
export function printDefinition(definition: Definition, quote: Quote): string {
  const marks = (["portal", "many", "optional"] as const).filter((mark) => definition[mark]);
  return printable(formatDefinition(definition, quote)) + marks.map((mark) => `.${mark}()`).join("");
}
