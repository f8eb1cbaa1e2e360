import { locate } from "@pomkit/locator-registry/core";
import { isControl, kindOfItem, PROBABILITY } from "@pomkit/matcher";
import { ancestorsOf, isInside, type Item } from "@pomkit/page-reader";
import { includingHidden } from "../locators/chains";
import type { Finding } from "../results/finding";
import type { LinkOnPage } from "./link-on-page";
import { brokenTextOf } from "./broken-text";
import { describeOpener, openerOf } from "./opener";
import { forNone } from "./missing";
import { Namer } from "./naming";
import type { Lookup } from "./lookup";
import { replacementOf } from "./replacement";
import { looksOf, onlyVisible } from "./several";

/** The visible control that has the link's words only in a hidden part of itself, where a test means to act on it. */
function controlAround({ lost: { wanted } }: LinkOnPage, hidden: Item): Item | undefined {
  if (wanted.text + wanted.content === "" || !/^(click|dblclick|tap|hover)$/.test(wanted.action ?? ""))
    return undefined;
  if (isControl(kindOfItem(hidden))) return undefined;
  return ancestorsOf(hidden)
    .slice(0, 2)
    .find((above) => above.visible && isControl(kindOfItem(above)));
}

/** Says what opens a hidden element. There is a suggestion only where a visible element may be the one that was meant. */
export async function forHidden(it: LinkOnPage, whole: Lookup, finding: Finding): Promise<Finding> {
  const { lookup, documentFacts, searchScope, lost } = it;
  const { recordedLink } = lost;
  const matches = await documentFacts.parents(locate(lookup.root, includingHidden(lookup.chain)));
  const [hidden] = matches;
  if (!hidden) return finding;

  // An index has come to pick a hidden look-alike.
  const shown = lost.wanted.index === undefined || hidden.visible ? undefined : await onlyVisible(it);
  if (shown && looksOf(shown.item) === looksOf(hidden))
    return { ...finding, suggestions: [replacementOf(it, shown.item, shown.calls, shown.element)] };

  const control = controlAround(it, hidden);
  const brokenText = control && brokenTextOf(control, lost);
  if (brokenText !== undefined) return { ...finding, fault: "missing", suggestions: [], removed: false, brokenText };
  const renamed = control && (await new Namer(it).name(control));
  if (renamed) return { ...finding, fault: "missing", suggestions: [renamed] };

  // The hidden match may be a namesake, while the recorded element has changed and is in view.
  if (recordedLink?.isSamePage && !recordedLink.record.hidden) {
    const other = await forNone(it, whole, { ...finding, fault: "missing" }, matches);
    const doubt = { kind: "match", why: "The locator still matches an element, which is hidden." } as const;
    const suggestions = other.suggestions?.map((each) => ({ ...each, doubts: [...each.doubts, doubt] })) ?? [];
    if (suggestions.length > 0 && (other.probability ?? 0) >= PROBABILITY.likely) return { ...other, suggestions };
  }

  const opener = openerOf(searchScope.wordIndex.items, hidden);
  return opener && !isInside(hidden, opener) ? { ...finding, detail: describeOpener(opener) } : finding;
}
