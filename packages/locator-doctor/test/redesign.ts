import { diagnose, remember } from "@pomkit/locator-doctor";
import { test as base } from "@pomkit/test-support";
import { registryOn } from "./login-page";

/** One page serves a whole file, since each case replaces its content. */
export const test = base.extend<{ tab: any }>({
  tab: [async ({ browser }, use) => use(await browser.newPage()), { scope: "file" }],
});

export const button =
  (name, options = {}) =>
  (l) =>
    l.getByRole("button", { name, ...options });
export const css = (selector) => (l) => l.locator(selector);

/** Remembers the paths on one page, and diagnoses `it` on another. A function alone is the link of `it`. */
export async function afterRedesign(page, before: string, after: string, paths, path = "it") {
  const registry = await registryOn(page, before, typeof paths === "function" ? { it: paths } : paths);
  const memory = await remember(registry);
  await page.setContent(after);
  return diagnose(registry, path, { memory });
}

export const answerOf = ({ removed, suggestions: [first] }) =>
  first ? `${first.confidence} ${first.code}` : removed ? "removed" : "nothing";
