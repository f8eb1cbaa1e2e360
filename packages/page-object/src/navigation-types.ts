import type { Page } from "@playwright/test";
import type { Route } from "./route";
import type { RouteParams } from "./route-params";
import type { BaseUrlTypeFromOptions, UrlPathTypeFromOptions, UrlTypeOptions } from "./url-types";

/** Options for one navigation call or, as `navOptions`, for all of a page object's. */
export interface NavigationOptions {
  /** When a navigation counts as done. Playwright's default is `"load"`. */
  waitUntil?: NonNullable<Parameters<Page["goto"]>[1]>["waitUntil"];
  /** A load state to wait for after that. */
  waitForLoadState?: Parameters<Page["waitForLoadState"]>[0];
  /** In milliseconds. `0` is no limit. */
  timeout?: number;
  /** Makes a trailing slash, and a query or hash that the page object does not name, count as another page. */
  exact?: boolean;
}

type QueryValue = string | number | boolean;

export interface GotoOptions extends NavigationOptions {
  /** Added to the URL. A list repeats its name, and `undefined` is left out. */
  query?: Record<string, QueryValue | readonly QueryValue[] | undefined> | URLSearchParams;
}

type ParamsOf<Path, Value> = Path extends Route<infer Pattern> ? RouteParams<Pattern, Value> : Record<string, never>;

type GotoArguments<Params> =
  Record<string, never> extends Params
    ? [options?: GotoOptions & { params?: Params }]
    : [options: GotoOptions & { params: Params }];

interface Expecting<Path> {
  /** Waits for this page's URL, then runs the page's actions. */
  expectThisPage(options?: NavigationOptions): Promise<void>;
  /** Waits until the URL is no longer this page's. */
  expectAnotherPage(options?: NavigationOptions): Promise<void>;
  /** Whether the URL is this page's right now. */
  isCurrent(options?: Pick<NavigationOptions, "exact">): boolean;
  /** The route's parameters in the current URL, decoded. Throws on another page. */
  params(): ParamsOf<Path, string>;
}

interface Going<Path> {
  /** Goes to this page, then runs its actions. */
  gotoThisPage(...options: GotoArguments<ParamsOf<Path, string | number>>): Promise<void>;
  /** Goes to a URL, or to a path under the base URL if it starts with `/`. Runs no actions. */
  goto(pathOrUrl: string, options?: NavigationOptions): Promise<void>;
}

/** A page object's navigation. With a RegExp in its URL there is nowhere to go, and so no `goto` methods. */
export type Navigation<Options extends UrlTypeOptions = UrlTypeOptions> = Expecting<UrlPathTypeFromOptions<Options>> &
  (BaseUrlTypeFromOptions<Options> | UrlPathTypeFromOptions<Options> extends string | Route
    ? Going<UrlPathTypeFromOptions<Options>>
    : unknown);
