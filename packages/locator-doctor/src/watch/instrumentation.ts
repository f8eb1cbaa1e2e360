import type { BrowserContext } from "@playwright/test";
import type { SourceLocation } from "@pomkit/runtime";

/** One call to Playwright. The same object comes with its start and with its end. */
export interface ApiCall {
  frames?: SourceLocation[];
}

/** What is sent to the browser for a call. */
export interface ApiMessage {
  method?: string;
  params?: { selector?: unknown; source?: unknown; target?: unknown; url?: unknown; expression?: unknown };
}

export interface Listener {
  onApiCallBegin?: (call: ApiCall, message?: ApiMessage) => void;
  onApiCallEnd?: (call: ApiCall) => void;
  runAfterCreateBrowserContext?: (context: BrowserContext) => Promise<void> | void;
  runBeforeCloseBrowserContext?: (context: BrowserContext) => Promise<void> | void;
}

interface Instrumented {
  _instrumentation?: { addListener?: (listener: Listener) => void; removeListener?: (listener: Listener) => void };
}

/**
 * Listens where Playwright's own trace recorder does, which is past its public API. Nothing public tells of a context
 * that a suite launches itself, or of the action that was waiting when a test timed out: that action reports its
 * locator only once its page has closed. Without this hook, the doctor still sees the `context` fixture's pages.
 *
 * @returns A function that stops listening.
 */
export function listenTo(playwright: object, listener: Listener): () => void {
  const instrumentation = (playwright as Instrumented)._instrumentation;
  instrumentation?.addListener?.(listener);
  return () => instrumentation?.removeListener?.(listener);
}
