import type { Locator } from "@playwright/test";
import type { LocatorData } from "@pomkit/locator-data";
import { locate, refinements } from "@pomkit/locator-registry/core";
import { areNested, isNameless, match, PROBABILITY } from "@pomkit/matcher";
import type { Item } from "@pomkit/page-reader";
import { changeLast, lastOf } from "../locators/chains";
import type { Finding, Replacement } from "../results/finding";
import { dataOf } from "../locators/data";
import { readAlike } from "./appearance";
import { matchesOf, type LinkOnPage } from "./link-on-page";
import { brokenTextOf } from "./broken-text";
import { forNone } from "./missing";
import { Namer } from "./naming";
import { filtersOf } from "./own-kind";
import type { Lookup } from "./lookup";
import { OtherLinks } from "./other-links";
import { replacementOf } from "./replacement";
import { searchOf } from "./search";

export const looksOf = ({ text, fullName, attributes }: Item): string => [text, fullName, attributes.class].join("\n");

/** The same link with `visible()` before its index, if that leaves just one element. */
export async function onlyVisible(
  it: LinkOnPage,
): Promise<{ item: Item; calls: LocatorData; element: Locator } | undefined> {
  const { root, chain } = it.lookup;
  const { definition } = lastOf(chain);
  const filtered = { ...definition, steps: filtersOf(definition) };
  const picks = definition.steps.filter(({ kind }) => kind === "nth");
  const changed = changeLast(chain, { steps: [...refinements.visible(filtered).steps, ...picks] });
  const [item, another] = await matchesOf(it, changed);
  const calls = dataOf(lastOf(changed).definition).with(dataOf(filtered).length, { method: "visible", args: [] });
  return item && !another ? { item, calls, element: locate(root, changed) } : undefined;
}

/** One call for each of the likeliest few matches: by what sets it apart or, for look-alikes, by visibility or position. */
export async function forSeveral(
  it: LinkOnPage,
  whole: Lookup,
  finding: Finding,
): Promise<Pick<Finding, "suggestions" | "brokenText" | "probability" | "isConfident">> {
  const { lookup, documentFacts, lost } = it;
  const { chain, root } = lookup;
  const all = await matchesOf(it, chain);
  // A hidden element is no rival to a visible one, unless the link was for a hidden one.
  const visible = all.filter((item) => item.visible);
  const rivals = visible.length > 0 && !lost.record?.hidden ? visible : all;
  const search = { ...(await searchOf(it, new OtherLinks(whole, chain, documentFacts))), among: rivals };
  // A row's title may now be on its name and on its button. Then neither match is the row, which holds the links below.
  const below = (search.below ?? []).flatMap(({ matches }) => matches);
  if (below.length > 0 && !below.some((item) => rivals.some((rival) => areNested(item, rival)))) {
    const { suggestions = [], probability = 0, isConfident, fault } = await forNone(it, whole, finding);
    if (suggestions.length > 0 && probability >= PROBABILITY.likely && fault === finding.fault)
      return { suggestions, probability, isConfident };
  }
  const ranked = match(search).choices;
  const brokenText = ranked[0] && brokenTextOf(ranked[0].item, lost);
  if (brokenText !== undefined) return { suggestions: [], brokenText };

  const single = chain.map(({ name, definition }) => ({ name, definition: { ...definition, many: false } }));
  const namer = new Namer(
    {
      lookup: { ...lookup, chain: single },
      documentFacts,
      searchScope: it.searchScope,
      lost: { ...lost, wanted: { ...lost.wanted, many: false } },
    },
    search,
  );
  const { probability = 0 } = ranked[0] ?? {};
  const isKnown = lost.recordedLink?.isSamePage === true && probability >= PROBABILITY.confident;
  const suggestionFor = async (item: Item, isFirst: boolean): Promise<Replacement> => {
    const isShownTwice = rivals.slice(0, 200).some((other) => other !== item && readAlike(other, item));
    const known = { isConfident: isFirst && isKnown, isShownTwice };
    const hasLookAlike = all.some((other) => other !== item && looksOf(other) === looksOf(item));
    const shown = rivals.length === 1 && all.length > 1 ? await onlyVisible(it) : undefined;
    const kept = shown && replacementOf(it, item, shown.calls, shown.element, known);
    // A link that asked only for a sort of element, and now has namesakes, is better off with a name.
    if (kept && (hasLookAlike || !isNameless(lost.wanted))) return kept;
    const picked = changeLast(chain, refinements.nth(lastOf(chain).definition, all.indexOf(item)));
    return (
      (await namer.name(item, known, { byPosition: false })) ??
      kept ??
      replacementOf(it, item, dataOf(lastOf(picked).definition), locate(root, picked), known)
    );
  };
  const sound = ranked.filter(({ item }) => brokenTextOf(item, lost) === undefined);
  return {
    probability,
    isConfident: isKnown,
    suggestions: await Promise.all(sound.map(({ item }, place) => suggestionFor(item, place === 0))),
  };
}
