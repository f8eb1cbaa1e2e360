import { types } from "node:util";
import type { Page } from "@playwright/test";
import { PomkitError } from "./error";
import { show } from "./show";
import { closest, similarity } from "./similarity";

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

const warned = new Set<string>();

/**
 * Warns once of each option that a call ignores. For calls that released programs may already give such objects to:
 * a new call uses `checkOptions`.
 */
export function warnOfUnknownOptions(call: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== "object" || options === null) return;
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || known.includes(name) || warned.has(`${call} ${name}`)) continue;
    warned.add(`${call} ${name}`);
    const [nearest] = known.toSorted((a, b) => similarity(name, b) - similarity(name, a));
    const hint = nearest ? `The nearest is "${nearest}". It takes { ${known.join(", ")} }.` : "It takes none.";
    process.emitWarning(`${call} does not know the option ${show(name)}. ${hint}`, {
      type: "PomkitWarning",
      code: "POMKIT_UNKNOWN_OPTION",
    });
  }
}

/** Every key of an options type. The compiler complains when one is missing, or when Playwright adds one. */
export const optionNames = <Options>(names: Record<keyof NonNullable<Options>, true>): readonly string[] =>
  Object.keys(names);

/** What the user gave a reporter, without what Playwright adds to it. */
export const reporterOptionsOf = (options: object): object =>
  Object.fromEntries(Object.entries(options).filter(([name]) => !/^(?:configDir$|onlyFailures$|_)/.test(name)));
