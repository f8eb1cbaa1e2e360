import type { Page } from "@playwright/test";
import type { Route } from "./url/route";
import type { RouteParams } from "./url/route-params";
import type { BaseUrlTypeFromOptions, UrlPathTypeFromOptions, UrlTypeOptions } from "./option-types";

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
  /**
   * Makes `gotoThisPage` throw if it ends on another page, such as a login. It gives redirects `timeout`, or else 5
   * seconds, to come back.
   */
  mustArrive?: boolean;
  /** `false` skips the page's after-navigation actions. */
  runPostNavigationActions?: boolean;
}

type QueryValue = string | number | boolean;

export interface GotoOptions extends NavigationOptions {
  /** The URL's query, or a hash route's own. A list repeats its name, and `undefined` is left out. */
  query?: Record<string, QueryValue | readonly QueryValue[] | undefined> | URLSearchParams;
}

type ParamsOf<Path, Value> = Path extends Route<infer Pattern> ? RouteParams<Pattern, Value> : Record<string, never>;

type GotoArguments<Params> =
  Record<string, never> extends Params
    ? [options?: GotoOptions & { params?: Params }]
    : [options: GotoOptions & { params: Params }];

/** What must match besides the path. A parameter or a name that is left out may have any value. */
type ExpectOptions<Path> = GotoOptions & { params?: Partial<ParamsOf<Path, string | number>> };

interface Expecting<Path> {
  /** Waits for this page's URL, with any `params` and `query` that are given, then runs the page's actions. */
  expectThisPage(options?: NavigationOptions | ExpectOptions<Path>): Promise<void>;
  /** Waits until the URL is no longer this page's, with any `params` and `query` that are given. */
  expectAnotherPage(options?: NavigationOptions | ExpectOptions<Path>): Promise<void>;
  /** Whether the URL is this page's right now, with any `params` and `query` that are given. */
  isCurrent(
    options?: Pick<NavigationOptions, "exact"> | Pick<ExpectOptions<Path>, "exact" | "params" | "query">,
  ): boolean;
  /** The route's parameters in the current URL, decoded. Throws on another page. */
  params(): ParamsOf<Path, string>;
}

interface Going<Path> {
  /** Goes to this page, then runs its actions. */
  gotoThisPage(...options: GotoArguments<ParamsOf<Path, string | number>>): Promise<void>;
  /** With no target, this is `gotoThisPage`. */
  goto(...options: GotoArguments<ParamsOf<Path, string | number>>): Promise<void>;
  /** Goes to a URL, or to a path under the base URL if it starts with `/`. Runs no actions. */
  goto(pathOrUrl: string, options?: GotoOptions): Promise<void>;
}

/** A page object's navigation. With a RegExp in its URL there is nowhere to go, and so no `goto` methods. */
export type Navigation<Options extends UrlTypeOptions = UrlTypeOptions> = Expecting<UrlPathTypeFromOptions<Options>> &
  (BaseUrlTypeFromOptions<Options> | UrlPathTypeFromOptions<Options> extends string | Route
    ? Going<UrlPathTypeFromOptions<Options>>
    : unknown);
