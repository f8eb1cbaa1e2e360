import { expect } from "@playwright/test";
import { diagnose, remember } from "@pomkit/locator-doctor";
import { createRegistryWithAccessors } from "@pomkit/locator-registry";
import { serveRelease } from "./serve.js";

const timeout = 60_000;

const isAbove = (ancestor, link) => link.path.startsWith(`${ancestor.path}.`);
const truthOf = (link) => link.new && [link.new, link.also].filter(Boolean).join(", ");

/** Whether the locator finds something, and only elements that the selector finds. */
const finds = (locator, selector) =>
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

function registryOf(page, links) {
  const { registry, add } = createRegistryWithAccessors(page);
  for (const { path, code } of links) new Function("l", `l.${code}`)(add(path));
  return registry;
}

/** `drift` is a locator that finds one element, but another. No test would fail at it, so the doctor is not asked. */
async function stateOf(registry, link) {
  const locator = registry.getNestedLocator(link.path);
  if (await finds(locator, truthOf(link))) return "ok";
  return (await locator.count()) === 1 ? "drift" : "broken";
}

/** The page object after its owner has mended the given links: each points at its successor, or is deleted. */
function mend(links, mended) {
  return links.flatMap((link) => {
    if (!mended.includes(link)) return [link];
    return link.new ? [{ ...link, code: `locator(${JSON.stringify(link.new)}).portal()` }] : [];
  });
}

async function judge({ fault, removed, suggestions: [first] }, link) {
  const isRight = first !== undefined && (await finds(first.locator, truthOf(link)));
  const outcome = first === undefined ? "none" : isRight ? "right" : "wrong";
  return { outcome, sure: first?.confidence === "sure", saysRemoved: removed === true, fault, code: first?.code };
}

async function scoreLinks(page, links, memory) {
  const asWritten = registryOf(page, links);
  const faulty = [];
  const rows = [];
  for (const link of links) {
    // The links above are mended first, so that a broken parent counts once and not once for each child.
    const faultyAbove = faulty.filter((other) => isAbove(other, link));
    const registry = registryOf(page, mend(links, faultyAbove));
    const row = { ...link, state: await stateOf(registry, link) };
    if (row.state !== "ok") faulty.push(link);
    let diagnosis;
    if (row.state === "broken") {
      diagnosis = await diagnose(registry, link.path, { timeout });
      row.alone = await judge(diagnosis, link);
      row.remembered = await judge(await diagnose(registry, link.path, { timeout, memory }), link);
    }
    // For blame nothing is mended, and the right link is the outermost one that no longer finds its element.
    if ((await stateOf(asWritten, link)) === "broken") {
      if (faultyAbove.length > 0) diagnosis = await diagnose(asWritten, link.path, { timeout });
      row.blamedRight = diagnosis.brokenAt === (faultyAbove[0] ?? link).path;
    }
    rows.push(row);
  }
  return rows;
}

/** Checks a page object's labels on both releases, and asks the doctor about each path that the new one breaks. */
export async function score(page, suite) {
  const { links } = suite;
  const memory = await onRelease(page, suite, "old", async () => {
    const registry = registryOf(page, links);
    for (const { path, old } of links) {
      await expect.poll(() => finds(registry.getNestedLocator(path), old), { message: path, timeout }).toBe(true);
    }
    return remember(registry, { timeout });
  });
  return onRelease(page, suite, "new", async () => {
    for (const link of links) if (link.new) await page.locator(link.new).first().waitFor({ state: "attached" });
    return scoreLinks(page, links, memory);
  });
}
