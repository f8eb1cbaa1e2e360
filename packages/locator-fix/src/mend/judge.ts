import type { TestReport } from "../run/results";
import { isSameCode, strategyOfCode } from "../source/parts";
import type { Change } from "./plan";
import type { Mend } from "./propose";

// Which edits stay. These functions look at results alone, and run nothing.

export type Judged = Pick<Change, "codes" | "isSure">;
export type Result = Pick<TestReport, "status"> & {
  links: Pick<TestReport["links"][number], "code" | "above" | "passage">[];
  uses: Pick<TestReport["uses"][number], "code" | "isFound" | "isSilent" | "hasFailedSilentCheck" | "checksAfter">[];
};

export const isRed = ({ status }: Pick<Result, "status">): boolean => status === "failed" || status === "notRun";

const has = ({ codes }: Judged, code: string): boolean => codes.some(({ link }) => isSameCode(link, code));

/** Whether a test stops at a link that a change made, or below one. */
export const stopsAt = (change: Judged, { links }: Result): boolean =>
  links.some(({ code, above }) => [code, ...above].some((each) => has(change, each)));

/** Whether a test fails now that a check, which could not fail on the dead link, has an element again. */
export function isExposedBy(change: Judged, test: Result): boolean {
  const twins = { ...change, codes: change.codes.filter(({ isTwin }) => isTwin) };
  const isAlive = ({ code, isSilent, isFound, hasFailedSilentCheck }: Result["uses"][number]): boolean =>
    has(twins, code) && (hasFailedSilentCheck === true || (isSilent && isFound));
  return test.status === "failed" && !test.links.some(({ code }) => has(change, code)) && test.uses.some(isAlive);
}

/** Whether a test shows that a change was right. That the next step was merely reached does not: any element can be clicked. */
export function bearsOut(change: Judged, test: Result): boolean {
  const matched = test.uses.filter(({ code, checksAfter }) => checksAfter !== undefined && has(change, code));
  if (matched.length > 0 && (test.status === "passed" || matched.some(({ checksAfter = 0 }) => checksAfter > 0)))
    return true;
  if (!change.isSure || test.status !== "failed") return false;
  const later = test.links.filter(({ code }) => !has(change, code));
  const isBelow = later.some(({ above }) => above.some((code) => has(change, code)));
  return isBelow || (matched.length > 0 && (later.length > 0 || isExposedBy(change, test)));
}

/**
 * Whether the edits may have broken a test. One that never ran in full before is suspect only if it stops at an edit.
 *
 * @param before The test in the first run.
 */
export function mayBeHarmed(changes: readonly Judged[], before: Result, now: Result): boolean {
  if (!isRed(now) || changes.some((change) => isExposedBy(change, now))) return false;
  const isUntried =
    before.status === "notRun" || before.links.some(({ passage }) => passage === "cutShort" || passage === "wentOn");
  const stopsAtEdit = changes.some((change) => now.links.some(({ code }) => has(change, code)));
  return before.status === "passed" || (isUntried && stopsAtEdit);
}

type Edited = Pick<Mend, "key" | "to"> & { literal?: unknown };

/**
 * Whether a test's result still holds, now that the files have other edits than it ran with. Taking an edit back changes
 * nothing for a test that never used its link, unless it was in a literal that other links may share.
 */
export function stillHolds({ uses }: Result, ranWith: readonly Edited[], now: readonly Edited[]): boolean {
  const lacks = (edits: readonly Edited[]) => (edit: Edited) => !edits.some(({ key }) => key === edit.key);
  const isUsed = ({ to }: Edited): boolean =>
    uses.some(({ code }) => isSameCode(strategyOfCode(code), strategyOfCode(to)));
  const mayMatter = (edit: Edited): boolean => uses.length === 0 || edit.literal !== undefined || isUsed(edit);
  return !now.some(lacks(ranWith)) && !ranWith.filter(lacks(now)).some(mayMatter);
}
