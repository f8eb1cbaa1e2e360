import type { Locator } from "@playwright/test";
import type { HasLocatorTree } from "@pomkit/locator-registry/core";
import { CallSite } from "@pomkit/runtime";
import type { LocatorMemory } from "../memory/format";
import type { Diagnosis } from "./types";

/** The options of `diagnose`. */
export interface DiagnoseOptions {
  /** In milliseconds. The default is 10,000, and `0` is no limit. */
  timeout?: number;
  /** What `remember` returned while the locators worked. The default is the project's `locator-memory/` folder. */
  memory?: LocatorMemory;
}

/** A page object's or a registry's own paths. For anything else, any string. */
type PathIn<Target> = Target extends { getLocator: (path: infer Path) => unknown } ? Path & string : string;

/**
 * Says which link of a Locator is broken on the page right now, and what is there instead.
 *
 * @example
 * const { brokenAt, suggestions } = await diagnose(page.getByRole("form").getByLabel("User"));
 */
export function diagnose(locator: Locator, options?: DiagnoseOptions): Promise<Diagnosis>;
/**
 * Says which link of a path is broken on the page right now, and what is there instead. A query or a component needs
 * no path.
 *
 * @example
 * const { brokenAt, suggestions } = await diagnose(loginPage, "main.form@login.input@user");
 */
export function diagnose<Target extends HasLocatorTree>(
  target: Target,
  path?: PathIn<Target>,
  options?: DiagnoseOptions,
): Promise<Diagnosis>;
export async function diagnose(
  target: unknown,
  second?: string | DiagnoseOptions,
  third: DiagnoseOptions = {},
): Promise<Diagnosis> {
  const caller = new CallSite(diagnose);
  const [path, options] = typeof second === "object" ? [undefined, second] : [second, third];
  return (await import("./run")).runDiagnosis(caller, target, path, options);
}
