import { printLocator } from "@pomkit/locator-data";
import type { FixEdit, FixResult, Question } from "../result";
import type { RunReport, TestReport } from "../run/results";
import { placeOf, shortPath } from "../source/project";
import type { Edits } from "../verify/edits";
import { diffOf } from "./diff";
import { leftIn } from "./left";

interface Runs {
  first: RunReport;
  last: RunReport;
  /** The latest result of each test. */
  tests: TestReport[];
  write: boolean;
  questions: Question[];
}

const byPlace = (a: { file: string; line: number }, b: { file: string; line: number }): number =>
  a.file.localeCompare(b.file, "en") || a.line - b.line;

const count = (tests: readonly TestReport[], wanted: TestReport["status"]): number =>
  tests.filter(({ status }) => status === wanted).length;

/** The edits that are kept. */
export function editsIn(allEdits: Edits, tests: readonly TestReport[], written: boolean): FixEdit[] {
  const titles = new Map(tests.map(({ id, title }) => [id, title]));
  const edits = allEdits.kept.flatMap(({ mends, answer }) =>
    [...mends.values()].map((mend): FixEdit => ({
      file: shortPath(mend.file.path),
      line: placeOf(mend).line,
      path: mend.link.path,
      from: printLocator(mend.link.locator),
      to: printLocator(mend.step?.kind === "drop" ? [] : (mend.step?.inParent ?? mend.step?.locator ?? mend.to)),
      step: mend.step?.kind,
      confidence: answer ? "likely" : "sure",
      answer: answer && { question: answer.question, by: answer.by, evidence: answer.evidence },
      written,
      tests: [...mend.tests].map((id) => titles.get(id) ?? id),
    })),
  );
  return edits.sort(byPlace);
}

export function summarise(allEdits: Edits, { first, last, tests, write, questions }: Runs): FixResult {
  const stuck = allEdits.stuck
    .map(placeOf)
    .map(
      ({ file, line }) =>
        `${shortPath(file)} changed during the run, so the edit at line ${line} could not be taken back.`,
    );
  return {
    version: 1,
    passed: last.passed && stuck.length === 0 && count(tests, "failed") + count(tests, "notRun") === 0,
    failed: { before: count(first.tests, "failed"), after: count(tests, "failed") },
    notRun: count(tests, "notRun") || undefined,
    partial: first.partial,
    edits: editsIn(allEdits, tests, write),
    left: leftIn(allEdits, tests, write).sort(byPlace),
    questions: questions.toSorted(byPlace),
    diff: diffOf(allEdits.project, allEdits.kept),
    errors: [...last.errors, ...stuck],
  };
}
