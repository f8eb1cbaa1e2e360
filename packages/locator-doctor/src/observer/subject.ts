import type { Locator } from "@playwright/test";
import { isLocator, locate, type Chain, type LocatorTree, type Root } from "@pomkit/locator-registry/core";
import { nameLinks } from "../locators/chains";
import { plainTree } from "../locators/plain-tree";
import { afterCall, isInAnyFrame, linksOf, type MadeLink } from "./links";
import { makingOf, type Making } from "./private/locators";

/** A locator as the links that its user wrote. */
export interface Subject {
  readonly tree: LocatorTree;
  readonly root: Root;
  readonly chain: Chain;
  /** How each link of a plain Locator was made. A path's or a component's definitions know their own lines. */
  readonly made?: readonly MadeLink[];
  /** The path that a plain Locator was chained from, or the Locator that a component is in. */
  readonly base?: Subject;
  /** How many of its first links are its base's. */
  readonly inherited: number;
}

/** Gives a subject with other links, or the same one. */
export type Revision = (subject: Subject) => Subject;

export const locatorOf = ({ root, chain }: Subject): Locator => locate(root, chain);

/** A subject and those that it rests on, from the page inward. */
export const layersOf = (subject: Subject): Subject[] => [...(subject.base ? layersOf(subject.base) : []), subject];

/** Every link as a plain one, whoever made it. */
export function plainSubjectOf(making: Making, made = linksOf(making)): Subject {
  const origin = making.frame.parentFrame() ? making.frame : making.frame.page();
  const root = isInAnyFrame(making) ? origin.frameLocator() : origin;
  const chain = nameLinks(made.map(({ definition }) => definition));
  return { tree: plainTree({ root, chain }), root, chain, made, inherited: 0 };
}

function build(making: Making, revise: Revision, revised: Set<Subject>): Subject {
  const finish = (subject: Subject): Subject => {
    const result = revise(subject);
    if (result !== subject || (subject.base && revised.has(subject.base))) revised.add(result);
    return result;
  };
  const calls: Making[] = [];
  let owned: Making | undefined = making;
  for (; owned && !owned.resolution; owned = owned.from) if (owned.method !== "describe") calls.unshift(owned);
  if (!owned?.resolution) return finish(plainSubjectOf(making));

  if (calls.length > 0) {
    const base = build(owned, revise, revised);
    const above = linksOf((revised.has(base) && makingOf(locatorOf(base))) || owned);
    return finish({ ...plainSubjectOf(making, calls.reduce(afterCall, above)), base, inherited: above.length });
  }
  const { tree, root, chain } = owned.resolution;
  const around = isLocator(root) ? makingOf(root) : undefined;
  const base = around && build(around, revise, revised);
  return finish({ tree, chain, base, root: base && revised.has(base) ? locatorOf(base) : root, inherited: 0 });
}

/**
 * The links behind a Locator: a path's or a component's if one handed it out, and else plain ones.
 *
 * @param revise Sees each layer, from the page inward. A later layer rests on what it returns.
 * @returns `undefined` if its arguments are none that a Locator could work with.
 */
export function subjectOf(making: Making, revise: Revision = (subject) => subject): Subject | undefined {
  try {
    const subject = build(making, revise, new Set());
    return subject.chain.length > 0 ? subject : undefined;
  } catch {
    return undefined;
  }
}
