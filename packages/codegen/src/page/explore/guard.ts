import type { Page } from "@playwright/test";
import { numberElements } from "@pomkit/page-reader";

/** Runs in the page. */
function holdForms(roots: (Document | ShadowRoot)[]): void {
  const stop = (event: Event): void => {
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  const state = window as { pomkitStop?: typeof stop };
  state.pomkitStop ??= stop;
  // A submit event does not leave its shadow root.
  for (const root of [window, ...roots]) root.addEventListener("submit", state.pomkitStop, true);
  HTMLFormElement.prototype.submit = () => undefined;
  window.open = () => null;
}

/** A script that keeps a document's forms from being submitted, by the browser or by their own handlers. */
export const HOLD_FORMS = `(${String(holdForms)})([...(${String(numberElements)})().keys()].flatMap((element) => element.shadowRoot instanceof ShadowRoot ? element.shadowRoot : []))`;

/** Keeps every tab where it is from now on. An answer of 204 leaves the document in place. */
export async function holdNavigation(page: Page): Promise<void> {
  await page.context().route("**", async (route, request) => {
    // A new tab's first request has no frame yet.
    const isNewFrame = (): boolean => {
      try {
        return request.frame().parentFrame() !== null && /^(about:blank)?$/.test(request.frame().url());
      } catch {
        return false;
      }
    };
    const isLeaving = request.isNavigationRequest() && !(request.method() === "GET" && isNewFrame());
    await (isLeaving ? route.fulfill({ status: 204 }) : route.fallback()).catch(() => undefined);
  });
}
