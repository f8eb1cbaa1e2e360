import type { LinkFacts } from "@pomkit/fix-protocol";
import { hasSameStrategy, keyOf, strategyOf } from "@pomkit/locator-data";
import { groupBy } from "@pomkit/runtime";
import { copiesOf, type Copy } from "../source/copies";
import { isIgnored } from "../source/ignored";
import { partsOfData } from "../source/parts";
import type { Project } from "../source/project";
import type { Change, Target } from "./change";
import type { Evidence } from "./evidence";
import { marksOf } from "./marks";

export type UnreachedCopy = Copy & { of: Target };

/** The places that spell a change's old link in the same kind of call, or in a silent check, and that no test came to. */
export function unreachedCopies(project: Project, change: Change, { uses, breaks }: Evidence): UnreachedCopy[] {
  const isRenamed = ({ locator, to, fault }: Target): boolean => fault !== "ambiguous" && !hasSameStrategy(locator, to);
  const mends = [...change.mends.values()];
  return groupBy(change.breaks.filter(isRenamed), ({ locator }) => keyOf(strategyOf(locator))).flatMap(([link]) => {
    const [strategy] = partsOfData(link.locator);
    // "A button" is written in many places, and means another in each.
    if (!strategy || (marksOf(strategyOf(link.locator)).length === 0 && link.above.length > 0)) return [];
    const reached = [...uses, ...breaks, ...mends.map((mend) => mend.link)]
      .filter(({ locator }) => hasSameStrategy(locator, link.locator))
      .flatMap(({ origins }) => origins[0]?.stack[0] ?? []);
    const isReached = ({ file, offset }: Copy): boolean =>
      reached.some((place) => place.line === file.lineAt(offset) && project.isAt(place.file, file)) ||
      mends.some((mend) => mend.file === file && file.lineAt(mend.offset) === file.lineAt(offset));
    return copiesOf(project, strategy, link.owner === undefined)
      .filter(
        ({ isSilent, isDirect }) =>
          isSilent || change.breaks.some(({ origins }) => !!origins[0]?.isDirect === isDirect),
      )
      .filter((copy) => !isReached(copy) && !isIgnored(copy))
      .map((copy) => ({ ...copy, of: link }));
  });
}

/** A copy as the link that a test would make of it. */
export function linkOfCopy({ file, offset, isDirect, of: { owner, path, locator, page } }: UnreachedCopy): LinkFacts {
  const place = file.placeAt(offset);
  const [value] = locator[0]?.args ?? [];
  const selector = isDirect && typeof value === "string" ? value : undefined;
  const origins = [{ stack: [place], selector, isDirect }];
  return { owner, path, page, locator: strategyOf(locator), above: [], origins, source: place };
}
