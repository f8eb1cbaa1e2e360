import type { BrokenLink } from "@pomkit/fix-protocol";
import { printLink, printLocator, strategyOf } from "@pomkit/locator-data";
import { groupBy } from "@pomkit/runtime";
import { unreachedCopies } from "../plan/unreached";
import { whyOf } from "../questions/asked";
import type { LeftAlone } from "../result";
import type { TestReport } from "../run/results";
import { placeOf, shortPath } from "../source/project";
import { Refusal } from "../source/refusal";
import { isExposedBy } from "../verify/judge";
import type { Edits } from "../verify/edits";
import { openQuestionOf } from "./questions";

const CUT_SHORT = "Its wait was cut short, since another test had waited for it in full.";

function leftAlone(
  link: BrokenLink,
  { reason, message, place }: Refusal,
  test: TestReport,
  to = link.choices[0]?.locator,
): LeftAlone {
  const { file, line } = place ?? link.source ?? link.stack[0] ?? test.place;
  const isOffered = to && !link.choices[0]?.step && reason !== "otherPage" && reason !== "notTheLocator";
  const isCutShort = link.progress === "cutShort" && link.choices.length === 0;
  return {
    file: shortPath(file),
    line,
    path: link.path,
    reason,
    message: isCutShort ? `${message} ${CUT_SHORT}` : message,
    suggestion: isOffered ? printLink(to, link.owner === undefined) : undefined,
    tests: [test.title],
    isProbableBug:
      reason === "removed" || link.isTextBroken || /^(pageError|status)$/.test(link.cause ?? "") || undefined,
  };
}

function withoutLocator({ place, error = "", isDiagnosed, cause, title }: TestReport, isExposed: boolean): LeftAlone {
  const start = isExposed
    ? "A check that was edited with its locator fails"
    : isDiagnosed
      ? "Its locator is not broken"
      : undefined;
  const own = error.replace(/^Error: /, "");
  const message = cause
    ? `${cause}. Then the test failed: ${own}`
    : start
      ? `${start}. ${own}`
      : `The test failed on something other than a locator: ${own}`;
  return { file: shortPath(place.file), line: place.line, reason: "notTheLocator", message, tests: [title] };
}

function entriesFor(allEdits: Edits, link: BrokenLink, test: TestReport, write: boolean): LeftAlone[] {
  const refusal = allEdits.isEdited(link) ? undefined : allEdits.plan.refusalOf(link);
  if (!refusal) {
    const isExplained = !write && allEdits.plan.targetOf(link) !== undefined;
    return isExplained ? [] : [leftAlone(link, new Refusal("noSuggestion", `${link.explanation}.`), test)];
  }
  const own = leftAlone(link, refusal, test, allEdits.plan.targetOf(link));
  // An answer that was refused or taken back leaves its question open.
  const isStillOpen = refusal.reason !== "notSure" && link.choices.length > 0 && openQuestionOf(allEdits, link);
  return isStillOpen ? [own, leftAlone(link, new Refusal("notSure", whyOf(link), refusal.place), test)] : [own];
}

function leftBy(allEdits: Edits, test: TestReport, write: boolean): LeftAlone[] {
  const isExposed = allEdits.kept.some((change) => isExposedBy(change, test));
  const links = test.links.filter((link) => !link.isAhead && !(isExposed && allEdits.isEdited(link)));
  const entries = links.flatMap((link) => entriesFor(allEdits, link, test, write));
  // A test that went on past every broken link can still fail on something else.
  const hasOtherError =
    links.every(({ progress }) => progress === "wentOn") && (links.length === 0 || test.error !== undefined);
  // Where an edit was refused, a later check can fail for the same cause.
  return hasOtherError && entries.every(({ reason }) => reason === "notSure")
    ? [...entries, withoutLocator(test, isExposed)]
    : entries;
}

function takenBackIn(allEdits: Edits, tests: readonly TestReport[]): LeftAlone[] {
  const byId = new Map(tests.map((test) => [test.id, test]));
  return allEdits.takenBack.flatMap(({ breaks }) =>
    breaks.flatMap((link) => {
      const [refusal, test] = [allEdits.plan.refusalOf(link), byId.get(link.test)];
      return refusal && test ? leftAlone(link, refusal, test, link.to) : [];
    }),
  );
}

function copiesIn({ kept, project, evidence }: Edits): LeftAlone[] {
  return kept
    .flatMap((change) => unreachedCopies(project, change, evidence))
    .map((copy) => ({
      file: shortPath(copy.file.path),
      line: placeOf(copy).line,
      path: printLocator(strategyOf(copy.of.locator)),
      reason: "severalPlaces",
      message: "The same locator is edited elsewhere, but no test reached this copy.",
      suggestion: printLocator(strategyOf(copy.of.to)),
      tests: [],
    }));
}

/** All that is not edited, with one entry for each place and reason. */
export function leftIn(allEdits: Edits, tests: readonly TestReport[], write: boolean): LeftAlone[] {
  const failed = tests.filter(({ status }) => status === "failed");
  const entries = [
    ...failed.flatMap((test) => leftBy(allEdits, test, write)),
    ...takenBackIn(allEdits, tests),
    ...copiesIn(allEdits),
  ];
  return groupBy(entries, ({ file, line, path, message }) => JSON.stringify([file, line, path, message])).map(
    (same) => ({
      ...same[0],
      tests: [...new Set(same.flatMap((entry) => entry.tests))],
    }),
  );
}
