import { show, withoutCredentials, type CallSite } from "@pomkit/runtime";
import type { Address } from "./url/address";
import { queryOf, withQuery, type Query } from "./url/query";
import { checkParams, fillRoute, isRoute, type Params, type Route } from "./url/route";

interface Wishes {
  params?: Record<string, unknown> | undefined;
  query?: unknown;
  exact?: boolean | undefined;
  /** The query is sent, but need not be there afterwards. */
  anyValues?: boolean;
}

/** A page object's URL as one call asks for it: with that call's parameters and query. */
export class WantedUrl {
  readonly #address: Address;
  readonly #wishes: Wishes;
  readonly #caller: CallSite;
  readonly #query: Query;
  readonly #params: Params = {};

  constructor(address: Address, wishes: Wishes, caller: CallSite) {
    this.#address = address;
    this.#wishes = wishes;
    this.#caller = caller;
    this.#query = queryOf(wishes.query);
    const { path, label } = address;
    const { params = {} } = wishes;
    if (isRoute(path)) this.#params = this.#filling(path, () => checkParams(path, params));
    else if (Object.keys(params).length > 0) {
      const fix =
        typeof path === "string" ? "is literal. To give it params, wrap it in" : "is a RegExp. To give it params, use";
      throw caller.error("POMKIT_INVALID_URL", `${label}: the path ${show(path)} ${fix} route().`);
    }
  }

  /** The URL to go to. */
  href(): string {
    const { path } = this.#address;
    if (typeof path !== "string" && !isRoute(path)) throw this.#address.notNavigable();
    const filled = isRoute(path) ? this.#filling(path, () => fillRoute(path, this.#params)) : path;
    return withQuery(this.#address.urlOf(filled), this.#query);
  }

  matches(url: string | URL): boolean {
    const { exact, anyValues } = this.#wishes;
    const found = this.#address.match(url, { exact, anyValues, query: this.#query });
    const isSame = ([name, value]: [string, unknown]): boolean =>
      JSON.stringify(found?.[name]) === JSON.stringify(value);
    return found !== undefined && Object.entries(this.#params).every(isSame);
  }

  /** Says what was expected, and where the browser is. */
  mismatch(relation: "to be" | "to leave", url: string): string {
    const query = this.#wishes.anyValues ? [] : [...this.#query];
    const details = [
      ...Object.entries(this.#params).map(([name, value]) => `:${name} as ${show(value)}`),
      ...query.map(([name, values]) => `?${name} as ${show(values.length === 1 ? values[0] : values)}`),
    ];
    const expected = `${relation}${this.#wishes.exact ? " exactly" : ""} ${this.#address.toString()}`;
    const wanted = details.length > 0 ? `${expected} with ${details.join(" and ")}` : expected;
    return `${this.#address.label}: expected the URL ${wanted}, and it is ${withoutCredentials(url)}.`;
  }

  #filling<Result>(route: Route, fill: () => Result): Result {
    try {
      return fill();
    } catch (cause) {
      const message = `${this.#address.label}: cannot fill in the route ${show(route.pattern)}. ${(cause as Error).message}.`;
      throw this.#caller.error("POMKIT_INVALID_URL", message, { cause });
    }
  }
}
