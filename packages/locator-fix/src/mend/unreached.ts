import { groupBy } from "@pomkit/runtime";
import { copiesOf, type Copy } from "../source/copies";
import { isIgnored } from "../source/ignored";
import { partsOfCode, strategyOfCode } from "../source/parts";
import type { Project } from "../source/project";
import { marksOf } from "./marks";
import type { Break, Change, Evidence } from "./plan";

/** The places that spell a change's old link in the same kind of call, or in a silent check, and that no test came to. */
export function unreachedCopies(
  project: Project,
  change: Change,
  { uses, breaks }: Evidence,
): (Copy & { of: Break })[] {
  const isRenamed = ({ code, suggestion, fault }: Break): boolean =>
    fault !== "ambiguous" && strategyOfCode(code) !== strategyOfCode(suggestion?.code ?? "");
  return groupBy(change.breaks.filter(isRenamed), ({ code }) => strategyOfCode(code)).flatMap(([link]) => {
    const [strategy] = partsOfCode(link.code) ?? [];
    // "A button" is written in many places, and means another in each.
    if (!strategy || (marksOf([strategy]).length === 0 && link.above.length > 0)) return [];
    const reached = [...uses, ...breaks, ...[...change.mends.values()].map((mend) => mend.link)]
      .filter(({ code }) => strategyOfCode(code) === strategyOfCode(link.code))
      .flatMap(({ origins }) => origins[0]?.stack[0] ?? []);
    const isReached = ({ file, offset }: Copy): boolean =>
      reached.some((place) => place.line === file.lineAt(offset) && project.isAt(place.file, file)) ||
      [...change.mends.values()].some((mend) => mend.file === file && file.lineAt(mend.offset) === file.lineAt(offset));
    return copiesOf(project, strategy, link.owner === undefined)
      .filter(
        ({ isSilent, isDirect }) =>
          isSilent || change.breaks.some(({ origins }) => !!origins[0]?.isDirect === isDirect),
      )
      .filter((copy) => !isReached(copy) && !isIgnored(copy))
      .map((copy) => ({ ...copy, of: link }));
  });
}
