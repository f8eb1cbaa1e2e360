import { isRoute, routeRegExp } from "./route";
import type { UrlPath } from "./url-matcher";
import { joinUrl, withoutTrailingSlash } from "./url-parts";

/** An optional trailing slash, query and hash. */
const ENDING = String.raw`\/?(?:[?#].*)?$`;

const literal = (text: string): string => text.replace(/[^!-~]+/g, encodeURI).replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

/** Rewrites the `^` and `$` that are anchors, and not those that are escaped or in a character class. */
function rewriteAnchors({ source }: RegExp, start: string, end: string): string {
  return source.replace(/\\.|\[(?:\\.|[^\]])*\]|[$^]/gs, (token) =>
    token === "^" ? start : token === "$" ? end : token,
  );
}

function baseSource(base: string | RegExp): string {
  if (base === "") return String.raw`^[^:]+:\/\/[^/]*`;
  if (typeof base === "string") return `^${literal(withoutTrailingSlash(base))}`;
  // The base's own last slash may be the path's first.
  const source = rewriteAnchors(base, "^", "(?![^/?#])").replace(/\\\/((?:\(\?!\[\^\/\?#\]\))?)$/, "$1");
  return `(?:${source})[^/?#]*`;
}

function pathSource(path: UrlPath): string {
  if (typeof path === "string")
    return literal(withoutTrailingSlash(/^[/?#]|^$/.test(path) ? path : `/${path}`)) + ENDING;
  const pattern = isRoute(path) ? routeRegExp(path) : path;
  const isAnchored = rewriteAnchors(pattern, "", "$") !== pattern.source;
  return `${isAnchored ? "" : "[^?#]*?"}(?:${rewriteAnchors(pattern, "", ENDING)})`;
}

/** Both parts as one value, for `expect(page).toHaveURL`. Navigation does not use it, and matches each part by itself. */
export function fullUrlOf(base: string | RegExp, path: UrlPath): string | RegExp {
  if (typeof base === "string" && typeof path === "string") return joinUrl(base, path);
  const patterns = [base, path].filter((part): part is RegExp => typeof part !== "string" && !isRoute(part));
  const ignoreCase = patterns.some(({ flags }) => flags.includes("i"));
  // The Unicode flags reject patterns that were not written for them.
  const unicode = ["u", "v"].find((flag) => patterns.length > 0 && patterns.every(({ flags }) => flags.includes(flag)));
  return new RegExp(baseSource(base) + pathSource(path), (ignoreCase ? "i" : "") + (unicode ?? ""));
}
