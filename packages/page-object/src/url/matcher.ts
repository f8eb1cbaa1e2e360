import {
  ANY_SITE,
  canonicalPath,
  decodeLeniently,
  hashPath,
  hashQuery,
  joinUrl,
  siteOf,
  withoutTrailingSlash,
} from "./parts";
import { anchoredAtSlash, namesHash, namesQuery, stateless } from "./pattern";
import { holdsQuery, withoutValues, withQuery, type Query } from "./query";
import type { Key, Params } from "./route";
import { Shape } from "./shape";

/** One form of a page's URL. With `keys`, the strings hold a route's placeholders. */
export interface Target {
  readonly base: string | RegExp;
  readonly path: string | RegExp;
  readonly keys?: readonly Key[];
}

function samePath(expected: string, actual: string, exact: boolean): boolean {
  const normal = (path: string): string => canonicalPath(exact ? path : withoutTrailingSlash(path));
  return normal(expected) === normal(actual);
}

function hasQuery(expected: string, actual: string, exact: boolean): boolean {
  const left = [...new URLSearchParams(actual)];
  for (const [name, value] of new URLSearchParams(expected)) {
    const index = left.findIndex((pair) => pair[0] === name && pair[1] === value);
    if (index < 0) return false;
    left.splice(index, 1);
  }
  return !exact || left.length === 0;
}

function sameUrl(expected: URL, actual: URL, exact: boolean): boolean {
  if (siteOf(expected) !== siteOf(actual) || !samePath(expected.pathname, actual.pathname, exact)) return false;
  if (!hasQuery(expected.search, actual.search, exact)) return false;
  if (expected.hash === "" && !exact) return true;
  return (
    samePath(hashPath(expected), hashPath(actual), exact) && hasQuery(hashQuery(expected), hashQuery(actual), exact)
  );
}

/** Every way to cut a URL's path after the base, as the text before the cut and the path after it. */
function cutsAfterBase(base: string | RegExp, url: URL): [head: string, path: string][] {
  const segments = url.pathname.split("/");
  const cuts = segments.map((_, index): [string, string] => {
    const head = segments.slice(0, index + 1).join("/");
    return [siteOf(url) + head, url.pathname.slice(head.length)];
  });
  if (typeof base === "string") return cuts.filter(([head]) => sameUrl(new URL(base), new URL(head), false));
  const pattern = stateless(base);
  const reachesEnd = (text: string): boolean => {
    const found = pattern.exec(text);
    return found !== null && found.index + found[0].length === text.length;
  };
  // A pattern for the host alone must not also swallow the first segments of the path.
  return cuts.filter(
    ([head], index) => (index === 0 && pattern.test(head)) || reachesEnd(head) || reachesEnd(`${head}/`),
  );
}

function spellingsOf(path: string, exact: boolean): string[] {
  return exact ? [path] : [withoutTrailingSlash(path), `${withoutTrailingSlash(path)}/`];
}

function matchesPattern(given: RegExp, path: string, url: URL, exact: boolean): boolean {
  const pattern = anchoredAtSlash(given);
  const queries = exact ? [url.search] : namesQuery(given) ? ["", url.search] : [""];
  const routes = url.hash === "" ? [] : spellingsOf(`#${hashPath(url)}`, false);
  const hashes = exact ? [url.hash] : namesHash(given) ? ["", url.hash, ...routes] : [""];
  return spellingsOf(path, exact)
    .flatMap((start) => queries.flatMap((query) => hashes.map((hash) => start + query + hash)))
    .some((text) => pattern.test(text) || pattern.test(decodeLeniently(text, decodeURI)));
}

/** A hash route as a URL of its own, so that a pattern follows a base in the hash as it does one in the path. */
const routeAsUrl = (url: URL): URL => new URL(`${ANY_SITE}/${hashPath(url).replace(/^\//, "")}${hashQuery(url)}`);

function matchTemplate(expected: URL, keys: readonly Key[], url: URL, exact: boolean): Params | undefined {
  if (siteOf(expected) !== siteOf(url)) return undefined;
  const shape = new Shape({ keys, exact, captures: true });
  const subject = (url.pathname + url.search + url.hash).replace(/%[2-7][\da-f]/gi, (escape) =>
    /[\w.~-]/.test(decodeURIComponent(escape)) ? decodeURIComponent(escape) : escape,
  );
  const found = new RegExp(`^${shape.afterHost(expected)}`).exec(subject);
  if (!found) return undefined;
  const decode = (text: string): string => decodeLeniently(text, decodeURIComponent);
  return Object.fromEntries(
    shape.captured.map(({ name, isList }, index) => {
      const text = found[index + 1] ?? "";
      return [name, isList ? text.split("/").map(decode) : decode(text)];
    }),
  );
}

function match({ base, path, keys }: Target, url: URL, exact: boolean): Params | undefined {
  if (typeof path === "string") {
    const heads = typeof base === "string" ? [base] : cutsAfterBase(base, url).map(([head]) => head);
    for (const head of heads) {
      const expected = new URL(joinUrl(head, path));
      const params = keys ? matchTemplate(expected, keys, url, exact) : sameUrl(expected, url, exact) && {};
      if (params) return params;
    }
    return undefined;
  }
  if (typeof base === "string" && base.includes("#")) {
    const [expected, actual] = [base, url.href].map((each) => new URL(each.replace(/#.*/s, ""))) as [URL, URL];
    if (!sameUrl(expected, actual, exact)) return undefined;
    return match({ base: routeAsUrl(new URL(base)).href, path }, routeAsUrl(url), exact);
  }
  return cutsAfterBase(base, url).some(([, rest]) => matchesPattern(path, rest, url, exact)) ? {} : undefined;
}

export interface MatchOptions {
  exact?: boolean | undefined;
  /** Takes the place of what the target says about these names. */
  query?: Query | undefined;
  /** Accepts any values for the query's names. */
  anyValues?: boolean | undefined;
}

/** The one matcher behind every navigation call. Returns the route's parameters, or `undefined` for another page. */
export function matchUrl(
  target: Target,
  url: URL,
  { exact = false, query, anyValues }: MatchOptions,
): Params | undefined {
  if (!query?.size) return match(target, url, exact);
  const { base, path } = target;
  const hash = typeof path !== "string" && (String(base).includes("#") || namesHash(path)) ? "#/" : "";
  const own = new URL(
    typeof path === "string" ? joinUrl(typeof base === "string" ? base : ANY_SITE, path) : ANY_SITE + hash,
  );
  if (!anyValues && !holdsQuery(url, query, own)) return undefined;
  const bare = (full: URL): string => withQuery(full.href, withoutValues(query), own);
  if (typeof path !== "string") return match(target, url, exact) ?? match(target, new URL(bare(url)), exact);
  const rest = typeof base === "string" ? { base: bare(own), path: "" } : { path: bare(own).slice(ANY_SITE.length) };
  return match({ ...target, ...rest }, new URL(bare(url)), exact);
}
