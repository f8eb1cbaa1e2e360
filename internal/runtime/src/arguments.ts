import { types } from "node:util";
import type { Page } from "@playwright/test";
import { PomkitError } from "./error";
import { show } from "./show";
import { closest } from "./similarity";

/** The error for a value of the wrong kind. */
export function invalidArgument(call: string, expected: string, received: unknown): Error {
  return new PomkitError("POMKIT_INVALID_ARGUMENT", `${call} takes ${expected}, but got ${show(received)}.`);
}

/** Unlike `instanceof`, this knows a RegExp from another realm, as under Jest. */
export const isRegExp = (value: unknown): value is RegExp => types.isRegExp(value);

export const isText = (value: unknown): value is string | RegExp => typeof value === "string" || isRegExp(value);

/** Tells a Page by its shape, since Playwright does not export the class. */
export function isPage(value: unknown): value is Page {
  return typeof (value as Partial<Page> | null | undefined)?.mainFrame === "function";
}

/** Refuses anything but an object with these keys, so that a misspelt option is never ignored. It shows no value. */
export function checkOptions(call: string, options: unknown, known: readonly string[]): void {
  const refuse = (problem: string): Error =>
    new PomkitError("POMKIT_INVALID_ARGUMENT", `${call} takes { ${known.join(", ")} }, ${problem}`);
  if (typeof options !== "object" || options === null) throw refuse("but it is not an object.");
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const meant = closest(unknown, known);
  throw refuse(`not ${show(unknown)}.${meant ? ` Did you mean "${meant}"?` : ""}`);
}
