/** Decodes the well-formed escapes, and leaves a stray `%` as it is. */
export function decodeLeniently(text: string, decode: (text: string) => string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decode(escapes);
    } catch {
      return escapes;
    }
  });
}

/** One spelling for all encodings of a path: only the characters that would change its structure stay escaped. */
export function canonicalPath(path: string): string {
  return path
    .split("/")
    .map((segment) => decodeLeniently(segment, decodeURIComponent).replace(/[%/?#]/g, encodeURIComponent))
    .join("/");
}

export function withoutTrailingSlash(path: string): string {
  return path.endsWith("/") ? path.slice(0, -1) : path;
}

/** Like `url.origin`, but also for `file:` and application schemes. */
export function siteOf(url: URL): string {
  return `${url.protocol}//${url.host}`;
}

/** A hash router's path: `/orders` in `#/orders?page=2`. */
export function hashPath(url: URL): string {
  return url.hash.slice(1).replace(/\?.*/s, "");
}

/** A hash router's query: `page=2` in `#/orders?page=2`. */
export function hashQuery(url: URL): string {
  return /\?.*/s.exec(url.hash)?.[0] ?? "";
}

const DOCUMENT = /^[^#]*\/\/[^#]*\/[^/#]+\.(?:x?html?|php|aspx?|jsp|cfm)$/i;

/** Appends a path to a base URL with exactly one slash between them, keeping the base's own path. */
export function joinUrl(base: string, path: string): string {
  if (base === "" || path === "" || /^[?#]/.test(path)) return base + path;
  // A file has nothing under it, so "/" is the file itself, and "/#/cart" is a hash route in it.
  if (DOCUMENT.test(base) && /^\/(?:[?#]|$)/.test(path)) return base + path.slice(1);
  return `${withoutTrailingSlash(base)}/${path.replace(/^\//, "")}`;
}

/** Stands in for a base that is a RegExp, or is not known, where only what follows it matters. */
export const ANY_SITE = "http://any.invalid";
