import type { Locator } from "@playwright/test";
import {
  changeDefinition,
  createDefinition,
  createStrategy,
  locate,
  originOf,
  pageOf,
  type Chain,
  type LocatorTree,
  type Resolution,
} from "@pomkit/locator-registry/core";
import { codeOf, parseLocator } from "../plain/parse";
import { plainTree } from "../plain/plain-tree";
import { selectorOf } from "./engine";
import type { Settled } from "./settled";

/** A link to keep a record of. */
export interface Subject {
  key: string;
  tree: LocatorTree;
  chain: Chain;
}

/** A locator that reports its elements, with what each of its links is to be recorded as. */
export interface Marked {
  locator: Locator;
  subjects: Subject[][];
}

/** A capture changes which element a chain stands for, and `locateOnlyVisible` treats a last filter specially. */
const UNMARKABLE = /locator\('\*[\w:-]+=|visible: false/;

const subjectOf = (tree: LocatorTree, chain: Chain, code: string): Subject => ({
  key: JSON.stringify([tree.label, chain.at(-1)?.name, code]),
  tree,
  chain,
});

/** Puts the recording engine after each link of a locator. */
export class Marker {
  readonly #resolved = new WeakMap<object, Map<string, Resolution>>();

  /** A Locator does not know the path that it came from, so paths are found again by their code. */
  resolved(resolution: Resolution): void {
    const page = pageOf(resolution.root);
    const byCode = this.#resolved.get(page) ?? new Map<string, Resolution>();
    this.#resolved.set(page, byCode.set(locate(resolution.root, resolution.chain).toString(), resolution));
  }

  /** `undefined` if there is nothing new to record, or the locator cannot be taken apart. */
  mark(locator: Locator, call: number, isKnown: (key: string) => boolean, settled: Settled): Marked | undefined {
    const code = codeOf(locator);
    const parsed = UNMARKABLE.test(code) ? undefined : parseLocator(code, originOf(locator));
    if (!parsed) return undefined;
    const { root, chain } = parsed;
    const codes = chain.map((_, index) => locate(root, chain.slice(0, index + 1)).toString());
    const byCode = this.#resolved.get(locator.page());
    const own = byCode?.get(code) ?? codes.map((each) => byCode?.get(each)).findLast(Boolean);
    const owned = (own?.chain ?? []).flatMap((_, index, links) => {
      const upTo = links.slice(0, index + 1);
      return own ? [{ upTo, tree: own.tree, code: locate(own.root, upTo).toString() }] : [];
    });
    const firstOwned = codes.findIndex((each) => owned.some((link) => link.code === each));
    const tree = plainTree(parsed);
    const subjects = codes.map((each, index) => {
      // A chain that the test took further is diagnosed as a plain one, and so is the Locator that a component is in.
      const isPlain = !byCode?.has(code) || index < firstOwned;
      return [
        ...owned.filter((link) => link.code === each).map((link) => subjectOf(link.tree, link.upTo, each)),
        ...(isPlain ? [subjectOf(tree, chain.slice(0, index + 1), each)] : []),
      ].filter(({ key }) => !isKnown(key));
    });
    if (subjects.every((each) => each.length === 0)) return undefined;

    const links = chain.flatMap(({ name, definition }, index) => {
      const isLast = index === chain.length - 1 || definition.frame === true;
      const mine = subjects[index] ?? [];
      if (mine.length === 0 && !isLast) return [{ name, definition }];
      const isMany = mine.some((subject) => subject.chain.some((link) => link.definition.many));
      const settledOn = settled.pagesOf(mine.map(({ key }) => key));
      const selector = selectorOf({ call, index, isLast, isMany, isKnown: mine.length === 0, settledOn });
      const marker = changeDefinition(createDefinition(createStrategy("locator", selector)), {
        frame: definition.frame,
      });
      return [
        { name, definition: changeDefinition(definition, { frame: false }) },
        { name, definition: marker },
      ];
    });
    const [marked, description] = [locate(root, links), locator.description()];
    return { locator: description ? marked.describe(description) : marked, subjects };
  }
}
