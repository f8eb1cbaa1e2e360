import type { Route as NetworkRoute } from "@playwright/test";
import type { Route as PathRoute } from "@pomkit/page-object";

declare const noPattern: unique symbol;

/** A lookup, since a conditional type would stay unresolved in a generic class. */
interface Routes<Pattern> {
  [noPattern]: NetworkRoute;
  [pattern: string]: PathRoute<Pattern & string>;
}

/** Alone, Playwright's `Route`. With a pattern, as in `Route<"/orders/:id">`, what `route()` makes. */
export type Route<Pattern extends string | typeof noPattern = typeof noPattern> = Routes<Pattern>[Pattern];
