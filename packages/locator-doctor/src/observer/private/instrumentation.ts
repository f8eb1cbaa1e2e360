import type { BrowserContext } from "@playwright/test";

export interface Listener {
  runAfterCreateBrowserContext?: (context: BrowserContext) => Promise<void> | void;
  runBeforeCloseBrowserContext?: (context: BrowserContext) => Promise<void> | void;
}

interface Instrumented {
  _instrumentation?: { addListener?: (listener: Listener) => void; removeListener?: (listener: Listener) => void };
}

/**
 * Listens where Playwright's own trace recorder does. Nothing public tells of a context that a suite launches itself.
 *
 * @returns A function that stops listening, or `undefined` if this Playwright has no such hook.
 */
export function listenTo(playwright: object, listener: Listener): (() => void) | undefined {
  const instrumentation = (playwright as Instrumented)._instrumentation;
  if (typeof instrumentation?.addListener !== "function") return undefined;
  instrumentation.addListener(listener);
  return () => instrumentation.removeListener?.(listener);
}
