import type { BrowserContext, ConsoleMessage, Request, Response, WebError } from "@playwright/test";
import { withoutQuery } from "@pomkit/runtime";
import type { PlaywrightReportLogger } from "./logger";

interface Instrumented {
  _instrumentation?: Record<"addListener" | "removeListener", (listener: object) => void>;
}

/** Returns the function that stops it. */
function listen(context: BrowserContext, log: PlaywrightReportLogger): () => void {
  const reported = new WeakSet<Request>();
  const report = (request: Request, reason: string | number): void => {
    // After an error's status, the browser may abort the body too.
    if (!reported.has(request))
      log.warn(`Request failed: ${request.method()} ${withoutQuery(request.url())}: ${reason}`);
    reported.add(request);
  };
  const onConsole = (message: ConsoleMessage): void => {
    // Chromium repeats each failed request in its console, without the address.
    if (message.type() === "error" && !message.text().startsWith("Failed to load resource:"))
      log.error(`Console: ${message.text()}`);
  };
  const onError = (event: WebError): void => {
    const { stack = "", message } = event.error();
    log.error(`Uncaught: ${stack.includes(message) ? stack : `${message}\n${stack}`.trim()}`);
  };
  const onFailure = (request: Request): void => report(request, request.failure()?.errorText ?? "no reason given");
  const onResponse = (response: Response): void => {
    if (response.status() >= 400) report(response.request(), response.status());
  };
  context.on("console", onConsole).on("weberror", onError).on("requestfailed", onFailure).on("response", onResponse);
  return () =>
    context
      .off("console", onConsole)
      .off("weberror", onError)
      .off("requestfailed", onFailure)
      .off("response", onResponse);
}

/**
 * Logs the errors of each context that is made from now on. A fixture that asked for `context` would start a browser for
 * every test, and miss the contexts that a test makes itself. Returns the function that stops it.
 */
export function logBrowserErrors(playwright: object, log: PlaywrightReportLogger): () => void {
  const { _instrumentation: instrumentation } = playwright as Instrumented;
  const stops = new Map<BrowserContext, () => void>();
  const listener = {
    runAfterCreateBrowserContext(context: BrowserContext): void {
      if (!stops.has(context)) stops.set(context, listen(context, log));
    },
  };
  if (instrumentation) instrumentation.addListener(listener);
  else log.warn("logOptions.browserErrors does not work with this version of Playwright.");
  return () => {
    instrumentation?.removeListener(listener);
    for (const stop of stops.values()) stop();
  };
}
