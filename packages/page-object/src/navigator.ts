/* eslint-disable @typescript-eslint/unbound-method -- methods are passed only to find their caller on the stack */
import type { Page } from "@playwright/test";
import { CallSite, show, withoutQuery } from "@pomkit/runtime";
import { withStep } from "@pomkit/step-decorator";
import type { Address } from "./address";
import type { GotoOptions, NavigationOptions } from "./navigation-types";
import { fillRoute, isRoute, type Params } from "./route";
import { withoutCredentials } from "./url-parts";
import { waitLimit, whyItEnded } from "./wait-limit";

function withQuery(address: string, query: GotoOptions["query"]): string {
  if (query === undefined) return address;
  const pairs =
    query instanceof URLSearchParams
      ? [...query]
      : Object.entries(query).flatMap(([name, values]) =>
          [values ?? []].flat().map((value) => [name, String(value)] as const),
        );
  const url = new URL(address);
  for (const [name] of pairs) url.searchParams.delete(name);
  for (const [name, value] of pairs) url.searchParams.append(name, value);
  return url.href;
}

/** The object behind `PageObject.navigation`. */
export class Navigator {
  readonly #page: Page;
  readonly #address: Address;
  readonly #defaults: NavigationOptions;
  readonly #runActions: () => Promise<void>;

  constructor(page: Page, address: Address, defaults: NavigationOptions, runActions: () => Promise<void>) {
    this.#page = page;
    this.#address = address;
    this.#defaults = { ...defaults };
    this.#runActions = runActions;
  }

  async gotoThisPage(options: GotoOptions & { params?: Record<string, unknown> } = {}): Promise<void> {
    const caller = new CallSite(Navigator.prototype.gotoThisPage);
    await this.#step("go to this page", caller, async () => {
      const url = this.#address.urlOf(this.#ownPath(options.params, caller));
      await this.#goto(withQuery(url, options.query), options, caller);
      await this.#runActions();
    });
  }

  async goto(pathOrUrl: string, options: NavigationOptions = {}): Promise<void> {
    const caller = new CallSite(Navigator.prototype.goto);
    if (typeof pathOrUrl !== "string") {
      throw caller.error(
        "POMKIT_INVALID_URL",
        `${this.#address.label}: goto() takes a path or a URL, but got ${show(pathOrUrl)}.`,
      );
    }
    await this.#step(`go to ${withoutQuery(withoutCredentials(pathOrUrl))}`, caller, async () => {
      await this.#goto(pathOrUrl.startsWith("/") ? this.#address.urlOf(pathOrUrl) : pathOrUrl, options, caller);
    });
  }

  async expectThisPage(options: NavigationOptions = {}): Promise<void> {
    const caller = new CallSite(Navigator.prototype.expectThisPage);
    await this.#step("expect this page", caller, async () => {
      await this.#waitForUrl(true, options, caller);
      await this.#runActions();
    });
  }

  async expectAnotherPage(options: NavigationOptions = {}): Promise<void> {
    const caller = new CallSite(Navigator.prototype.expectAnotherPage);
    await this.#step("expect another page", caller, () => this.#waitForUrl(false, options, caller));
  }

  isCurrent(options: NavigationOptions = {}): boolean {
    return this.#matches(this.#page.url(), options);
  }

  params(): Params {
    const params = this.#address.match(this.#page.url(), false);
    if (params) return params;
    const message = `${this.#mismatch("to be")} Await expectThisPage() before reading params().`;
    throw new CallSite(Navigator.prototype.params).error("POMKIT_UNEXPECTED_URL", message);
  }

  #step(title: string, caller: CallSite, body: () => Promise<void>): Promise<void> {
    return withStep(`${this.#address.label}: ${title}`, body, { location: caller.location });
  }

  #setting<Name extends keyof NavigationOptions>(name: Name, options: NavigationOptions): NavigationOptions[Name] {
    return options[name] ?? this.#defaults[name];
  }

  #matches(url: string | URL, options: NavigationOptions): boolean {
    return this.#address.match(url, this.#setting("exact", options) ?? false) !== undefined;
  }

  #mismatch(expected: string): string {
    const found = withoutCredentials(this.#page.url());
    return `${this.#address.label}: expected the URL ${expected} ${this.#address.toString()}, and it is ${found}.`;
  }

  #ownPath(params: Record<string, unknown> | undefined, caller: CallSite): string {
    const { path, label } = this.#address;
    if (typeof path === "string") {
      if (params === undefined || Object.keys(params).length === 0) return path;
      throw caller.error(
        "POMKIT_INVALID_URL",
        `${label}: the path ${show(path)} is literal. To give it params, wrap it in route().`,
      );
    }
    if (!isRoute(path)) throw this.#address.notNavigable();
    try {
      return fillRoute(path, params);
    } catch (cause) {
      const message = `${label}: cannot fill in the route ${show(path.pattern)}. ${(cause as Error).message}.`;
      throw caller.error("POMKIT_INVALID_URL", message, { cause });
    }
  }

  async #goto(url: string, options: NavigationOptions, caller: CallSite): Promise<void> {
    await caller
      .on(this.#page)
      .goto(url, { waitUntil: this.#setting("waitUntil", options), timeout: this.#setting("timeout", options) });
    await this.#waitForLoadState(options, caller);
  }

  async #waitForUrl(isThisPage: boolean, options: NavigationOptions, caller: CallSite): Promise<void> {
    const isWanted = (url: string | URL): boolean => this.#matches(url, options) === isThisPage;
    const limit = waitLimit(this.#setting("timeout", options), "navigationTimeout");
    const waitUntil = this.#setting("waitUntil", options);
    try {
      await caller.on(this.#page).waitForURL(isWanted, { waitUntil, ...limit });
    } catch (cause) {
      const expected = `${isThisPage ? "to be" : "to leave"}${this.#setting("exact", options) ? " exactly" : ""}`;
      const found = isWanted(this.#page.url()) ? this.#notLoaded(waitUntil ?? "load") : this.#mismatch(expected);
      throw caller.error("POMKIT_UNEXPECTED_URL", `${found} ${whyItEnded(cause, limit)}`, { cause });
    }
    await this.#waitForLoadState(options, caller);
  }

  async #waitForLoadState(options: NavigationOptions, caller: CallSite): Promise<void> {
    const state = this.#setting("waitForLoadState", options);
    if (state === undefined) return;
    const limit = waitLimit(this.#setting("timeout", options), "navigationTimeout");
    try {
      await caller.on(this.#page).waitForLoadState(state, limit);
    } catch (cause) {
      throw caller.error("POMKIT_NOT_LOADED", `${this.#notLoaded(state)} ${whyItEnded(cause, limit)}`, { cause });
    }
  }

  #notLoaded(state: string): string {
    return `${this.#address.label}: the page at ${withoutCredentials(this.#page.url())} did not reach "${state}".`;
  }
}
