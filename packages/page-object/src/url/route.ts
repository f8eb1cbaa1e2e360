import { PomkitError, show } from "@pomkit/runtime";
import { compile, match, parse, pathToRegexp, type TokenData } from "path-to-regexp";
import { canonicalPath, hashPath } from "./url-parts";

/** A path with typed parameters, made by `route`. */
export interface Route<Pattern extends string = string> {
  readonly pattern: Pattern;
}

export type Params = Record<string, string | string[]>;

function tokensOf(pattern: string, encodePath?: (text: string) => string): TokenData {
  try {
    if (!pattern.startsWith("/")) throw new Error('It must start with "/"');
    return parse(pattern, { encodePath });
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

/** Matches the part of a URL after the base, and returns the decoded parameters. */
export function matchRoute({ pattern }: Route, path: string, url: URL, exact: boolean): Params | undefined {
  const namesHash = pattern.includes("#");
  if (exact && (url.search !== "" || (namesHash ? url.hash.includes("?") : url.hash !== ""))) return undefined;
  const subject = canonicalPath(path) + (namesHash ? `#${canonicalPath(hashPath(url))}` : "");
  const tokens = tokensOf(exact ? pattern : pattern.replace(/\/$/, ""), (text) =>
    text.split("#").map(canonicalPath).join("#"),
  );
  const found = match(tokens, { sensitive: true, trailing: !exact })(subject);
  return found ? ({ ...found.params } as Params) : undefined;
}

export function routeRegExp({ pattern }: Route): RegExp {
  const tokens = tokensOf(pattern, (text) => text.replace(/[^!-~]+/g, encodeURI));
  return pathToRegexp(tokens, { sensitive: true }).regexp;
}

/** The route's path with its parameters encoded. Throws a plain error that says what is wrong with them. */
export function fillRoute({ pattern }: Route, params: Record<string, unknown> = {}): string {
  const names = pathToRegexp(pattern).keys.map(({ name }) => name);
  const texts = Object.entries(params).flatMap(([name, value]): [string, string | string[]][] => {
    if (!names.includes(name)) throw new Error(`It has no parameter ${show(name)}, only ${show([...new Set(names)])}`);
    if (value === undefined) return [];
    return [[name, Array.isArray(value) ? value.map((item) => segment(name, item)) : segment(name, value)]];
  });
  return compile(pattern)(Object.fromEntries(texts));
}

function segment(name: string, value: unknown): string {
  const isUsable = typeof value === "string" || typeof value === "bigint" || Number.isFinite(value);
  // A browser resolves "." and ".." even when they are encoded, and would land on another page.
  if (isUsable && !["", ".", ".."].includes(String(value))) return String(value);
  throw new Error(`The parameter ${show(name)} cannot be ${show(value)}`);
}
