import type { Page } from "@playwright/test";
import { checkOptions, invalidArgument, PomkitError, show } from "@pomkit/runtime";
import { ownFactsOf } from "./classes/class-facts";
import { builtInKey, builtInOf } from "./element/place/place";
import { BrowserInstance } from "./current/browser-instance";

type PageClass<Instance = unknown> = new (page: Page) => Instance;
type Stem<Name extends string, Suffix extends string> = Name extends Suffix
  ? Name
  : Name extends `${infer Start}${Suffix}`
    ? Start
    : Name;
type IsOutranked<Module, Name extends string, Suffix extends string> = Name extends `${string}${Suffix}`
  ? false
  : Module extends Record<`${Name}${Suffix}`, PageClass>
    ? true
    : false;
type Cased<Name extends string, LowerCaseFirst> = LowerCaseFirst extends true ? Uncapitalize<Name> : Name;

/** What `buildPageObject` returns for a module: an instance of each class, under the class's name less the suffix. */
export type PageObjects<Module, Suffix extends string = "Page", LowerCaseFirst extends boolean = true> = {
  readonly [
    Name in keyof Module & string as Module[Name] extends PageClass
      ? IsOutranked<Module, Name, Suffix> extends true
        ? never
        : Cased<Stem<Name, Suffix>, LowerCaseFirst>
      : never
  ]: Module[Name] extends PageClass<infer Instance> ? Instance : never;
};

type AnyClass = new (page?: Page) => unknown;

interface Exported {
  readonly name: string;
  readonly type: AnyClass;
  readonly hasSuffix: boolean;
}

/** Only a class's `prototype` cannot be assigned. */
const isClass = (value: unknown): value is AnyClass =>
  typeof value === "function" && Object.getOwnPropertyDescriptor(value, "prototype")?.writable === false;

const isComponent = (type: AnyClass): boolean => builtInKey in type.prototype;

/** A class with no constructor of its own has a length of 0, whatever the one that it inherits takes. */
function takesPage(type: unknown): boolean {
  if (!isClass(type)) return false;
  if (type.length > 0) return true;
  const { declared, forwarded } = ownFactsOf(type.prototype as object).signature;
  return (declared > 0 || forwarded > 0) && takesPage(Object.getPrototypeOf(type));
}

/** Whether a component's first argument is where it is, so that no page can build it. */
function needsTarget(type: AnyClass): boolean {
  const prototype = type.prototype as object;
  if (prototype === builtInOf(prototype)) return true;
  const { declared, forwarded } = ownFactsOf(prototype).signature;
  const hasDefault = declared > 0 && type.length === 0 && forwarded !== Infinity;
  return forwarded > 0 && !hasDefault && needsTarget(Object.getPrototypeOf(type) as AnyClass);
}

const build = (type: AnyClass): unknown => (takesPage(type) ? new type(BrowserInstance.currentPage) : new type());

/** A component that wants something other than a page fails where it is used, and not where the pages are spread. */
function failingOnUse(error: unknown): object {
  const get = (): never => {
    throw error;
  };
  return new Proxy({}, { get });
}

/** The class for each key. One with the suffix wins over one without. */
function classesByKey(module: object, suffix: string, lowerCaseFirst: boolean): Map<string, Exported> {
  const found = new Map<string, Exported>();
  for (const [name, type] of Object.entries(module)) {
    if (!isClass(type)) continue;
    const hasSuffix = name !== suffix && name.endsWith(suffix);
    const stem = hasSuffix ? name.slice(0, name.length - suffix.length) : name;
    const key = lowerCaseFirst ? stem.charAt(0).toLowerCase() + stem.slice(1) : stem;
    const rival = found.get(key);
    if (rival?.hasSuffix === hasSuffix) {
      const message = `${show(rival.name)} and ${show(name)} would both be called ${show(key)}. Rename one, or pass another suffix.`;
      throw new PomkitError("POMKIT_DUPLICATE_PAGE", message);
    }
    if (!rival?.hasSuffix) found.set(key, { name, type, hasSuffix });
  }
  return found;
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
  for (const [key, { type, hasSuffix }] of classesByKey(module, suffix, lowerCaseFirst)) {
    const isPart = (!hasSuffix || suffix === "") && isComponent(type);
    const enumerable = !(isComponent(type) && needsTarget(type));
    let instance: unknown;
    const get = (): unknown => {
      try {
        return (instance ??= build(type));
      } catch (error) {
        if (isPart && enumerable) return failingOnUse(error);
        throw error;
      }
    };
    Object.defineProperty(pages, key, { get, enumerable });
  }
  return pages as PageObjects<Module, Suffix, LowerCaseFirst>;
}
