import type { Locator } from "@playwright/test";
import { invalidArgument, show } from "@pomkit/runtime";
import type { Reusable, SeedFactory } from "./builder-types";
import type { Definition } from "./model/definition";
import { mapOperands } from "./model/operands";
import { isOptions } from "./model/options";
import { checkPath, type Malformed } from "./path";
import { definitionOfSeed, Seed, seedFactory } from "./seed";

/** One definition of a module. */
export type LocatorEntry = (locators: SeedFactory<never>) => Reusable;

/** Definitions by path, not yet tied to a page. */
export type LocatorModule<Paths extends string> = { readonly [Path in Paths]: LocatorEntry };

/** The key under which a registry or a page object serves `locatorsOf`. */
export const adoptModule: unique symbol = Symbol.for("pomkit.adoptModule");

/** A registry or a page object. */
export interface AdoptsModules {
  /** Registers the module's paths that it lacks, and returns what resolves a path's whole chain. */
  [adoptModule](module: object): (path: string) => Locator;
}

/** The union of a module's paths. */
export type PathsOf<Module> = keyof Module & string;

/** A module's entries, each with a well-formed path and a function. */
export function entriesOf(module: unknown): [path: string, entry: LocatorEntry][] {
  if (!isOptions(module)) throw invalidArgument("A locator module", "an object of functions by path", module);
  return Object.entries(module).map(([path, entry]) => {
    checkPath(path);
    if (typeof entry === "function") return [path, entry as LocatorEntry];
    throw invalidArgument(`The module entry ${show(path)}`, 'a function such as (l) => l.getByRole("main")', entry);
  });
}

export function definitionOfEntry(path: string, entry: LocatorEntry): Definition {
  const result: unknown = entry(seedFactory);
  const definition = definitionOfSeed(result);
  if (definition) return definition;
  const expected = 'a function that returns a strategy call, such as (l) => l.getByRole("main")';
  throw invalidArgument(`The module entry ${show(path)}`, expected, result === seedFactory ? "l" : result);
}

/**
 * Defines paths once, for any number of registries, and infers their union. With a type argument, a declared path
 * without a definition is a compile error. `Outside` names paths that filters use but another module defines.
 * `Written` is inferred: the result maps over it, which is how an editor knows where each path is written.
 *
 * @example
 * const address = defineLocators({ street: (l) => l.getByLabel("Street") });
 * type Paths = PathsOf<typeof address>;
 */
export function defineLocators<Paths extends string, Outside extends string = never, Written = Record<Paths, unknown>>(
  module: Written & {
    readonly [Path in Paths]: (locators: SeedFactory<NoInfer<Paths | Outside>>) => Reusable;
  } & NoInfer<{ readonly [Path in Extract<Paths, Malformed>]: never }>,
): NoInfer<{ readonly [Path in keyof Written]: LocatorEntry }> {
  return Object.freeze(Object.fromEntries(entriesOf(module))) as Record<keyof Written, LocatorEntry>;
}

/**
 * A module's paths under a prefix, to spread into another module. References among them move too.
 *
 * @example
 * defineLocators({ billing: (l) => l.getByRole("group"), ...mount("billing", address) });
 */
export function mount<Prefix extends string, Paths extends string>(
  prefix: Prefix extends Malformed ? never : Prefix,
  module: LocatorModule<Paths>,
): LocatorModule<`${Prefix}.${Paths}`> {
  checkPath(prefix);
  const moved = entriesOf(module).map(([path, entry]): [string, LocatorEntry] => [
    `${prefix}.${path}`,
    () =>
      new Seed(
        mapOperands(definitionOfEntry(path, entry), (operand) =>
          typeof operand === "string" && Object.hasOwn(module, operand) ? `${prefix}.${operand}` : operand,
        ),
      ),
  ]);
  return Object.freeze(Object.fromEntries(moved)) as LocatorModule<`${Prefix}.${Paths}`>;
}
