import type { LiveLink, Use } from "@pomkit/fix-protocol";
import { groupBy } from "@pomkit/runtime";
import { selectorOf } from "./engine";
import type { Settled } from "./settled";

/** A link to keep a record of. */
export interface Marked {
  key: string;
  link: LiveLink;
  /** Where it ends in the user's selector. */
  end: number;
}

const ENTERS_FRAME = " >> internal:control=enter-frame";
/** A capture changes which element a selector's parts stand for, and `locateOnlyVisible` treats a last `visible` specially. */
const UNMARKABLE = /(^|>>)\s*\*[\w:-]+=|visible=false/;

function markedOf(link: LiveLink, selector: string): Marked[] {
  const own = link.selector();
  // A portal's parents are not in its selector.
  if (own === undefined || !selector.startsWith(own)) return [];
  return [{ key: JSON.stringify([link.owner, link.path, own]), link, end: own.length }];
}

/**
 * The user's own selector, with the recording engine after each link. `undefined` if there is nothing new to record,
 * or the engine would change a match.
 *
 * @returns The links too, grouped by the engine that stands after them.
 */
export function mark(
  use: Use,
  linksOfUse: readonly LiveLink[],
  call: number,
  isKnown: (key: string) => boolean,
  settled: Settled,
): { selector: string; links: Marked[][] } | undefined {
  const { selector } = use.making;
  const all = UNMARKABLE.test(selector) ? [] : linksOfUse.flatMap((link) => markedOf(link, selector));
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
    const isMany = (index === groups.length - 1 && !use.isStrict) || mine.some(({ link }) => link.isMany);
    const settledOn = settled.pagesOf(mine.map(({ key }) => key));
    // What a check for absence sees on its way is a matter of timing.
    const isIgnored = mine.length === 0 || use.want === "nothing";
    marked += `${selector.slice(done, end)} >> ${selectorOf({ call, index, isLast, isMany, isKnown: isIgnored, settledOn })}`;
    done = end;
  }
  return { selector: marked + selector.slice(done), links };
}
