import { invalidArgument } from "@pomkit/runtime";
import { hashPath, hashQuery } from "./parts";

/** The values that each name should have. A name with none is absent. */
export type Query = ReadonlyMap<string, readonly string[]>;

export function queryOf(given: unknown): Query {
  if (typeof given === "string" || given instanceof URLSearchParams) {
    const pairs = new URLSearchParams(given);
    return new Map([...pairs.keys()].map((name) => [name, pairs.getAll(name)]));
  }
  if (typeof given !== "object" && given !== undefined) throw invalidArgument("query", "an object of values", given);
  const entries = given instanceof Map ? [...(given as Map<string, unknown>)] : Object.entries<unknown>({ ...given });
  const set = entries.filter(([, values]) => values !== undefined && values !== null);
  return new Map(set.map(([name, values]) => [name, [values].flat().map(String)]));
}

export const withoutValues = (query: Query): Query => new Map([...query.keys()].map((name) => [name, []]));

/** A hash router reads the query after its route, unless the page's own URL already has the name before the hash. */
function belongsInHash(name: string, own: URL): boolean {
  if (new URLSearchParams(hashQuery(own)).has(name)) return true;
  return /^#!?\/|\?/.test(own.hash) && !own.searchParams.has(name);
}

/** @param own The page object's URL, which decides where each name goes. */
export function withQuery(address: string, query: Query, own?: URL): string {
  if (query.size === 0) return address;
  const url = new URL(address);
  const layout = own ?? new URL(address);
  const inHash = new URLSearchParams(hashQuery(url));
  const before = inHash.toString();
  for (const [name, values] of query) {
    const pairs = belongsInHash(name, layout) ? inHash : url.searchParams;
    pairs.delete(name);
    for (const value of values) pairs.append(name, value);
  }
  const after = inHash.toString();
  if (after !== before) url.hash = hashPath(url) + (after && `?${after}`);
  return url.href;
}

/** Whether each name has just the query's values, in any order. */
export function holdsQuery(url: URL, query: Query, own: URL): boolean {
  return [...query].every(([name, values]) => {
    const found = new URLSearchParams(belongsInHash(name, own) ? hashQuery(url) : url.search).getAll(name);
    return JSON.stringify(found.sort()) === JSON.stringify(values.toSorted());
  });
}
