import { diagnose, remember } from "@pomkit/locator-doctor";
import { registryOn } from "./login-page";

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
