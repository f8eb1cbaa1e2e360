// Reads the pages of the fitting half and the small and generated pages in a browser, or those that are named, and stores their facts.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { remember } from "@pomkit/locator-doctor";
import { suites } from "@pomkit/redesigns/cases";
import { isAbove, mend, onNewRelease, onOldRelease, registryOf, stateOf, truthOf } from "@pomkit/redesigns/releases";
import { launchOptions } from "@pomkit/test-support/chromium";
import { generatedPages } from "./generated-pages.js";
import { GENERATED, SMALL, writePages } from "./stored.js";
import { importSource } from "./typescript.js";

const { gather } = await importSource("gather.js");

/** Each link on the new release, with the links above it mended. */
async function linksOnNew(page, links) {
  const [faulty, all] = [[], []];
  for (const link of links) {
    const registry = registryOf(
      page,
      mend(
        links,
        faulty.filter((other) => isAbove(other, link)),
      ),
    );
    const state = await stateOf(registry, link);
    if (state !== "ok") faulty.push(link);
    const truth = link.new ? page.locator(truthOf(link)) : undefined;
    if (state !== "drift") all.push({ registry, path: link.path, truth, isBroken: state === "broken" });
  }
  return all;
}

async function pagesOfSuite(page, suite) {
  const [memory, old] = await onOldRelease(page, suite, async (recorded) => {
    const registry = registryOf(page, suite.links);
    const links = suite.links.map(({ path, old }) => ({ registry, path, truth: page.locator(old), isBroken: false }));
    return [recorded, await gather(page, recorded, links)];
  });
  return [old, await onNewRelease(page, suite, async () => gather(page, memory, await linksOnNew(page, suite.links)))];
}

async function smallPage(page, { before, after, links, new: truth, ...more }) {
  await page.setContent(before ?? after);
  const registry = registryOf(
    page,
    Object.entries(links).map(([path, code]) => ({ path, code })),
  );
  const memory = before === undefined ? { version: 1, records: [] } : await remember(registry);
  await page.setContent(after);
  if (more.isGenerated && (await registry.getNestedLocator(more.path).count()) > 0) return [];
  return gather(page, memory, [{ ...more, registry, truth: truth && page.locator(truth), isBroken: true }]);
}

const names = process.argv.slice(2);
const isChosen = (ui) => names.length === 0 || names.includes(ui);
const fitting = suites.filter(({ half, ui }) => half === "fitting" && isChosen(ui));
const browser = await chromium.launch(launchOptions());
try {
  const page = await browser.newPage();
  if (isChosen(SMALL)) {
    const pages = [];
    for (const each of JSON.parse(readFileSync(join(import.meta.dirname, `../${SMALL}.json`), "utf8")))
      pages.push(await smallPage(page, each));
    writePages(SMALL, pages);
  }
  if (isChosen(GENERATED)) {
    const pages = [];
    for (const each of generatedPages(800)) pages.push(await smallPage(page, { ...each, isGenerated: true }));
    writePages(GENERATED, pages.flat());
  }
  for (const ui of new Set(fitting.map((suite) => suite.ui))) {
    const pages = [];
    for (const suite of fitting.filter((each) => each.ui === ui)) pages.push(...(await pagesOfSuite(page, suite)));
    writePages(ui, pages);
    console.log(ui);
  }
} finally {
  await browser.close();
}
