import type { Page } from "@playwright/test";
import { checkOptions, invalidArgument, PomkitError, show } from "@pomkit/runtime";
import { BrowserInstance } from "./current/browser-instance";

type PageClass<Instance = unknown> = new (page: Page) => Instance;
type Stem<Name extends string, Suffix extends string> = Name extends Suffix
  ? Name
  : Name extends `${infer Start}${Suffix}`
    ? Start
    : Name;
type Cased<Name extends string, LowerCaseFirst> = LowerCaseFirst extends true ? Uncapitalize<Name> : Name;

/** What `buildPageObject` returns for a module: an instance of each class, under the class's name less the suffix. */
export type PageObjects<Module, Suffix extends string = "Page", LowerCaseFirst extends boolean = true> = {
  readonly [
    Name in keyof Module & string as Module[Name] extends PageClass ? Cased<Stem<Name, Suffix>, LowerCaseFirst> : never
  ]: Module[Name] extends PageClass<infer Instance> ? Instance : never;
};

const isClass = (value: unknown): value is new (page?: Page) => unknown =>
  typeof value === "function" && /^class\b/.test(String(value));

/** A class with no constructor of its own has a length of 0, whatever the one that it inherits takes. */
function takesPage(type: unknown): boolean {
  if (!isClass(type)) return false;
  return (
    type.length > 0 ||
    (!/\bconstructor\s*\(\s*\)(?!\s*\{\s*super\(\.\.\.arguments)/.test(String(type)) &&
      takesPage(Object.getPrototypeOf(type)))
  );
}

/**
 * One property for each class that a module exports, built when it is first read. A constructor that takes an argument
 * gets the current page.
 *
 * @example
 * const pages = buildPageObject({ HomePage, SettingsPage }); // pages.home, pages.settings
 */
export function buildPageObject<
  Module extends object,
  Suffix extends string = "Page",
  LowerCaseFirst extends boolean = true,
>(
  module: Module,
  options: { suffix?: Suffix; lowerCaseFirst?: LowerCaseFirst } = {},
): PageObjects<Module, Suffix, LowerCaseFirst> {
  if (Object(module) !== module || typeof module === "function")
    throw invalidArgument("buildPageObject()", "a module or an object of classes", module);
  checkOptions("buildPageObject()", options, ["suffix", "lowerCaseFirst"]);
  const { suffix = "Page", lowerCaseFirst = true } = options;
  const pages = {};
  const exportNames = new Map<string, string>();
  for (const [name, type] of Object.entries(module)) {
    if (!isClass(type)) continue;
    const stem = name !== suffix && name.endsWith(suffix) ? name.slice(0, name.length - suffix.length) : name;
    const key = lowerCaseFirst ? stem.charAt(0).toLowerCase() + stem.slice(1) : stem;
    if (exportNames.has(key)) {
      const message = `${show(exportNames.get(key))} and ${show(name)} would both be called ${show(key)}. Rename one, or pass another suffix.`;
      throw new PomkitError("POMKIT_DUPLICATE_PAGE", message);
    }
    exportNames.set(key, name);
    let instance: unknown;
    const get = (): unknown => (instance ??= takesPage(type) ? new type(BrowserInstance.currentPage) : new type());
    Object.defineProperty(pages, key, { get, enumerable: true });
  }
  return pages as PageObjects<Module, Suffix, LowerCaseFirst>;
}
