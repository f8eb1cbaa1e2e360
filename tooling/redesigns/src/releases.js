// A page object on the two releases of its UI.
import { expect } from "@playwright/test";
import { remember } from "@pomkit/locator-doctor";
import { createRegistryWithAccessors } from "@pomkit/locator-registry";
import { serveRelease } from "./serve.js";

export const timeout = 60_000;

export const isAbove = (ancestor, link) => link.path.startsWith(`${ancestor.path}.`);
export const truthOf = (link) => link.new && [link.new, link.also].filter(Boolean).join(", ");

/** Whether the locator finds something, and only elements that the selector finds. */
export const finds = (locator, selector) =>
  locator.evaluateAll((found, css) => !!css && found.length > 0 && found.every((each) => each.matches(css)), selector);

async function onRelease(page, suite, release, work) {
  const server = await serveRelease(suite.ui, release);
  try {
    await page.goto(`${server.origin}/${suite.page[release]}`);
    await page.locator(suite.ready).first().waitFor({ timeout });
    return await work();
  } finally {
    await server.close();
  }
}

export function registryOf(page, links) {
  const { registry, add } = createRegistryWithAccessors(page);
  for (const { path, code } of links) new Function("l", `l.${code}`)(add(path));
  return registry;
}

/** `drift` is a locator that finds one element, but another. No test would fail at it, so the doctor is not asked. */
export async function stateOf(registry, link) {
  const locator = registry.getNestedLocator(link.path);
  if (await finds(locator, truthOf(link))) return "ok";
  return (await locator.count()) === 1 ? "drift" : "broken";
}

/** The page object after its owner has mended the given links: each points at its successor, or is deleted. */
export function mend(links, mended) {
  return links.flatMap((link) => {
    if (!mended.includes(link)) return [link];
    return link.new ? [{ ...link, code: `locator(${JSON.stringify(link.new)}).portal()` }] : [];
  });
}

/** Checks the labels on the old release, and gives the recording of it to some work there. */
export const onOldRelease = (page, suite, work) =>
  onRelease(page, suite, "old", async () => {
    const registry = registryOf(page, suite.links);
    for (const { path, old } of suite.links) {
      await expect.poll(() => finds(registry.getNestedLocator(path), old), { message: path, timeout }).toBe(true);
    }
    return work(await remember(registry, { timeout }));
  });

export const onNewRelease = (page, suite, work) =>
  onRelease(page, suite, "new", async () => {
    for (const link of suite.links) if (link.new) await page.locator(link.new).first().waitFor({ state: "attached" });
    return work();
  });
