import type { Page } from "@playwright/test";
import { isRegExp, isText, PomkitError, show } from "@pomkit/runtime";
import { isRoute, type Params } from "./route";
import { matchUrl, type UrlPath } from "./url-matcher";
import { joinUrl, withoutCredentials } from "./url-parts";

/**
 * The `baseURL` that this page's context was made with. Playwright has no public way to read it, and its own
 * `toHaveURL` reads this field. The project's configuration would be wrong under `test.use` and `newContext`.
 */
function playwrightBaseUrl(page: Page): string | undefined {
  return (page.context() as { _options?: { baseURL?: string } })._options?.baseURL;
}

const isAbsolute = (url: string): boolean => /^[a-z][a-z\d+.-]*:\/\//i.test(url) && URL.canParse(url);
const isBase = (base: unknown): boolean =>
  typeof base === "string" ? base === "" || isAbsolute(base) : isRegExp(base);
const showUrl = (url: unknown): string => show(typeof url === "string" ? withoutCredentials(url) : url);

function faultIn(base: unknown, path: unknown): string | undefined {
  if (!isBase(base)) {
    const hint = base === undefined ? " Is an environment variable unset?" : "";
    const choices = `Give an absolute URL such as "http://localhost:3000", a RegExp, or "" for Playwright's baseURL.`;
    return `the base URL is ${showUrl(base)}.${hint} ${choices}`;
  }
  if (!isText(path) && !isRoute(path)) {
    return `the URL path is ${show(path)}. Give a string such as "/login", a RegExp or a route().`;
  }
  if (typeof path === "string" && base !== "" && isAbsolute(path)) {
    return `the URL path is ${showUrl(path)}, a whole URL. Give only the part after the base URL.`;
  }
  // A string path can follow a hash router's "#", but nothing can follow a query.
  if (typeof base === "string" && path !== "" && (typeof path === "string" ? /\?/ : /[?#]/).test(base)) {
    return `the base URL ${showUrl(base)} has a query or a hash before the path. Move that into the path.`;
  }
  return undefined;
}

/** Where a page object lives. */
export class Address {
  readonly #page: Page;
  readonly label: string;
  readonly base: string | RegExp;
  readonly path: UrlPath;

  constructor(page: Page, label: string, base: unknown, path: unknown) {
    const fault = faultIn(base, path);
    if (fault) throw new PomkitError("POMKIT_INVALID_URL", `${label}: ${fault}`);
    this.#page = page;
    this.label = label;
    this.base = base as string | RegExp;
    this.path = path as UrlPath;
  }

  /** The web origin, if there is just one. */
  get origin(): string | undefined {
    const base = this.base === "" ? playwrightBaseUrl(this.#page) : this.base;
    return typeof base === "string" && /^https?:/i.test(base) && isAbsolute(base) ? new URL(base).origin : undefined;
  }

  /** The absolute URL of a path under the base. With a base of `""`, it is where `page.goto(path)` would go. */
  urlOf(path: string): string {
    if (typeof this.base !== "string") throw this.notNavigable();
    if (this.base !== "" || isAbsolute(path)) return joinUrl(this.base, path);
    const baseUrl = playwrightBaseUrl(this.#page);
    if (baseUrl !== undefined && isAbsolute(baseUrl)) return new URL(path, baseUrl).href;
    const message = `the base URL is "", but Playwright's baseURL is ${showUrl(baseUrl)}. Set use.baseURL to an absolute URL.`;
    throw new PomkitError("POMKIT_INVALID_URL", `${this.label}: ${message}`);
  }

  notNavigable(): Error {
    const message = `${this.toString()} has a RegExp part, so there is no URL to go to. Use route() or page.goto().`;
    return new PomkitError("POMKIT_INVALID_URL", `${this.label}: ${message}`);
  }

  /** The route's parameters if the URL is this page's, otherwise `undefined`. */
  match(url: string | URL, exact: boolean): Params | undefined {
    const [base, path] = this.#absolute();
    return URL.canParse(String(url)) ? matchUrl(base, path, new URL(url), exact) : undefined;
  }

  toString(): string {
    const [base, path] = this.#absolute();
    if (typeof base === "string" && typeof path === "string") return withoutCredentials(joinUrl(base, path));
    return `${isRoute(path) ? path.pattern : String(path)} under ${withoutCredentials(String(base))}`;
  }

  #absolute(): [base: string | RegExp, path: UrlPath] {
    if (this.base !== "") return [this.base, this.path];
    return typeof this.path === "string" ? [this.urlOf(this.path), ""] : [this.urlOf("/"), this.path];
  }
}
