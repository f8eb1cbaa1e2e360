import { isRoute, matchRoute, type Params, type Route } from "./route";
import {
  canonicalPath,
  decodeLeniently,
  hashPath,
  hashQuery,
  joinUrl,
  siteOf,
  withoutTrailingSlash,
} from "./url-parts";

export type UrlPath = string | RegExp | Route;

/** Without `g` and `y`, which would make one test depend on the last. */
const stateless = (pattern: RegExp): RegExp => new RegExp(pattern.source, pattern.flags.replace(/[gy]/g, ""));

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

function matchesPattern(pattern: RegExp, path: string, url: URL, exact: boolean): boolean {
  const bare = withoutTrailingSlash(path);
  // The query and the hash are offered only to a pattern that names them: /\/login/ is not on "/home?next=/login".
  const namesQuery = /\\\?|\[[^\]^]*\?|(?<!\(\?<?)=/.test(pattern.source);
  const namesHash = pattern.source.replace(/\[\^.*?\]/g, "").includes("#");
  const queries = exact ? [url.search] : namesQuery ? ["", url.search] : [""];
  const hashes = exact ? [url.hash] : namesHash ? ["", url.hash] : [""];
  return (exact ? [path] : [bare, `${bare}/`])
    .flatMap((start) => queries.flatMap((query) => hashes.map((hash) => start + query + hash)))
    .some((text) => stateless(pattern).test(text) || stateless(pattern).test(decodeLeniently(text, decodeURI)));
}

/** The one matcher behind every navigation call. Returns the route's parameters, or `undefined` for another page. */
export function matchUrl(base: string | RegExp, path: UrlPath, url: URL, exact: boolean): Params | undefined {
  if (typeof base === "string" && typeof path === "string") {
    return sameUrl(new URL(joinUrl(base, path)), url, exact) ? {} : undefined;
  }
  for (const [head, rest] of cutsAfterBase(base, url)) {
    if (isRoute(path)) {
      const params = matchRoute(path, rest, url, exact);
      if (params) return params;
    } else if (typeof path === "string" ? matchUrl(head, path, url, exact) : matchesPattern(path, rest, url, exact)) {
      return {};
    }
  }
  return undefined;
}
