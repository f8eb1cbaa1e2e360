// Which edits stay. These functions look at results alone, and run nothing.
import type { BrokenLink, UsedLink } from "@pomkit/fix-protocol";
import { isSameLocator, type LocatorData } from "@pomkit/locator-data";
import type { Change } from "../plan/change";
import type { TestReport } from "../run/results";

export type Judged = Pick<Change, "links" | "isConfident"> & {
  breaks?: Pick<Change["breaks"][number], "locator" | "step" | "stack">[];
} & { answer?: Pick<NonNullable<Change["answer"]>, "by"> };
type Use = Pick<UsedLink, "locator" | "isFound" | "isSilent" | "hasFailedSilentCheck" | "firstMatch">;
export type Result = Pick<TestReport, "status" | "error"> & {
  links: Pick<BrokenLink, "locator" | "above" | "progress" | "call" | "choices" | "stack">[];
  uses?: Use[];
};

export const isRed = ({ status }: Pick<Result, "status">): boolean => status === "failed" || status === "notRun";

/** Whether a link is one that a change makes. */
export const makes = ({ links }: Pick<Judged, "links">, link: LocatorData): boolean =>
  links.some(({ locator }) => isSameLocator(locator, link));

/** Whether a test stops at a link that a change made, or below one. */
export const stopsAt = (change: Judged, { links }: Result): boolean =>
  links.some(({ locator, above }) => [locator, ...above].some((each) => makes(change, each)));

/** Whether a test fails now that a check, which could not fail on the dead link, has an element again. */
export function isExposedBy(change: Judged, { status, error, links, uses = [] }: Result): boolean {
  const checks = { links: change.links.filter(({ isSilentCheck }) => isSilentCheck) };
  const isAlive = ({ locator, isSilent, isFound, hasFailedSilentCheck }: Use): boolean =>
    makes(checks, locator) && (hasFailedSilentCheck === true || (isSilent && isFound));
  const hasFailed = status === "failed" && error !== undefined;
  return hasFailed && !links.some(({ locator }) => makes(change, locator)) && uses.some(isAlive);
}

/** Whether a test passes with a changed flow, or stops only at another change. */
function getsPastStep({ breaks = [], ...change }: Judged, { status, error, links }: Result): boolean {
  const isAgain = ({ locator, stack, choices: [first] }: Result["links"][number]): boolean =>
    breaks.some(
      (old) =>
        old.step?.kind === first?.step?.kind &&
        isSameLocator(old.locator, locator) &&
        JSON.stringify(old.stack) === JSON.stringify(stack),
    ) ||
    (makes(change, locator) && (!first?.step || breaks.some(({ step }) => step?.kind === "confirm")));
  if (status === "passed") return true;
  if (status !== "failed" || links.some(isAgain)) return false;
  return error === undefined || links.some(({ choices: [first], progress }) => first && progress !== "wentOn");
}

/** Whether a test shows that a change was right. That the next step was merely reached does not: any element can be clicked. */
export function confirms(change: Judged, test: Result): boolean {
  if (change.breaks?.some(({ step }) => step)) return getsPastStep(change, test);
  const hasStep = ({ choices }: Result["links"][number]): boolean => choices[0]?.step !== undefined;
  // A chain of several links is right only if its last one matches.
  if (test.links.some((link) => makes(change, link.locator) && !hasStep(link)) && !change.isConfident) return false;
  const matches = (test.uses ?? []).flatMap(({ locator, firstMatch }) => (makes(change, locator) && firstMatch) || []);
  const ranToItsEnd = test.status === "passed" || (test.status === "failed" && test.error === undefined);
  if (matches.length > 0 && (ranToItsEnd || matches.some(({ checksAfter }) => checksAfter > 0))) return true;
  const wasChosen = change.answer !== undefined && change.answer.by !== "likely";
  if (!(change.isConfident || wasChosen) || test.status !== "failed") return false;
  // After a click on the wrong element, the test's next one is missing too. It then has nothing like it on the page.
  const others = test.links.filter(
    (link) => hasStep(link) || (!makes(change, link.locator) && (change.isConfident || link.choices.length > 0)),
  );
  if (others.some(({ above }) => above.some((each) => makes(change, each)))) return true;
  return matches.some(
    ({ call }) => others.some((link) => link.call > call - Number(hasStep(link))) || isExposedBy(change, test),
  );
}

/**
 * Whether the edits may have broken a test. One that never ran in full before is suspect only if it stops at an edit.
 *
 * @param before The test in the first run.
 */
export function mayBeHarmed(changes: readonly Judged[], before: Result, now: Result): boolean {
  if (!isRed(now) || changes.some((change) => isExposedBy(change, now))) return false;
  const isUntried =
    before.status === "notRun" || before.links.some(({ progress }) => progress === "cutShort" || progress === "wentOn");
  const stopsAtEdit = changes.some((change) => now.links.some(({ locator }) => makes(change, locator)));
  return before.status === "passed" || (isUntried && stopsAtEdit);
}
