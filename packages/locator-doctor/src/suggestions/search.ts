// Asks the page for all that the matcher goes by.
import { isInScope, isNameless, type Search } from "@pomkit/matcher";
import type { Item } from "@pomkit/page-reader";
import { changeLast, isMarked, lastOf } from "../locators/chains";
import { matchesByRole } from "./by-role";
import { matchesOf, type LinkOnPage } from "./link-on-page";
import type { OtherLinks } from "./other-links";

/** A link that matches more than this elsewhere does not describe one element. */
const MAX_NAMESAKES = 20;

/** @param isFiltered The link's strategy has matches, and its filter or index leaves none. */
export async function searchOf(it: LinkOnPage, otherLinks: OtherLinks, isFiltered = false): Promise<Search> {
  const { searchScope, lost, lookup } = it;
  const { wanted, record, recordedLink } = lost;
  const [below, unfiltered] = await Promise.all([
    otherLinks.below(searchScope),
    isFiltered ? matchesOf(it, changeLast(lookup.chain, { steps: [] })) : undefined,
  ]);
  const others = recordedLink?.others;
  const siblings = record ? undefined : otherLinks.siblings();
  return { ...searchScope, wanted, record, others, siblings, below, unfiltered: unfiltered && new Set(unfiltered) };
}

/** What the same link matches in the whole document. */
async function namesakesOf(it: LinkOnPage, isParent: boolean): Promise<Item[]> {
  const { chain } = it.lookup;
  // "The checkbox" of a repeated row is not some other checkbox on the page.
  if (!it.searchScope.parents || (isNameless(it.lost.wanted) && !isParent && isMarked(chain, "many"))) return [];
  const steps = lastOf(chain).definition.steps.filter(({ kind }) => kind !== "nth");
  const anywhere = changeLast(chain, { portal: true, steps });
  return matchesByRole(lastOf(anywhere).definition, it.searchScope.wordIndex.items) ?? matchesOf(it, anywhere);
}

/**
 * Adds what takes further queries, which a confident match makes needless.
 *
 * @param likeliest The elements to ask the other links about.
 */
export async function widened(
  it: LinkOnPage,
  otherLinks: OtherLinks,
  search: Search,
  likeliest: readonly Item[],
): Promise<Search> {
  const namesakes = await namesakesOf(it, (search.below?.length ?? 0) > 0);
  const outside = namesakes.filter((item) => !isInScope(search, item));
  const unchanged = outside.length > 0 && outside.length <= MAX_NAMESAKES ? outside : [];
  const claimed = await otherLinks.claimed([...likeliest, ...unchanged]);
  return { ...search, claimed, unchanged: new Set([...(search.unchanged ?? []), ...unchanged]) };
}
