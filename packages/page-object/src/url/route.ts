import { PomkitError, show } from "@pomkit/runtime";
import { compile, parse, pathToRegexp, type Token } from "path-to-regexp";

/** A path with typed parameters, made by `route`. */
export interface Route<Pattern extends string = string> {
  readonly pattern: Pattern;
}

export type Params = Record<string, string | string[]>;

/** A parameter, or with `isList` a wildcard. */
export interface Key {
  readonly name: string;
  readonly isList: boolean;
}

/** One choice of a route's optional parts, as a string path in which a word stands for each parameter. */
export interface Template {
  readonly path: string;
  readonly keys: readonly Key[];
}

/** Finds those words, and captures the index of each key. No URL parser changes them. */
export const PLACEHOLDER = /pomkitkey(\d+)x/;

function tokensOf(pattern: string): Token[] {
  try {
    if (typeof pattern !== "string") throw new Error("It must be a string");
    return parse(pattern).tokens;
  } catch (cause) {
    const reason = (cause as Error).message.replace(/[:;] .*/s, "");
    const help =
      'Write parameters as ":id" or "*rest", optional parts as "{/:id}", and pass a query to gotoThisPage().';
    throw new PomkitError("POMKIT_INVALID_URL", `Invalid route ${show(pattern)}. ${reason}. ${help}`, { cause });
  }
}

/**
 * A path with typed parameters, in the syntax of `path-to-regexp` 8.
 *
 * @example
 * class OrderPage extends PageObject<Paths, { urlPathType: Route<"/orders/:id"> }> {
 *   constructor(page: Page) { super(page, "", route("/orders/:id")); }
 * }
 */
export function route<Pattern extends string>(pattern: Pattern): Route<Pattern> {
  tokensOf(pattern);
  return Object.freeze({ pattern });
}

export function isRoute(value: unknown): value is Route {
  return typeof (value as Partial<Route> | null | undefined)?.pattern === "string";
}

/** With "{/:locale}" left out, a route must still start at the root. */
const keepRoot = (pattern: string, path: string): string =>
  /^\{*\//.test(pattern) && !path.startsWith("/") ? `/${path}` : path;

function expand([token, ...rest]: readonly Token[], { path, keys }: Template): Template[] {
  if (token === undefined) return [{ path, keys }];
  if (token.type === "text") return expand(rest, { path: path + token.value, keys });
  if (token.type === "group")
    return [[...token.tokens, ...rest], rest].flatMap((tokens) => expand(tokens, { path, keys }));
  const key = { name: token.name, isList: token.type === "wildcard" };
  return expand(rest, { path: `${path}pomkitkey${keys.length}x`, keys: [...keys, key] });
}

/** A route as string paths, the fullest first. So it joins any base just as a string does. */
export function templatesOf({ pattern }: Route): Template[] {
  return expand(tokensOf(pattern), { path: "", keys: [] }).map(({ path, keys }) => ({
    path: keepRoot(pattern, path),
    keys,
  }));
}

/** The parameters as text, without those that are `undefined`. Throws a plain error that says what is wrong with them. */
export function checkParams({ pattern }: Route, params: Record<string, unknown>): Params {
  const names = pathToRegexp(pattern).keys.map(({ name }) => name);
  const texts = Object.entries(params).flatMap(([name, value]): [string, string | string[]][] => {
    if (!names.includes(name)) throw new Error(`It has no parameter ${show(name)}, only ${show([...new Set(names)])}`);
    if (value === undefined) return [];
    return [[name, Array.isArray(value) ? value.map((item) => segment(name, item)) : segment(name, value)]];
  });
  return Object.fromEntries(texts);
}

/** The route's path with its parameters encoded. Throws a plain error for a missing one. */
export function fillRoute({ pattern }: Route, params: Params): string {
  return keepRoot(pattern, compile(pattern)(params));
}

function segment(name: string, value: unknown): string {
  const isUsable = typeof value === "string" || typeof value === "bigint" || Number.isFinite(value);
  // A browser resolves "." and ".." even when they are encoded, and would land on another page.
  if (isUsable && !["", ".", ".."].includes(String(value))) return String(value);
  throw new Error(`The parameter ${show(name)} cannot be ${show(value)}`);
}
