/* eslint-disable @typescript-eslint/unbound-method -- methods are passed only to find their caller on the stack */
import type { Page } from "@playwright/test";
import {
  CallSite,
  isRegExp,
  limitSignal,
  optionNames,
  show,
  warnOfUnknownOptions,
  withoutCredentials,
  withoutQuery,
} from "@pomkit/runtime";
import { withStep } from "@pomkit/step-decorator";
import type { GotoOptions, NavigationOptions } from "./navigation-types";
import type { Address } from "./url/address";
import { queryOf, withQuery } from "./url/query";
import type { Params } from "./url/route";
import { waitLimit, whyItEnded, type WaitLimit } from "./wait-limit";
import { WantedUrl } from "./wanted-url";

type CallOptions = GotoOptions & { params?: Record<string, unknown> };

const SETTINGS = optionNames<NavigationOptions>({
  timeout: true,
  waitUntil: true,
  waitForLoadState: true,
  exact: true,
  mustArrive: true,
  runPostNavigationActions: true,
});
const CALL_OPTIONS = [...SETTINGS, "query", "params"];
const ELSEWHERE_OPTIONS = CALL_OPTIONS.filter((name) => name !== "params" && name !== "mustArrive");

/** Playwright's default for an assertion. A login that is to come back by itself has done so by then. */
const ARRIVAL_WAIT = 5000;

/** The object behind `PageObject.navigation`. */
export class Navigator {
  readonly #page: Page;
  readonly #address: Address;
  readonly #defaults: NavigationOptions;
  readonly #actions: () => Promise<void>;

  constructor(page: Page, address: Address, defaults: NavigationOptions, actions: () => Promise<void>) {
    warnOfUnknownOptions("navOptions", defaults, SETTINGS);
    this.#page = page;
    this.#address = address;
    this.#defaults = Object.fromEntries(Object.entries(defaults).filter(([name]) => SETTINGS.includes(name)));
    this.#actions = actions;
  }

  async gotoThisPage(options: CallOptions = {}): Promise<void> {
    await this.#gotoThisPage(options, new CallSite(Navigator.prototype.gotoThisPage));
  }

  async goto(target?: unknown, given: CallOptions = {}): Promise<void> {
    const caller = new CallSite(Navigator.prototype.goto);
    if (typeof target !== "string") {
      const isOptions = typeof target === "object" && target !== null && !(target instanceof URL || isRegExp(target));
      // An explicit `undefined` is more likely an unset variable than a wish to go to this page.
      if (isOptions || arguments.length === 0) return this.#gotoThisPage(target ?? {}, caller);
      const message = `${this.#address.label}: goto() takes a path or a URL, but got ${show(target)}.`;
      throw caller.error("POMKIT_INVALID_URL", message);
    }
    await this.#step(`go to ${withoutQuery(target)}`, caller, async () => {
      const options = this.#settle("goto(path)", given, ELSEWHERE_OPTIONS);
      const url = target.startsWith("/") ? this.#address.urlOf(target) : target;
      const query = queryOf(options.query);
      await this.#goto(query.size > 0 ? withQuery(this.#address.resolve(url), query) : url, options, caller);
      await this.#waitForLoadState(options, caller);
    });
  }

  async expectThisPage(given: CallOptions = {}): Promise<void> {
    const caller = new CallSite(Navigator.prototype.expectThisPage);
    await this.#step("expect this page", caller, async () => {
      const options = this.#settle("expectThisPage()", given);
      await this.#waitForUrl(new WantedUrl(this.#address, options, caller), true, options, caller);
      await this.#waitForLoadState(options, caller);
      await this.#runActions(options, caller);
    });
  }

  async expectAnotherPage(given: CallOptions = {}): Promise<void> {
    const caller = new CallSite(Navigator.prototype.expectAnotherPage);
    await this.#step("expect another page", caller, async () => {
      const options = this.#settle("expectAnotherPage()", given);
      await this.#waitForUrl(new WantedUrl(this.#address, options, caller), false, options, caller);
      await this.#waitForLoadState(options, caller);
    });
  }

  isCurrent(given: CallOptions = {}): boolean {
    const caller = new CallSite(Navigator.prototype.isCurrent);
    return new WantedUrl(this.#address, this.#settle("isCurrent()", given), caller).matches(this.#page.url());
  }

  params(): Params {
    const params = this.#address.match(this.#page.url());
    if (params) return params;
    const caller = new CallSite(Navigator.prototype.params);
    const mismatch = new WantedUrl(this.#address, {}, caller).mismatch("to be", this.#page.url());
    throw caller.error("POMKIT_UNEXPECTED_URL", `${mismatch} Await expectThisPage() before reading params().`);
  }

  #step(title: string, caller: CallSite, body: () => Promise<void>): Promise<void> {
    return withStep(`${this.#address.label}: ${title}`, body, { location: caller.location });
  }

  /** A call's options over the page object's. */
  #settle(call: string, given: CallOptions, known = CALL_OPTIONS): CallOptions {
    warnOfUnknownOptions(call, given, known);
    const set = Object.entries<unknown>({ ...given }).filter(([, value]) => value !== undefined && value !== null);
    return { ...this.#defaults, ...Object.fromEntries(set) };
  }

  #gotoThisPage(given: CallOptions, caller: CallSite): Promise<void> {
    return this.#step("go to this page", caller, async () => {
      const options = this.#settle("gotoThisPage()", given);
      // An app may tidy the query that it was sent, and has still been reached.
      const wanted = new WantedUrl(this.#address, { ...options, anyValues: true }, caller);
      await this.#goto(wanted.href(), options, caller);
      await this.#waitForLoadState(options, caller);
      if (options.mustArrive && !wanted.matches(this.#page.url())) {
        const { timeout } = options;
        const limit = timeout === undefined ? { signal: limitSignal(this.#page, ARRIVAL_WAIT) } : { timeout };
        await this.#waitForUrl(wanted, true, options, caller, limit);
      }
      await this.#runActions(options, caller);
    });
  }

  async #goto(url: string, { waitUntil, timeout }: NavigationOptions, caller: CallSite): Promise<void> {
    await caller.on(this.#page).goto(url, { waitUntil, timeout });
  }

  async #runActions(options: CallOptions, caller: CallSite): Promise<void> {
    if (options.runPostNavigationActions === false) return;
    try {
      await this.#actions();
    } catch (error) {
      const wanted = new WantedUrl(this.#address, { query: options.query, anyValues: true }, caller);
      if (error instanceof Error && !wanted.matches(this.#page.url()))
        addToMessage(error, wanted.mismatch("to be", this.#page.url()));
      throw error;
    }
  }

  async #waitForUrl(
    wanted: WantedUrl,
    isThisPage: boolean,
    { waitUntil, timeout }: NavigationOptions,
    caller: CallSite,
    limit: WaitLimit = waitLimit(this.#page, timeout, "navigationTimeout"),
  ): Promise<void> {
    const isWanted = (url: string | URL): boolean => wanted.matches(url) === isThisPage;
    try {
      await caller.on(this.#page).waitForURL(isWanted, { waitUntil, ...limit });
    } catch (cause) {
      const url = this.#page.url();
      const found = isWanted(url)
        ? this.#notLoaded(waitUntil ?? "load")
        : wanted.mismatch(isThisPage ? "to be" : "to leave", url);
      throw caller.error("POMKIT_UNEXPECTED_URL", `${found} ${whyItEnded(cause, limit)}`, { cause });
    }
  }

  async #waitForLoadState({ waitForLoadState: state, timeout }: NavigationOptions, caller: CallSite): Promise<void> {
    if (state === undefined) return;
    const limit = waitLimit(this.#page, timeout, "navigationTimeout");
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

/** Keeps the error itself, since callers test its class and the doctor reads its call log. */
function addToMessage(error: Error, line: string): void {
  const { message, stack } = error;
  const longer = `${message.trimEnd()}\n\n${line}\n`;
  Reflect.set(error, "message", longer);
  if (message !== "")
    Reflect.set(
      error,
      "stack",
      stack?.replace(message, () => longer),
    );
}
