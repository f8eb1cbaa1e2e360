import { stripVTControlCharacters } from "node:util";
import { printable } from "./string-literal";

/** The first line of someone else's error, without the name of the Playwright call that threw it. */
export function reasonOf(error: unknown): string {
  const message = stripVTControlCharacters(error instanceof Error ? error.message : String(error));
  return printable(message.split("\n", 1).join("")).replace(/^\w+\.\w+: (Error: )?/, "");
}

/** The `code` of an error from Node or from pomkit. */
export function codeOf(error: unknown): string {
  return error instanceof Object && "code" in error ? String(error.code) : "";
}
