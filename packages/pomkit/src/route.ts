import type { Route as NetworkRoute } from "@playwright/test";
import type { Route as PathRoute } from "@pomkit/page-object";

// A test of `Pattern` itself would stay unresolved in generic code, where nothing could extend it or infer from it.
// `Pattern & any` is `any` at once for every pattern, generic or not, and `never` for the default alone. The `any` is a
// parameter because the compiler would otherwise work that out here, before it knows the pattern.

/** Alone, Playwright's `Route`. With a pattern, as in `Route<"/orders/:id">`, what `route()` makes. Give no second argument. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
export type Route<Pattern extends string = never, Any = any> = [Pattern & Any] extends [never]
  ? NetworkRoute
  : PathRoute<Pattern>;
