import { formatDefinition, formatStrategy, isLocator, operandsOf } from "@pomkit/locator-registry/core";
import type { Chain } from "@pomkit/locator-registry/core";
import { isPlain } from "./chains";
import { pageKey } from "./memory/record";
import type { LinkFacts, Origin, UsedLink } from "./protocol";
import type { Observer } from "./observer/observer";
import { portable } from "./observer/places";
import { makingOf, type Making } from "./observer/private/locators";
import { layersOf, subjectOf, type Subject } from "./observer/subject";
import { isSilent, type Use } from "./observer/use";

const PLAYWRIGHT = /[/\\]node_modules[/\\]playwright(-core)?[/\\]/;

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
    owner: isPlain(tree) ? undefined : tree.label,
    path: name,
    code: formatDefinition(definition),
    within: chain
      .slice(0, index)
      .map((link) => formatStrategy(link.definition.strategy))
      .join("."),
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

/** What only `pomkit-fix` knows about a use. */
export interface Insight {
  /** Whether a link is known to have matched, where the call's answer does not show it. */
  hasMatched?: (use: Use, code: string) => boolean;
  /** Whether a successor stood in for a link. */
  wasReplaced?: (use: Use, code: string) => boolean;
  /** When the test first did what its source does not say. */
  departedAt?: number;
}

/** Every link that a test used, once for each place that made it and each page. */
export function usedLinksOf({ uses, checks }: Observer, rootDir: string, insight: Insight = {}): UsedLink[] {
  const { hasMatched, wasReplaced, departedAt = Infinity } = insight;
  const checksAtEnd = uses.find(({ startedAt }) => startedAt >= departedAt)?.checksBefore ?? checks;
  const links = new Map<string, UsedLink>();
  const note = (use: Use, subject: Subject, isOperand: boolean): void => {
    for (const [index, { definition }] of subject.chain.entries()) {
      for (const operand of operandsAt(subject, index)) for (const layer of layersOf(operand)) note(use, layer, true);
      if (index < subject.inherited) continue;
      const facts = factsOf(subject, index, use, rootDir);
      const key = JSON.stringify(facts);
      const strategy = formatStrategy(definition.strategy);
      const link = links.get(key) ?? { ...facts, strategy, isFound: false, isSilent: false, isOperand };
      links.set(key, link);
      // One side of an `or` can be dead while the call passes.
      const isEither = subject.chain
        .slice(index)
        .some((each) => each.definition.steps.some(({ kind }) => kind === "or"));
      const isQuiet = isOperand || isEither || isSilent(use);
      const isFound = use.outcome === "found" && !isOperand && !isEither && !wasReplaced?.(use, facts.code);
      link.isFound ||= isFound || hasMatched?.(use, facts.code) === true;
      link.isSilent ||= isQuiet;
      link.isOperand &&= isOperand;
      if (isQuiet && use.outcome === "failed") link.hasFailedSilentCheck = true;
      if ((isFound || (isEither && use.outcome === "found")) && use.startedAt < departedAt)
        link.checksAfter ??= checksAtEnd - use.checksBefore;
    }
  };
  for (const use of uses) {
    const subject = subjectOf(use.making);
    for (const layer of subject ? layersOf(subject) : []) note(use, layer, false);
  }
  return [...links.values()];
}
