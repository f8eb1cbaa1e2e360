import type { Locator } from "@playwright/test";
import {
  entersFrame,
  formatStep,
  isAnyFrame,
  isLocator,
  locate,
  pageOf,
  refinements,
  type Chain,
  type Definition,
} from "@pomkit/locator-registry/core";
import { gistOf } from "@pomkit/runtime";
import { changeLast, includingHidden, isPlain, lastOf, staysInside } from "../locators/chains";
import type { Probe } from "../page/probe";
import { matches } from "../results/text";
import { withObstacle } from "./obstacles";
import { ROOT, type Examination, type Finding, type Lookup } from "./types";

/** Counts the lookup's chain, or the start of it, as Playwright does. */
function count({ probe, root, chain: whole }: Lookup, chain: Chain): Promise<number> {
  // `frameLocator()` stands for every frame, and is no element to count.
  if (isAnyFrame(lastOf(chain).definition.strategy)) return Promise.resolve(1);
  const locator = locate(root, chain);
  return chain.length < whole.length ? probe.countParent(locator) : probe.count(locator);
}

const isFrameElement = (definition: Definition): boolean => entersFrame(definition) && !isAnyFrame(definition.strategy);

/** Runs in the page. Not Playwright's test of visibility, which also fails a wrapper that merely has no size. */
function areAllHidden(elements: Element[]): boolean {
  const isHidden = (element: Element): boolean =>
    element.closest("[aria-hidden=true]") !== null ||
    (getComputedStyle(element).display !== "contents" && !element.checkVisibility({ visibilityProperty: true }));
  return elements.length > 0 && elements.every(isHidden);
}

/** Runs in the page. Whether the elements are all in view, and assistive technology is not kept from them. */
function areAllShown(elements: Element[]): boolean {
  const isMuted = (element?: Element): boolean =>
    element !== undefined &&
    (element.closest("[aria-hidden=true], [inert]") !== null ||
      isMuted((element.getRootNode() as Partial<ShadowRoot>).host));
  return elements.every((element) => element.checkVisibility({ visibilityProperty: true }) && !isMuted(element));
}

async function areHidden(probe: Probe, locator: Locator): Promise<boolean> {
  const all = (await probe.count(locator)) > 0 ? locator : locator.filter({ visible: false });
  return probe.ask(all, (elements) => elements.evaluateAll(areAllHidden));
}

/** An element is hidden, and the link to blame is the outermost one that is. */
async function blameHidden({ probe, root }: Lookup, chain: Chain): Promise<Finding> {
  const all = includingHidden(chain);
  const isHidden = async (index: number): Promise<boolean> =>
    !isAnyFrame(lastOf(all.slice(0, index + 1)).definition.strategy) &&
    areHidden(probe, locate(root, all.slice(0, index + 1)));
  let index = chain.length - 1;
  while (index > 0 && !chain[index]?.definition.portal && (await isHidden(index - 1))) index--;
  return { index, fault: "hidden" };
}

/** The first link with no match, among those that the last one depends on. */
function firstEmptyLink(chain: Chain, counts: number[]): number {
  let index = chain.length - 1;
  for (;;) {
    const before = chain.slice(0, index);
    const parent = chain[index]?.definition.portal
      ? before.findLastIndex((link) => entersFrame(link.definition))
      : index - 1;
    if (counts[parent] !== 0) return index;
    index = parent;
  }
}

async function blameEmpty(lookup: Lookup, index: number): Promise<Finding> {
  const chain = lookup.chain.slice(0, index + 1);
  const { root, probe } = lookup;
  const startsAtRoot = index === 0 && !lastOf(chain).definition.portal;
  if (startsAtRoot && isLocator(root) && (await probe.countParent(root)) === 0)
    return { index: ROOT, fault: "missing", detail: root.toString() };
  const usesRoles = chain.some(({ definition }) => definition.strategy.kind === "getByRole");
  if (usesRoles && (await count(lookup, includingHidden(chain))) > 0) {
    // A hidden span is part of a name only for `includeHidden`. The control around it is in view, under another name.
    const isRenamed = await probe.ask(locate(root, includingHidden(chain)), (all) => all.evaluateAll(areAllShown));
    const isUnpicked = lastOf(chain).definition.steps.length === 0;
    return isRenamed && isUnpicked ? { index, fault: "missing" } : blameHidden(lookup, chain);
  }
  // Under `locateOnlyVisible`, a hidden element is no match, and no index counts it.
  const unpicked = changeLast(chain, { steps: lastOf(chain).definition.steps.filter(({ kind }) => kind !== "nth") });
  const all = locate(root, includingHidden(unpicked));
  if ((await probe.count(all)) === 0 && (await probe.count(all.filter({ visible: false }))) > 0)
    return blameHidden(lookup, chain);
  const { steps } = lastOf(chain).definition;
  for (const [position, step] of [...steps.entries()].reverse()) {
    const before = await count(lookup, changeLast(chain, { steps: steps.slice(0, position) }));
    if (before === 0) continue;
    return { index, fault: "filtered", detail: `${formatStep(step)} leaves none of ${matches(before)}` };
  }
  return { index, fault: "missing" };
}

/** The outermost link where the matches part ways. A link with several matches is innocent if one of them holds all. */
async function blameSeveral(lookup: Lookup, counts: number[]): Promise<Finding> {
  const { chain } = lookup;
  for (const [index, link] of chain.slice(0, -1).entries()) {
    const rest = chain.slice(index + 1);
    if ((counts[index] ?? 0) < 2 || !staysInside(chain.slice(index))) continue;
    const holding = refinements.first(refinements.filter(link.definition, { has: { chain: rest, from: "match" } }));
    const inFirst = await count(lookup, [...changeLast(chain.slice(0, index + 1), holding), ...rest]);
    if (inFirst < (counts.at(-1) ?? 0)) return { index, fault: "ambiguous" };
  }
  return { index: chain.length - 1, fault: "ambiguous" };
}

/** Playwright refused a link. Unless its selector is malformed, the trouble is with the page and not the link. */
function blameRefusal({ root }: Lookup, index: number, error: Error): Finding {
  if ("code" in error || pageOf(root).isClosed() || !/selector|xpath|<iframe> was expected/i.test(error.message))
    throw error;
  return { index, fault: "invalid", detail: gistOf(error) };
}

async function blameLinks(lookup: Lookup): Promise<Examination> {
  const { chain, probe, root, tree } = lookup;
  const answers = await Promise.allSettled(chain.map((_, index) => count(lookup, chain.slice(0, index + 1))));
  const counts = answers.map((answer) => (answer.status === "fulfilled" ? answer.value : 0));
  const examined = (finding?: Finding): Examination => ({ chain, counts, finding, isPlain: isPlain(tree) });
  // An action enters a frame only if there is just one.
  const doubled = chain
    .slice(0, -1)
    .findIndex(({ definition }, index) => entersFrame(definition) && (counts[index] ?? 0) > 1);
  if (doubled >= 0) return examined({ index: doubled, fault: "ambiguous" });
  for (const [index, answer] of answers.entries()) {
    if (answer.status === "rejected") return examined(blameRefusal(lookup, index, answer.reason as Error));
  }
  if (counts.at(-1) === 0) return examined(await blameEmpty(lookup, firstEmptyLink(chain, counts)));
  if (counts.at(-1) !== 1) return examined(await blameSeveral(lookup, counts));
  const locator = locate(root, chain);
  const frames = chain.flatMap(({ definition }, index) =>
    isFrameElement(definition) ? [locate(root, chain.slice(0, index + 1))] : [],
  );
  const visible = await Promise.all(
    [locator, ...frames].map((element) => probe.count(element.filter({ visible: true }))),
  );
  if (!visible.includes(0)) return examined();
  const hiddenFrame = chain.filter(({ definition }) => isFrameElement(definition))[visible.slice(1).indexOf(0)];
  return examined(await blameHidden(lookup, hiddenFrame ? chain.slice(0, chain.indexOf(hiddenFrame) + 1) : chain));
}

/** Counts every link's matches, and finds the link to blame, or the cause where no link is at fault. */
export async function blame(lookup: Lookup): Promise<Examination> {
  return withObstacle(lookup, await blameLinks(lookup));
}
