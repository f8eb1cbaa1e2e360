import { doubtsFor } from "@pomkit/fix-protocol";
import {
  isShown,
  match,
  PROBABILITY,
  wordCoverOf,
  wordFitOf,
  type Candidate,
  type Match,
  type Search,
} from "@pomkit/matcher";
import type { Item } from "@pomkit/page-reader";
import type { Finding } from "../results/finding";
import { brokenTextAmong, brokenTextOf } from "./broken-text";
import type { LinkOnPage } from "./link-on-page";
import { inAnotherFrame } from "./frames";
import { Namer } from "./naming";
import { describeOpener, mayHoldIt, openersNear } from "./opener";
import type { Lookup } from "./lookup";
import { OtherLinks } from "./other-links";
import { searchOf, widened } from "./search";

/** The other links are asked about this many of the likeliest elements. */
const CONTESTED = 24;

/** On another page, such as the login page after a redirect, a lookalike is not the element. */
function isConfidentOf({ lost: { recordedLink }, searchScope }: LinkOnPage, { choices: [first] }: Match): boolean {
  const isAtHome =
    recordedLink && (recordedLink.isSamePage || recordedLink.isOnTheWay || searchScope.parents !== undefined);
  return isAtHome === true && first !== undefined && first.probability >= PROBABILITY.confident && isShown(first.item);
}

const hasOtherWords = ({ searchScope, lost }: LinkOnPage, item: Item): boolean =>
  wordFitOf(searchScope.wordIndex, lost, item) < 0.4;

/** Nothing speaks for the element: no record, no word of the locator, and no other path that has taken one like it. */
function isGuess({ searchScope, lost }: LinkOnPage, { claimed }: Search, { item, probability }: Candidate): boolean {
  const isLeftOver = [...(claimed ?? [])].some((other) => other !== item && other.tag === item.tag);
  return probability < 0.5 && !lost.record && !isLeftOver && wordCoverOf(searchScope.wordIndex, lost, item) === 0;
}

/**
 * Looks for the element of a link that matches nothing: inside its parent, outside it, and then in the other frames.
 *
 * @param whole The lookup with the rest of the failing chain.
 * @param hidden What the link matches, where that is all hidden.
 */
export async function forNone(it: LinkOnPage, whole: Lookup, finding: Finding, hidden: Item[] = []): Promise<Finding> {
  const { lookup, documentFacts, lost } = it;
  const otherLinks = new OtherLinks(whole, lookup.chain, documentFacts);
  let search = await searchOf(it, otherLinks, finding.fault === "filtered");
  search.unchanged = new Set(hidden);
  let found = match(search);
  if (!isConfidentOf(it, found)) {
    search = await widened(
      it,
      otherLinks,
      search,
      found.ranked.slice(0, CONTESTED).map(({ item }) => item),
    );
    found = match(search);
  }
  const offered = found.choices.filter(({ item }) => !mayHoldIt(it.searchScope, lost, item) && !hidden.includes(item));
  const choices = offered.every((choice) => isGuess(it, search, choice)) ? [] : offered;
  const [first] = choices;
  const isConfident = first === found.choices[0] && isConfidentOf(it, found);

  const brokenText = brokenTextAmong(
    lost,
    found.ranked.map(({ item }) => item),
    first?.item,
  );
  if (brokenText !== undefined) return { ...finding, suggestions: [], removed: false, brokenText };
  const namer = new Namer(it, search);
  const best = first && (await namer.name(first.item, { isConfident }));
  // An automatic edit needs no second choice.
  const others = best && doubtsFor(best, "action").length === 0 ? [] : choices.slice(1);
  const sound = others.filter(({ item }) => brokenTextOf(item, lost) === undefined);
  const suggestions = [best, ...(await Promise.all(sound.map(({ item }) => namer.name(item))))].filter(
    (each) => !!each,
  );
  const isUnlike = first && !isConfident && hasOtherWords(it, first.item);
  const result = { ...finding, suggestions, probability: first?.probability, isConfident, isUnlike };
  if (first && search.unchanged?.has(first.item)) return { ...result, fault: "outside" };

  const framed = isConfident || search.unchanged?.size ? undefined : await inAnotherFrame(lookup, documentFacts);
  if (framed) return { ...result, ...framed, suggestions: [...(framed.suggestions ?? []), ...suggestions].slice(0, 3) };
  const isGone = found.none >= PROBABILITY.removed && lost.recordedLink?.isSamePage === true;
  return { ...result, removed: isGone, closedOpeners: [...new Set(openersNear(it).map(describeOpener))] };
}
