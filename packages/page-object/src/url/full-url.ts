// Says as one RegExp what the matcher says by comparing parts. A property test holds the two together.
import { escapeRegExp } from "@pomkit/runtime";
import type { Target } from "./matcher";
import { ANY_SITE, hashPath, joinUrl, siteOf } from "./parts";
import { alternativesOf, anchoredAtSlash, namesHash, namesQuery, tokensOf } from "./pattern";
import { encodedSource, Shape } from "./shape";

const SEGMENT_END = String.raw`(?![^\/?#])`;
const IN_A_QUERY = String.raw`\?[^#]*`;
/** What `$` means in a path: the rest is only a trailing slash, a query or a hash. */
const END = String.raw`(?=$|(?<!#.*)#|(?<!${IN_A_QUERY})\/?(?:[?#]|$))`;

function siteSource(url: URL): string {
  if (url.origin === ANY_SITE) return String.raw`^[^:]+:\/\/[^\/?#]*`;
  const site = escapeRegExp(siteOf(url));
  return `^${url.username === "" ? site : site.replace("\\/\\/", String.raw`$&(?:[^\/]*@)?`)}`;
}

function patternBaseSource(base: RegExp): string {
  const source = tokensOf(base.source)
    .map((token) => (token === "$" ? SEGMENT_END : token))
    .join("")
    // The base's own last slash is the path's first.
    .replace(/(?<!\\\/)\\\/(?:\(\?!\[\^\\\/\?#\]\))?$/, () => SEGMENT_END);
  // A match inside the host takes the rest of the host too.
  return String.raw`^[^?#]*?(?:${source})(?<![?#].*)(?:(?<!\/\/.*\/.*)[^\/?#]*)?${SEGMENT_END}`;
}

function baseSource(base: string | RegExp): string {
  if (typeof base !== "string") return patternBaseSource(base);
  const url = new URL(base);
  const start = siteSource(url) + new Shape().path(url.pathname);
  if (!base.includes("#")) return start + SEGMENT_END;
  const route = new Shape().path(hashPath(url));
  return String.raw`${start}\/?(?:${IN_A_QUERY})?(?:#${route}${route === "" ? "|$" : ""})${SEGMENT_END}`;
}

/** The matcher offers a pattern the path decoded, with and without its last slash, and without the query. */
function rewriteToken(token: string, before = "", after = ""): string {
  if (token === "$") return END;
  if (token === "#") return String.raw`(?:\/?(?:${IN_A_QUERY})?#)`;
  if (token === "\\?") return String.raw`(?:\/?\?)`;
  const mayBeLast = token === "\\/" && before !== "(?!" && !/^(\w|\\[dw])/.test(after);
  if (mayBeLast) return String.raw`(?:\/|(?<!\/)(?=[?#]|$))`;
  return /^[^!-~]$/u.test(token) ? `(?:${encodedSource(token)})` : token;
}

function patternSource(given: RegExp, isInHash: boolean): string {
  const pattern = anchoredAtSlash(given);
  const isAnchored = alternativesOf(pattern).every((source) => source.startsWith("^"));
  // Where only some of it is anchored, `^` is the place at which the rest of the URL is what followed the base.
  const hasAnchor = !isAnchored && tokensOf(pattern.source).includes("^");
  const [start, anchor] = isAnchored
    ? ["", ""]
    : [`${hasAnchor ? "(?=(?<rest>.*))" : ""}.*?`, String.raw`(?=\k<rest>$)`];
  const body = tokensOf(pattern.source).map((token, index, all) =>
    token === "^" ? anchor : rewriteToken(token, all[index - 1], all[index + 1]),
  );
  const notInQuery = namesQuery(given) ? "" : `(?<!${isInHash ? "" : "^[^#]*"}${IN_A_QUERY})`;
  return `${start}(?:${body.join("")})${notInQuery}${isInHash || namesHash(given) ? "" : "(?<!#.*)"}`;
}

function sourceOf({ base, path, keys }: Target): string {
  if (typeof path !== "string")
    return baseSource(base) + patternSource(path, typeof base === "string" && base.includes("#"));
  const url = new URL(joinUrl(typeof base === "string" ? base : ANY_SITE, path));
  return (typeof base === "string" ? siteSource(url) : baseSource(base)) + new Shape({ keys }).afterHost(url);
}

/** Every form of a page's URL as one RegExp, for `expect(page).toHaveURL`. */
export function fullUrlOf(targets: readonly Target[]): RegExp {
  const patterns = targets.flatMap(({ base, path }) => [base, path]).filter((part) => typeof part !== "string");
  const ignoreCase = patterns.some(({ flags }) => flags.includes("i"));
  // The Unicode flags reject patterns that were not written for them.
  const unicode = ["u", "v"].find((flag) => patterns.length > 0 && patterns.every(({ flags }) => flags.includes(flag)));
  // A group's name may stand only once, and a user's pattern stands in each form.
  const sources = targets.map((target, index) =>
    sourceOf(target).replace(/\\k<\w+|\\.|\(\?<\w+/gs, (text) =>
      index > 0 && text.length > 2 ? `${text}_${index}` : text,
    ),
  );
  return new RegExp(sources.join("|"), (ignoreCase ? "i" : "") + (unicode ?? ""));
}
