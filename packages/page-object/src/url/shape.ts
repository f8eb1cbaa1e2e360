// An expected URL as the source of a RegExp, which is valid under any flags.
import { escapeRegExp } from "@pomkit/runtime";
import { decodeLeniently, hashPath, hashQuery, withoutTrailingSlash } from "./parts";
import { PLACEHOLDER, type Key } from "./route";

/** A character as a URL escapes it, in either case. */
export function encodedSource(character: string): string {
  const escapes = Array.from(Buffer.from(character), (byte) => `%${byte.toString(16).padStart(2, "0")}`).join("");
  return escapes.replace(/[a-f]/g, (digit) => `[${digit}${digit.toUpperCase()}]`);
}

/** @param structural The characters that mean something else there unless they are escaped. */
function textSource(text: string, structural: string): string {
  return text.replace(/[^]/gu, (character) => {
    if (/[\w.~-]/.test(character)) return escapeRegExp(character);
    const encoded = encodedSource(character);
    if (character === " " && structural.includes("+")) return `(?:\\+|${encoded})`;
    return /[!-~]/.test(character) && !structural.includes(character)
      ? `(?:${encoded}|${escapeRegExp(character)})`
      : encoded;
  });
}

/** Makes the source for one URL. With `captures`, each parameter is a group, and `captured` lists them in order. */
export class Shape {
  readonly captured: Key[] = [];
  readonly #keys: readonly Key[];
  readonly #exact: boolean;
  readonly #captures: boolean;

  constructor(options: { keys?: readonly Key[] | undefined; exact?: boolean; captures?: boolean } = {}) {
    this.#keys = options.keys ?? [];
    this.#exact = options.exact ?? false;
    this.#captures = options.captures ?? false;
  }

  /** A path without its trailing slash, unless that must match too. */
  path(path: string): string {
    return (this.#exact ? path : withoutTrailingSlash(path))
      .split("/")
      .map((segment) => this.#text(decodeLeniently(segment, decodeURIComponent), "/?#"))
      .join("\\/");
  }

  /** All that follows the host, to the end of the URL. */
  afterHost(url: URL): string {
    const slash = this.#exact ? "" : "\\/?";
    const start = this.path(url.pathname) + slash + this.#query(url.search, "[^#]*");
    if (url.hash === "") return `${start}${this.#exact ? "" : "(?:#.*)?"}$`;
    const route = this.path(hashPath(url));
    // A hash router's home page is also there before the router has added its "#/".
    const isOptional = route === "" && hashQuery(url) === "";
    return `${start}(?:#${route}${slash}${this.#query(hashQuery(url), ".*")})${isOptional ? "?" : ""}$`;
  }

  #query(query: string, rest: string): string {
    if (query === "" && this.#exact) return "";
    const pairs = Array.from(new URLSearchParams(query), ([name, value]) => {
      const pair = `${this.#text(name, "&#+=")}=${value === "" ? "?" : this.#text(value, "&#+")}`;
      return `(?=\\?(?:[^#]*&)?${pair}(?![^&#]))`;
    });
    return `${pairs.join("")}(?:\\?${rest})?`;
  }

  #text(text: string, structural: string): string {
    if (this.#keys.length === 0) return textSource(text, structural);
    const parts = text.split(PLACEHOLDER).map((part, index) => {
      const key = index % 2 === 1 ? this.#keys[Number(part)] : undefined;
      if (!key) return textSource(part, structural);
      this.captured.push(key);
      const one = structural.includes("&") ? "[^&#]" : "[^\\/?#]";
      const source = key.isList ? `${one}(?:[^?#]*${one})?` : `${one}+`;
      return this.#captures ? `(${source})` : source;
    });
    return parts.join("");
  }
}
