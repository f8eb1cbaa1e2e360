// Asks the page for all that the matcher goes by.
import { isInScope, isNameless, type Search } from "@pomkit/matcher";
import type { Item } from "@pomkit/page-reader";
import { changeLast, isMarked, lastOf } from "../chains";
import { matchesByRole } from "./by-role";
import { matchesOf, type Case } from "./case";
import type { Relatives } from "./relatives";

/** A link that matches more than this elsewhere does not describe one element. */
const MAX_NAMESAKES = 20;

/** @param isFiltered The link's strategy has matches, and its filter or index leaves none. */
export async function searchOf(it: Case, relatives: Relatives, isFiltered = false): Promise<Search> {
  const { scene, lost, patient } = it;
  const { wanted, record, recollection } = lost;
  const [below, unfiltered] = await Promise.all([
    relatives.below(scene),
    isFiltered ? matchesOf(it, changeLast(patient.chain, { steps: [] })) : undefined,
  ]);
  const others = recollection?.others;
  const siblings = record ? undefined : relatives.siblings();
  return { ...scene, wanted, record, others, siblings, below, unfiltered: unfiltered && new Set(unfiltered) };
}

/** What the same link matches in the whole document. */
async function namesakesOf(it: Case, isParent: boolean): Promise<Item[]> {
  const { chain } = it.patient;
  // "The checkbox" of a repeated row is not some other checkbox on the page.
  if (!it.scene.parents || (isNameless(it.lost.wanted) && !isParent && isMarked(chain, "many"))) return [];
  const steps = lastOf(chain).definition.steps.filter(({ kind }) => kind !== "nth");
  const anywhere = changeLast(chain, { portal: true, steps });
  return matchesByRole(lastOf(anywhere).definition, it.scene.lexicon.items) ?? matchesOf(it, anywhere);
}

/**
 * Adds what takes further queries, which a confident match makes needless.
 *
 * @param likeliest The elements to ask the other links about.
 */
export async function widened(it: Case, relatives: Relatives, search: Search, likeliest: readonly Item[]): Promise<Search> {
  const namesakes = await namesakesOf(it, (search.below?.length ?? 0) > 0);
  const outside = namesakes.filter((item) => !isInScope(search, item));
  const unchanged = outside.length > 0 && outside.length <= MAX_NAMESAKES ? outside : [];
  const claimed = await relatives.claimed([...likeliest, ...unchanged]);
  return { ...search, claimed, unchanged: new Set([...(search.unchanged ?? []), ...unchanged]) };
}
