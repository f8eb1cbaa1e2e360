import type { AsyncLocalStorage } from "node:async_hooks";
import type { BrowserContext } from "@playwright/test";
import type { Session } from "./current/session";
import type { Place } from "./element/place/place";

interface SharedState {
  /** The session outside every `usePage`. */
  session?: Session;
  /** Made by the first `usePage`, since Node slows every promise down a little from then on. */
  scopes?: AsyncLocalStorage<Session>;
  /** The sessions that are watching a context for new tabs. */
  readonly watchers: Set<Session>;
  readonly mobileContexts: WeakMap<BrowserContext, boolean>;
  /** The running test's `isMobile` option. */
  isMobileTest?: boolean;
  /** The places whose constructors are running again, innermost last. Empty except within one synchronous call. */
  readonly rebuilding: Place[];
  /** A tool is reading getters to find children. True only within one synchronous call. */
  isInspecting?: boolean;
}

const key = Symbol.for("pomkit.components.state");

/** The package's only state. It is global because a project can hold two copies of the package. */
export function sharedState(): SharedState {
  const holder = globalThis as { [key]?: SharedState };
  return (holder[key] ??= { watchers: new Set(), mobileContexts: new WeakMap(), rebuilding: [] });
}
