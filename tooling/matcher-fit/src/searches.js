import { WordIndex } from "@pomkit/matcher";
import { linkFacts } from "@pomkit/page-reader";

/**
 * Gives a function that makes a stored search of a page one that the matcher takes. Its second argument leaves out the
 * recording, or the rest of the page object as a plain Locator does.
 */
export function searchesOn({ facts, others }) {
  const wordIndex = new WordIndex(linkFacts(facts));
  const itemsOf = (keys) => keys?.map((key) => wordIndex.items[key]);
  const setOf = (keys) => keys && new Set(itemsOf(keys));
  return (stored, { isRecorded = true, isPlain = stored.isPlain } = {}) => {
    const record = isRecorded ? stored.record : undefined;
    const below = stored.below.map((link) => ({
      ...link,
      record: record && link.record,
      matches: itemsOf(link.matches),
    }));
    return {
      wordIndex,
      record,
      wanted: isPlain ? { ...stored.wanted, pathWords: [] } : stored.wanted,
      others: record && others,
      siblings: isPlain || record ? undefined : stored.siblings,
      below: isPlain ? below.slice(0, 1) : below,
      parents: setOf(stored.parents),
      unchanged: setOf(stored.unchanged),
      unfiltered: setOf(stored.unfiltered),
      claimed: isPlain ? undefined : setOf(stored.claimed),
      among: itemsOf(stored.among),
    };
  };
}
