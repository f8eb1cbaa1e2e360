import type { Page } from "@playwright/test";
import { isRegExp, isText, PomkitError, show, withoutCredentials } from "@pomkit/runtime";
import { fullUrlOf } from "./full-url";
import { matchUrl, type MatchOptions, type Target } from "./matcher";
import { ANY_SITE, joinUrl } from "./parts";
import { anchoredAtSlash, stateless } from "./pattern";
import { isRoute, templatesOf, type Params, type Route } from "./route";

type UrlPath = string | RegExp | Route;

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
  // A path can follow a hash router's "#", but nothing can follow a query.
  if (typeof base === "string" && path !== "" && /\?[^#]*$/.test(base)) {
    return `the base URL ${showUrl(base)} has a query before the path. Move that into the path.`;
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
    return this.base !== "" || isAbsolute(path) ? joinUrl(this.base, path) : new URL(path, this.#contextBase()).href;
  }

  /** Where `page.goto(address)` would go. */
  resolve(address: string): string {
    return URL.canParse(address) ? address : new URL(address, this.#contextBase()).href;
  }

  /** Both parts as one value: a string if both are, and otherwise a RegExp. */
  get fullUrl(): string | RegExp {
    if (typeof this.base === "string" && typeof this.path === "string") return joinUrl(this.base, this.path);
    const known = playwrightBaseUrl(this.#page);
    return fullUrlOf(this.#targets(() => (known !== undefined && isAbsolute(known) ? known : ANY_SITE)));
  }

  notNavigable(): Error {
    const message = `${this.toString()} has a RegExp part, so there is no URL to go to. Use route() or page.goto().`;
    return new PomkitError("POMKIT_INVALID_URL", `${this.label}: ${message}`);
  }

  /** The route's parameters if the URL is this page's, otherwise `undefined`. */
  match(url: string | URL, options: MatchOptions = {}): Params | undefined {
    const targets = this.#targets(() => this.#contextBase());
    if (!URL.canParse(String(url))) return undefined;
    return targets.map((target) => matchUrl(target, new URL(url), options)).find((params) => params !== undefined);
  }

  toString(): string {
    const { base, path } = this;
    if (typeof base === "string" && typeof path === "string") return withoutCredentials(this.urlOf(path));
    const isRelative = isRoute(path) && !/^\{*\//.test(path.pattern);
    const under = base === "" ? this.urlOf(isRelative ? "" : "/") : String(base);
    return `${isRoute(path) ? path.pattern : String(path)} under ${withoutCredentials(under)}`;
  }

  #contextBase(): string {
    const baseUrl = playwrightBaseUrl(this.#page);
    if (baseUrl !== undefined && isAbsolute(baseUrl)) return baseUrl;
    const need = this.base === "" ? 'the base URL is ""' : "a relative URL needs a baseURL";
    const message = `${need}, but Playwright's baseURL is ${showUrl(baseUrl)}. Set use.baseURL to an absolute URL.`;
    throw new PomkitError("POMKIT_INVALID_URL", `${this.label}: ${message}`);
  }

  #targets(contextBase: () => string): Target[] {
    const { base, path } = this;
    if (!isRegExp(path)) {
      return (isRoute(path) ? templatesOf(path) : [{ path }]).map((form) => {
        if (base !== "") return { ...form, base };
        return { ...form, base: isAbsolute(form.path) ? form.path : new URL(form.path, contextBase()).href, path: "" };
      });
    }
    if (base !== "") return [{ base, path }];
    // Like a string, a pattern starts at the root. One that is anchored only by its slash may start under baseURL too.
    const whole = new URL(contextBase().replace(/\?[^#]*/, ""));
    const bases = [
      new URL("/", whole).href,
      ...(anchoredAtSlash(path).source === stateless(path).source ? [] : [whole.href]),
    ];
    return [...new Set(bases)].map((each) => ({ base: each, path }));
  }
}
