import type { Locator } from "@playwright/test";
import type { HasLocatorTree } from "@pomkit/locator-registry/core";
import { CallSite } from "@pomkit/runtime";
import type { LocatorMemory } from "./format";

/** The options of `remember`. */
export interface RememberOptions {
  /** In milliseconds. The default is 30,000, and `0` is no limit. */
  timeout?: number;
}

/**
 * Notes what each path of a page object, a registry or a component, or each link of a Locator, matches right now. With
 * that, `diagnose` and `audit` know an element again after a redesign.
 *
 * @example
 * const memory = await remember(loginPage);
 * // Later, on the new release:
 * console.log(await audit(loginPage, { memory }));
 */
export async function remember(
  target: HasLocatorTree | Locator,
  options: RememberOptions = {},
): Promise<LocatorMemory> {
  const caller = new CallSite(remember);
  return (await import("./run")).runRemember(caller, target, options);
}
