import type { Page } from "@playwright/test";
import { CallSite, warnOfUnknownOptions } from "@pomkit/runtime";
import { buildOn, checkPageClass, type PageClass } from "./build";
import { waitLimit, whyItEnded } from "./wait-limit";

/**
 * Runs an action that opens a tab, and returns a page object on that tab.
 *
 * @example
 * const help = await openPopup(page, HelpPage, () => page.getByRole("link", { name: "Help" }).click());
 */
export async function openPopup<Instance extends object>(
  page: Page,
  Class: PageClass<Instance>,
  action: () => unknown,
  options: { timeout?: number } = {},
): Promise<Instance> {
  const caller = new CallSite(openPopup);
  checkPageClass(Class, "openPopup(): the second argument");
  warnOfUnknownOptions("openPopup()", options, ["timeout"]);
  const limit = waitLimit(page, options.timeout, "actionTimeout");
  const finished = new AbortController();
  const opening = caller
    .on(page.context())
    .waitForEvent("page", {
      // A tab opened with a modifier key has no opener, and so raises no "popup" event.
      predicate: async (tab) => [page, null].includes(await tab.opener()),
      timeout: limit.timeout,
      signal: limit.signal ? AbortSignal.any([limit.signal, finished.signal]) : finished.signal,
    })
    .catch((cause: unknown) => {
      throw caller.error("POMKIT_NO_POPUP", `${Class.name}: the action opened no tab. ${whyItEnded(cause, limit)}`, {
        cause,
      });
    });
  // The action's own error says more than the missing tab does, so it is awaited first.
  opening.catch(() => undefined);
  try {
    await action();
    return buildOn(await opening, Class);
  } finally {
    finished.abort();
  }
}
