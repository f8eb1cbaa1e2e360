import type { Argument, LocatorData } from "./data";
import { partsOf } from "./parts";

/** Playwright escapes a pattern's quotes and `>>` in its own way. */
export const plainPattern = (source: string): string => source.replace(/\\(['"`>])/g, "$1");

function essenceOf(argument: Argument | undefined): unknown {
  if (typeof argument !== "object" || "description" in argument) return argument;
  if ("calls" in argument) return [keyOf(argument.calls)];
  if ("regexp" in argument) return [plainPattern(argument.regexp), argument.flags];
  const given = Object.entries(argument.options).filter(([name, value]) => name !== "exact" || value === true);
  const entries = given.sort(([a], [b]) => (a < b ? -1 : 1)).map(([name, value]) => [name, essenceOf(value)]);
  return entries.length > 0 ? entries : undefined;
}

const keys = new WeakMap<LocatorData, string>();

/** The same for two locators that mean the same, however they are spelled. Being a portal does not count. */
export function keyOf(locator: LocatorData): string {
  const known = keys.get(locator);
  if (known !== undefined) return known;
  const parts = partsOf(locator).filter(({ name }) => name !== "portal");
  const key = JSON.stringify(parts.map(({ name, value, options }) => [name, essenceOf(value), essenceOf(options)]));
  keys.set(locator, key);
  return key;
}

export const isSameLocator = (one: LocatorData, other: LocatorData): boolean => keyOf(one) === keyOf(other);

const strategies = new WeakMap<LocatorData, LocatorData>();

/** A link's first call, without its steps. */
export function strategyOf(locator: LocatorData): LocatorData {
  const strategy = strategies.get(locator) ?? locator.slice(0, 1);
  strategies.set(locator, strategy);
  return strategy;
}

export const hasSameStrategy = (one: LocatorData, other: LocatorData): boolean =>
  isSameLocator(strategyOf(one), strategyOf(other));

/** The same for links whose parents have the same strategies, so that what holds in one row holds in the next. */
export const keyOfParents = (parents: readonly LocatorData[]): string => parents.map(strategyOf).map(keyOf).join();
