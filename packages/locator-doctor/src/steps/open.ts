// The element has moved into a closed menu, tab or disclosure.
import type { Locator } from "@playwright/test";
import type { Step } from "@pomkit/fix-protocol";
import { locate, pageOf, scopeOf } from "@pomkit/locator-registry/core";
import { isInScope, match, wordFitOf } from "@pomkit/matcher";
import { ancestorsOf, isOpener, type Item } from "@pomkit/page-reader";
import { frameOf, includingHidden, lastOf, nameLinks } from "../locators/chains";
import type { Finding, Replacement } from "../results/finding";
import { dataOf, definitionsOf } from "../locators/data";
import { change } from "../rule/edit";
import { matchesOf, findOnPage, type LinkOnPage } from "../suggestions/link-on-page";
import { Namer } from "../suggestions/naming";
import { describeOpener, openerOf, openersNear } from "../suggestions/opener";
import type { Lookup } from "../suggestions/lookup";
import { OtherLinks } from "../suggestions/other-links";
import { replacementOf } from "../suggestions/replacement";
import { searchOf, widened } from "../suggestions/search";
import { DocumentReader } from "../suggestions/document-facts";
import { firstWayTo, nameOnPage, ownWays, rowOf } from "./naming";
import { closeMenu, keyOfShown, lookInside, press } from "./pressing";

/** How much of the lost element's words one in a menu must have, and how much if the page has a look-alike in view. */
const [ENOUGH, NEARLY_ALL] = [0.6, 0.95];

interface Opener {
  name: string;
  locator: Locator;
  step: Step;
}

/** A dialog's buttons answer it, whatever they say of themselves. */
const isDialogButton = (item: Item): boolean =>
  item.ariaRole === "button" && ancestorsOf(item).some(({ ariaRole }) => /dialog$/.test(ariaRole));

async function openersFor(it: LinkOnPage): Promise<Opener[]> {
  const { root, chain } = it.lookup;
  const [page, scope] = [pageOf(root), scopeOf(root, chain)];
  const [hidden] = await it.documentFacts.parents(locate(root, includingHidden(chain)));
  const known = hidden && openerOf(it.searchScope.wordIndex.items, hidden);
  // A tab hides what the one before it showed, and so perhaps another opener.
  const near = openersNear(it).sort((a, b) => Number(a.role === "tab") - Number(b.role === "tab"));
  const items = [...new Set([...(known && isOpener(known) ? [known] : []), ...near])].filter(
    (item) => !isDialogButton(item),
  );
  const openers = items.map(async (item): Promise<Opener[]> => {
    const isInFrame = frameOf(chain) !== undefined;
    const isScoped = scope !== page && isInScope(it.searchScope, item) && (isInFrame || rowOf(item) !== undefined);
    const locator = isInFrame ? undefined : await nameOnPage(it, item);
    const inParent =
      isScoped || (locator?.length ?? 2) > 1 ? await firstWayTo(it, scope, item, ownWays(it, item)) : undefined;
    const calls = inParent ?? locator;
    if (!calls) return [];
    const element = locate(inParent ? scope : page, nameLinks(definitionsOf(calls, page)));
    return [
      {
        name: describeOpener(item),
        locator: element,
        step: { kind: "open", locator, inParent: scope === page ? undefined : inParent },
      },
    ];
  });
  return (await Promise.all(openers)).flat();
}

/** The link's element, if it is among those that have just come into view. */
async function foundAmong(
  it: LinkOnPage,
  whole: Lookup,
  fresh: Item[],
  least: number,
): Promise<Replacement | undefined> {
  const { lookup, searchScope, lost, documentFacts } = it;
  const [own, another] = await matchesOf(it, lookup.chain);
  if (own && fresh.includes(own) && (!another || lost.wanted.many || lookup.chain.length < whole.chain.length))
    return replacementOf(it, own, dataOf(lastOf(lookup.chain).definition), locate(lookup.root, lookup.chain).first());
  const otherLinks = new OtherLinks(whole, lookup.chain, documentFacts);
  const search = await widened(it, otherLinks, await searchOf(it, otherLinks), []);
  // `#export` has the words of "Export".
  const words = {
    wanted: { ...lost.wanted, text: lost.wanted.text || (lost.record ? "" : lost.wanted.identifiers.join(" ")) },
    record: lost.record,
  };
  const among = fresh.filter(
    (item) => search.unchanged?.has(item) === true || wordFitOf(searchScope.wordIndex, words, item) >= least,
  );
  // The words are on a menu's item, on its caption, and on a menu that has no other item.
  const entries = among.filter(({ ariaRole }) => /^(menuitem|button|link|option)/.test(ariaRole));
  const [first] = match({
    ...search,
    among: lost.wanted.action === "click" && entries.length > 0 ? entries : among,
  }).choices;
  return first && new Namer(it, search).name(first.item);
}

/** Presses the nearest openers in turn. Gives the finding with a step as its first suggestion, or with where it looked. */
export async function withOpener(whole: Lookup, finding: Finding): Promise<Finding> {
  const chain = whole.chain.slice(0, finding.index + 1);
  const lookup = { ...whole, chain, action: chain.length === whole.chain.length ? whole.action : undefined };
  const { probe, root } = lookup;
  const { suggestions = [] } = finding;
  const [openers, before] = await DocumentReader.during(probe, async (reader) => {
    const it = await findOnPage(lookup, reader);
    return [await openersFor(it), new Set(it.searchScope.wordIndex.shown.map(keyOfShown))] as const;
  });
  const [opened, least] = [new Set<string>(), suggestions.length > 0 && !finding.isUnlike ? NEARLY_ALL : ENOUGH];
  for (const { name, locator, step } of openers) {
    if (opened.size > 0) await closeMenu(probe, pageOf(root));
    if (!(await press(probe, locator))) continue;
    opened.add(name);
    const found = await lookInside(lookup, before, (it, fresh) => foundAmong(it, whole, fresh, least));
    if (!found) continue;
    const flow = `It is now behind ${name}, so the test must click that first`;
    const doubts = [change(`${flow}.`), ...found.doubts.filter(({ rewording }) => rewording)];
    return {
      ...finding,
      flow,
      removed: false,
      suggestions: [{ ...found, now: `${found.now}, behind ${name}`, doubts, step }, ...suggestions.slice(0, 2)],
    };
  }
  return opened.size > 0 ? { ...finding, closedOpeners: [...opened], hasLookedInside: true } : finding;
}
