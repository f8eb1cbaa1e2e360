import {
  isSilent,
  type LinkFacts,
  type Origin,
  type PlacedLink,
  type UsedLink,
  type UseNotes,
} from "@pomkit/fix-protocol";
import { isLocator, operandsOf, type Chain } from "@pomkit/locator-registry/core";
import { isPlain } from "../locators/chains";
import { dataOf } from "../locators/data";
import { pageKey } from "../memory/page-key";
import type { Observer } from "../observer/observer";
import { portable } from "../observer/places";
import { makingOf, type Making } from "../observer/private/locators";
import { layersOf, subjectOf, type Subject } from "../observer/subject";
import type { Use } from "../observer/use";

const PLAYWRIGHT = /[/\\]node_modules[/\\]playwright(-core)?[/\\]/;

export function placedLinkOf({ tree, chain }: Pick<Subject, "tree" | "chain">, index: number): PlacedLink {
  const above = chain.slice(0, index + 1).map(({ definition }) => dataOf(definition));
  return { owner: isPlain(tree) ? undefined : tree.label, locator: above.pop() ?? [], above };
}

/** One link of a subject, as data that can leave the worker. */
export function factsOf({ tree, chain, made }: Subject, index: number, use: Use, rootDir: string): LinkFacts {
  const { name, definition } = chain[index] as Chain[number];
  const own = definition.source?.();
  const source = own && portable(rootDir, own);
  const originOf = (making: Making): Origin => ({
    stack: making.stack().flatMap((place) => (PLAYWRIGHT.test(place.file) ? [] : portable(rootDir, place))),
    selector: /ocator$/.test(making.method) && typeof making.args[0] === "string" ? making.args[0] : undefined,
    isDirect: (use.isDirect && making === use.making) || undefined,
  });
  return {
    ...placedLinkOf({ tree, chain }, index),
    path: name,
    origins: made?.[index]?.calls.map(originOf) ?? (source ? [{ stack: [source] }] : []),
    source,
    page: pageKey(use.url),
  };
}

/** The Locators in a call's arguments, as in `or(other)` and `filter({ hasNot })`. */
function operandsIn({ args }: Pick<Making, "args">): Subject[] {
  const values = args.flatMap((each): unknown[] => (isLocator(each) ? [each] : Object.values(Object(each) as object)));
  return values.flatMap((value) => {
    const making = makingOf(value);
    return (making && subjectOf(making)) ?? [];
  });
}

/** The subjects that one link refers to. */
function operandsAt(subject: Subject, index: number): Subject[] {
  const calls = subject.made?.[index]?.calls;
  if (calls) return calls.flatMap(operandsIn);
  const { definition } = subject.chain[index] as Chain[number];
  return [...operandsOf(definition).map(({ operand }) => operand), definition.strategy.value].flatMap((operand) =>
    typeof operand === "object" && "chain" in operand
      ? { tree: subject.tree, root: subject.root, chain: operand.chain, inherited: 0 }
      : operandsIn({ args: [operand] }),
  );
}

/** Every link that a test used, once for each place that made it and each page. */
export function usedLinksOf({ uses, checks }: Observer, rootDir: string, notes: UseNotes = {}): UsedLink[] {
  const { hasMatched, wasReplaced, departedAt = Infinity } = notes;
  const checksAtEnd = uses[departedAt]?.checksBefore ?? checks;
  const links = new Map<string, UsedLink>();
  const note = (use: Use, subject: Subject, isOperand: boolean): void => {
    for (const index of subject.chain.keys()) {
      for (const operand of operandsAt(subject, index)) for (const layer of layersOf(operand)) note(use, layer, true);
      if (index < subject.inherited) continue;
      const facts = factsOf(subject, index, use, rootDir);
      const key = JSON.stringify(facts);
      const link = links.get(key) ?? { ...facts, isFound: false, isSilent: false, isOperand };
      links.set(key, link);
      // One side of an `or` can be dead while the call passes.
      const isEither = subject.chain
        .slice(index)
        .some((each) => each.definition.steps.some(({ kind }) => kind === "or"));
      const isQuiet = isOperand || isEither || isSilent(use);
      const isFound = use.outcome === "found" && !isOperand && !isEither && !wasReplaced?.(use, facts.locator);
      link.isFound ||= isFound || hasMatched?.(facts.locator) === true;
      link.isSilent ||= isQuiet;
      link.isOperand &&= isOperand;
      if (
        use.purpose !== "action" &&
        !isOperand &&
        index === subject.chain.length - 1 &&
        use.action !== "waitForSelector"
      )
        link.isChecked = true;
      if (isQuiet && use.outcome === "failed") link.hasFailedSilentCheck = true;
      if ((isFound || (isEither && use.outcome === "found")) && use.call < departedAt)
        link.firstMatch ??= { call: use.call, checksAfter: checksAtEnd - use.checksBefore };
    }
  };
  for (const use of uses) {
    const subject = subjectOf(use.making);
    for (const layer of subject ? layersOf(subject) : []) note(use, layer, false);
  }
  return [...links.values()];
}
