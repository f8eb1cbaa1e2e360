import type { Locator } from "@playwright/test";
import { invalidArgument } from "@pomkit/runtime";
import { isRoot, type Root } from "./model/definition";
import { adoptModule, entriesOf, type AdoptsModules, type LocatorModule, type PathsOf } from "./module";
import { createRegistryWithAccessors } from "./registry";

/** Each path of a module, with its nested Locator. */
export type LocatorsOf<Module> = { readonly [Path in keyof Module]: Locator };

const adopts = (value: unknown): value is AdoptsModules => adoptModule in Object(value);

/**
 * A module's Locators as a read-only record, on which an editor can find and rename paths. Each is resolved when it is
 * read. A page object or a registry gains the paths that it lacks.
 *
 * @example
 * const ui = locatorsOf(page, locators); // In a page object: readonly ui = locatorsOf(this, locators);
 * await ui["main.form@login.input@user"].fill("ada");
 */
export function locatorsOf<Module extends LocatorModule<PathsOf<Module>>>(
  owner: Root | AdoptsModules,
  module: Module,
): LocatorsOf<Module> {
  const entries = entriesOf(module);
  if (!adopts(owner) && !isRoot(owner))
    throw invalidArgument(
      "locatorsOf()",
      "a page object, a registry, a Page, a Frame, a Locator or a FrameLocator",
      owner,
    );
  const resolve = (adopts(owner) ? owner : createRegistryWithAccessors(owner))[adoptModule](module);
  // Playwright runs a test without checking its types. Keys without a dot are left to those who probe, such as `await`.
  const mistyped = new Proxy(
    {},
    {
      get: (plain, key): unknown =>
        typeof key === "string" && key.includes(".") ? resolve(key) : Reflect.get(plain, key),
    },
  );
  const record = Object.create(mistyped) as LocatorsOf<Module>;
  for (const [path] of entries) Object.defineProperty(record, path, { enumerable: true, get: () => resolve(path) });
  return Object.freeze(record);
}
