/* eslint-disable @typescript-eslint/no-restricted-imports -- the matcher must be fitted to just what the doctor gives it */
import { locate, locatorTree } from "@pomkit/locator-registry/core";
import { parseFacts, readFacts } from "@pomkit/page-reader";
import { CallSite } from "@pomkit/runtime";
import { includingHidden } from "../../../packages/locator-doctor/src/chains";
import { blame } from "../../../packages/locator-doctor/src/diagnosis/blame";
import { Probe } from "../../../packages/locator-doctor/src/probe";
import { matchesOf, openCase } from "../../../packages/locator-doctor/src/suggestions/case";
import { Relatives } from "../../../packages/locator-doctor/src/suggestions/relatives";
import { searchOf, widened } from "../../../packages/locator-doctor/src/suggestions/search";
import { Surveyor } from "../../../packages/locator-doctor/src/suggestions/survey";

const keysOf = (items) => items && Array.from(items, ({ key }) => key);

async function storedSearchOf(patient, surveyor, { truth, isBroken }) {
  const it = await openCase(patient, surveyor);
  const { root, chain } = patient;
  const { fault } = (isBroken && (await blame(patient)).finding) || {};
  const relatives = new Relatives(patient, chain, it.survey);
  const hasSteps = chain.at(-1).definition.steps.length > 0;
  const narrow = await searchOf(it, relatives, isBroken ? fault === "filtered" : hasSteps);
  if (fault === "hidden") narrow.unchanged = new Set(await it.survey.matches(locate(root, includingHidden(chain))));
  const search = await widened(it, relatives, narrow, it.scene.lexicon.shown);
  const matches = fault === "ambiguous" ? await matchesOf(it, chain) : undefined;
  const visible = matches?.filter((item) => item.visible);
  return {
    truth: truth ? keysOf(await it.survey.matches(truth)) : [],
    wanted: search.wanted,
    record: search.record,
    siblings: relatives.siblings(),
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
  await Surveyor.during(probe, async (surveyor) => {
    for (const { registry, path, action, truth, ...more } of links) {
      const tree = registry[locatorTree]();
      const patient = { probe, tree, root: tree.root(), chain: tree.chain(path), memory, action };
      searches.push({ path, ...more, ...(await storedSearchOf(patient, surveyor, { truth, ...more })) });
    }
  });
  return { facts, others: memory.records.map(({ element }) => element), searches };
}
