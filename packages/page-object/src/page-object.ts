import type { Locator, Page } from "@playwright/test";
import {
  createRegistryWithAccessors,
  type AddAccessor,
  type GetLocatorAccessor,
  type GetLocatorSchemaAccessor,
  type GetNestedLocatorAccessor,
  type LocatorRegistry,
} from "@pomkit/locator-registry";
import {
  adoptModule,
  locatorTree,
  type AdoptsModules,
  type HasLocatorTree,
  type LocatorTree,
} from "@pomkit/locator-registry/core";
import { isPage, PomkitError, show, warnOfUnknownOptions } from "@pomkit/runtime";
import { SessionStorage, type StorageSchema } from "@pomkit/session-storage";
import { Address } from "./url/address";
import type { Navigation, NavigationOptions } from "./navigation-types";
import { Navigator } from "./navigator";
import type {
  BaseUrlTypeFromOptions,
  FullUrlTypeFromOptions,
  StorageFromOptions,
  UrlPathTypeFromOptions,
  UrlTypeOptions,
} from "./option-types";

/** The last argument of `PageObject`'s constructor. */
export interface PageObjectOptions {
  /** Names the page object in steps and errors. The default is the class name. */
  label?: string;
  /** Defaults for every navigation call. */
  navOptions?: NavigationOptions;
  /** The schema of `sessionStorage`. Its type goes in the class's second type argument, as `storage`. */
  sessionStorage?: { schema?: StorageSchema };
  /** `strictChains` makes an unregistered prefix of a path an error. */
  locators?: { strictChains?: boolean };
}

/**
 * A page with its URL, its locators and its sessionStorage.
 *
 * - A field initialiser that resolves a locator makes `defineLocators()` run at that point, before later fields are
 *   set.
 * - A RegExp base URL is tested against the origin, with or without leading path segments.
 * - A RegExp `fullUrl` has one set of flags, so an `i` on either part applies to both, and it sees the URL encoded, so
 *   a class such as `[a-ø]` misses. `navigation` has neither limit.
 *
 * @example
 * class LoginPage extends PageObject<"main"> {
 *   constructor(page: Page) { super(page, "https://shop.test", "/login"); }
 *   protected defineLocators() { this.add("main").locator("main"); }
 * }
 */
export abstract class PageObject<Paths extends string, Options extends UrlTypeOptions = UrlTypeOptions>
  implements HasLocatorTree, AdoptsModules
{
  readonly page: Page;
  readonly label: string;
  readonly baseUrl: BaseUrlTypeFromOptions<Options>;
  readonly urlPath: UrlPathTypeFromOptions<Options>;
  readonly fullUrl: FullUrlTypeFromOptions<Options>;
  readonly navigation: Navigation<Options>;
  readonly sessionStorage: StorageFromOptions<Options>;

  /** Resolves a path's last link alone. */
  readonly getLocator: GetLocatorAccessor<Paths> = (path) => this.locatorRegistry.getLocator(path);
  /** Resolves a path's whole chain. */
  readonly getNestedLocator: GetNestedLocatorAccessor<Paths> = (path) => this.locatorRegistry.getNestedLocator(path);
  /** Starts a query: a scratch copy of a path's chain. */
  readonly getLocatorSchema: GetLocatorSchemaAccessor<Paths> = (path) => this.locatorRegistry.getLocatorSchema(path);

  readonly #registry: LocatorRegistry<Paths>;
  #defining: { error?: unknown } | undefined;
  /** The modules of `locatorsOf`, which wait for `defineLocators()` to have its turn. */
  #waiting: object[] | undefined = [];

  /**
   * @param baseUrl An absolute URL, a RegExp, or `""` for Playwright's `baseURL`. A string is always accepted, so that
   * a generic base class can fix it and pass `Options` on.
   */
  constructor(
    page: Page,
    baseUrl: BaseUrlTypeFromOptions<Options> | string,
    urlPath: UrlPathTypeFromOptions<Options>,
    options: PageObjectOptions = {},
  ) {
    warnOfUnknownOptions("A page object", options, ["label", "navOptions", "sessionStorage", "locators"]);
    warnOfUnknownOptions("A page object's sessionStorage", options.sessionStorage, ["schema"]);
    warnOfUnknownOptions("A page object's locators", options.locators, ["strictChains"]);
    const label = options.label ?? (new.target.name || "PageObject");
    if (!isPage(page)) {
      throw new PomkitError(
        "POMKIT_INVALID_ARGUMENT",
        `${label}: the first argument must be a Page, but it is ${show(page)}.`,
      );
    }
    const address = new Address(page, label, baseUrl, urlPath);
    const navigator: unknown = new Navigator(page, address, options.navOptions ?? {}, () => this.#runActions());
    this.page = page;
    this.label = label;
    this.baseUrl = baseUrl as BaseUrlTypeFromOptions<Options>;
    this.urlPath = urlPath;
    this.fullUrl = address.fullUrl as FullUrlTypeFromOptions<Options>;
    this.navigation = navigator as Navigation<Options>;
    this.sessionStorage = new SessionStorage(page, {
      label,
      origin: address.origin,
      schema: options.sessionStorage?.schema,
    }) as StorageFromOptions<Options>;
    this.#registry = createRegistryWithAccessors<Paths>(page, {
      label,
      strictChains: options.locators?.strictChains,
    }).registry;
    const expectedUrl = (): string | undefined => (address.match(page.url()) ? undefined : address.toString());
    Object.assign(this.#registry[locatorTree](), { expectedUrl });
    // The subclass's fields are set only after this constructor returns, so its locators are defined on first use or
    // right after construction. An error thrown there fails the running fixture or test.
    queueMicrotask(() => {
      if (!this.#defining) this.#define();
    });
  }

  /** Registers the locators. It runs once, after construction, and so sees the subclass's fields. */
  protected abstract defineLocators(): void;

  /** What to do, in order, after `gotoThisPage` and `expectThisPage`. */
  protected pageActionsToPerformAfterNavigation(): readonly (() => unknown)[] | null {
    return null;
  }

  protected get locatorRegistry(): LocatorRegistry<Paths> {
    if (!this.#defining) this.#define();
    else if ("error" in this.#defining) throw this.#defining.error;
    return this.#registry;
  }

  /** Registers a path. */
  get add(): AddAccessor<Paths> {
    return this.locatorRegistry.add;
  }

  [locatorTree](): LocatorTree {
    return this.locatorRegistry[locatorTree]();
  }

  [adoptModule](module: object): (path: string) => Locator {
    if (this.#waiting) this.#waiting.push(module);
    else this.#registry[adoptModule](module);
    return (path) => (this.getNestedLocator as (path: string) => Locator)(path);
  }

  #define(): void {
    this.#defining = {};
    try {
      this.defineLocators();
      for (const module of this.#waiting ?? []) this.#registry[adoptModule](module);
      this.#waiting = undefined;
      this.#registry.verify();
    } catch (error) {
      this.#defining = { error };
      throw error;
    }
  }

  async #runActions(): Promise<void> {
    for (const action of this.pageActionsToPerformAfterNavigation() ?? []) {
      if (typeof action !== "function") {
        const message = `pageActionsToPerformAfterNavigation() must return functions, as in [() => locator.waitFor()]`;
        throw new PomkitError("POMKIT_INVALID_ARGUMENT", `${this.label}: ${message}, but one item is ${show(action)}.`);
      }
      await action();
    }
  }
}
