import { locate, locatorTree } from "@pomkit/locator-registry/core";
import { parseFacts, readFacts } from "@pomkit/page-reader";
import { CallSite } from "@pomkit/runtime";
import { includingHidden } from "../../../packages/locator-doctor/src/locators/chains";
import { blame } from "../../../packages/locator-doctor/src/diagnosis/blame";
import { Probe } from "../../../packages/locator-doctor/src/page/probe";
import { matchesOf, findOnPage } from "../../../packages/locator-doctor/src/suggestions/link-on-page";
import { OtherLinks } from "../../../packages/locator-doctor/src/suggestions/other-links";
import { searchOf, widened } from "../../../packages/locator-doctor/src/suggestions/search";
import { DocumentReader } from "../../../packages/locator-doctor/src/suggestions/document-facts";

const keysOf = (items) => items && Array.from(items, ({ key }) => key);

async function storedSearchOf(lookup, reader, { truth, isBroken }) {
  const it = await findOnPage(lookup, reader);
  const { root, chain } = lookup;
  const { fault } = (isBroken && (await blame(lookup)).finding) || {};
  const otherLinks = new OtherLinks(lookup, chain, it.documentFacts);
  const hasSteps = chain.at(-1).definition.steps.length > 0;
  const narrow = await searchOf(it, otherLinks, isBroken ? fault === "filtered" : hasSteps);
  if (fault === "hidden")
    narrow.unchanged = new Set(await it.documentFacts.matches(locate(root, includingHidden(chain))));
  const search = await widened(it, otherLinks, narrow, it.searchScope.wordIndex.shown);
  const matches = fault === "ambiguous" ? await matchesOf(it, chain) : undefined;
  const visible = matches?.filter((item) => item.visible);
  return {
    truth: truth ? keysOf(await it.documentFacts.matches(truth)) : [],
    wanted: search.wanted,
    record: search.record,
    siblings: otherLinks.siblings(),
    below: search.below.map((link) => ({ ...link, matches: keysOf(link.matches) })),
    parents: keysOf(search.parents),
    unchanged: keysOf(search.unchanged),
    unfiltered: keysOf(search.unfiltered),
    claimed: keysOf(search.claimed),
    among: keysOf(visible?.length > 0 ? visible : matches),
  };
}

/** What the doctor would give the matcher for some links of the page as it is now. */
export async function gather(page, memory, links) {
  const probe = new Probe(new CallSite(gather), 0);
  const facts = parseFacts(await page.evaluate(readFacts));
  const searches = [];
  await DocumentReader.during(probe, async (reader) => {
    for (const { registry, path, action, truth, ...more } of links) {
      const tree = registry[locatorTree]();
      const lookup = { probe, tree, root: tree.root(), chain: tree.chain(path), memory, action };
      searches.push({ path, ...more, ...(await storedSearchOf(lookup, reader, { truth, ...more })) });
    }
  });
  return { facts, others: memory.records.map(({ element }) => element), searches };
}
