import { formatDefinition, isAnyFrame, locate, type Chain, type LocatorTree } from "@pomkit/locator-registry/core";
import { groupBy } from "@pomkit/runtime";
import { isMarked, lastOf } from "../chains";
import { CAPTURE } from "../observer/links";
import { makingOf } from "../observer/private/locators";
import { layersOf, subjectOf, type Subject } from "../observer/subject";
import type { Use } from "../observer/use";
import { selectorOf } from "./engine";
import type { Settled } from "./settled";

/** A link to keep a record of. */
export interface Marked {
  key: string;
  /** Its own strategy and steps. */
  code: string;
  tree: LocatorTree;
  chain: Chain;
  /** Where it ends in the user's selector. */
  end: number;
}

const ENTERS_FRAME = " >> internal:control=enter-frame";

function linksIn({ tree, root, chain, made }: Subject, selector: string): Marked[] {
  return chain.flatMap(({ name, definition }, index) => {
    const upTo = chain.slice(0, index + 1);
    const own = made ? made[index]?.selector : makingOf(locate(root, upTo))?.selector;
    // A portal's parents are not in its selector.
    if (own === undefined || !selector.startsWith(own) || isAnyFrame(lastOf(upTo).definition.strategy)) return [];
    const key = JSON.stringify([tree.label, name, own]);
    return { key, code: formatDefinition(definition), tree, chain: upTo, end: own.length };
  });
}

/**
 * The user's own selector, with the recording engine after each link. `undefined` if there is nothing new to record,
 * or the engine would change a match.
 *
 * @returns The links too, grouped by the engine that stands after them.
 */
export function mark(
  use: Use,
  call: number,
  isKnown: (key: string) => boolean,
  settled: Settled,
): { selector: string; links: Marked[][] } | undefined {
  const { selector } = use.making;
  // `locateOnlyVisible` treats a last `visible` filter specially.
  const subject = CAPTURE.test(selector) || selector.includes("visible=false") ? undefined : subjectOf(use.making);
  const all = (subject ? layersOf(subject) : []).flatMap((layer) => linksIn(layer, selector));
  const groups = groupBy(
    all.sort((a, b) => a.end - b.end),
    ({ end }) => String(end),
  );
  const links = groups.map((group) => group.filter(({ key }) => !isKnown(key)));
  if (links.every(({ length }) => length === 0)) return undefined;

  let [marked, done] = ["", 0];
  for (const [index, [{ end }]] of groups.entries()) {
    const mine = links[index] ?? [];
    const isLast = index === groups.length - 1 || selector.startsWith(ENTERS_FRAME, end);
    if (mine.length === 0 && !isLast) continue;
    // A list that is counted, or a selector of which `page.click` takes the first match.
    const isMany = (index === groups.length - 1 && !use.isStrict) || mine.some(({ chain }) => isMarked(chain, "many"));
    const settledOn = settled.pagesOf(mine.map(({ key }) => key));
    // What a check for absence sees on its way is a matter of timing.
    const isIgnored = mine.length === 0 || use.want === "nothing";
    marked += `${selector.slice(done, end)} >> ${selectorOf({ call, index, isLast, isMany, isKnown: isIgnored, settledOn })}`;
    done = end;
  }
  return { selector: marked + selector.slice(done), links };
}
