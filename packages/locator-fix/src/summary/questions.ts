import type { BrokenLink } from "@pomkit/fix-protocol";
import { printLink } from "@pomkit/locator-data";
import { groupBy } from "@pomkit/runtime";
import { whyOf, type Asked } from "../questions/asked";
import type { Question } from "../result";
import type { TestReport } from "../run/results";
import { ignoredAmong } from "../source/ignored";
import { placeOf, shortPath } from "../source/project";
import { Refusal } from "../source/refusal";
import type { Ledger } from "../verify/ledger";
import { diffOf } from "./diff";

/** A question with the tests that fail on it now. */
export type OpenQuestion = Asked & { tests: TestReport[] };

/** The question that a broken link is a part of, unless that has an answer which stands. */
export function openQuestionOf(ledger: Ledger, link: BrokenLink): Asked | undefined {
  const { plan, project } = ledger;
  if (link.isAhead || ledger.isEdited(link) || !plan.refusalOf(link)) return undefined;
  const isIgnored =
    link.choices.length === 0 &&
    ignoredAmong(
      project,
      link.origins.flatMap(({ stack }) => stack),
    );
  return isIgnored ? undefined : plan.questionOf(link);
}

export function openQuestions(ledger: Ledger, tests: readonly TestReport[]): OpenQuestion[] {
  const met = tests.flatMap((test) =>
    test.links.flatMap((link) => {
      const question = openQuestionOf(ledger, link);
      return question ? { question, test } : [];
    }),
  );
  return groupBy(met, ({ question }) => question.id).map((same) => ({
    ...same[0].question,
    tests: [...new Set(same.map(({ test }) => test))],
  }));
}

export const snapshotOf = ({ link, members }: Asked): string | undefined =>
  link.snapshot ?? members.find(({ snapshot }) => snapshot)?.snapshot;

/** A question as users get it. Its diffs are against the files as they are now. */
export function describeQuestion(ledger: Ledger, question: OpenQuestion, isWritten: boolean): Question {
  const { id, link, tests } = question;
  const isPlain = link.owner === undefined;
  const previews = question.choices.map((choice) => ({
    ...choice,
    change: ledger.plan.preview(question, choice.locator),
  }));
  const choices = previews.map(({ locator, now, change }) => {
    let diff = "";
    try {
      diff = change ? diffOf(ledger.project, [change], isWritten ? ledger.kept : []) : "";
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
    return { locator: printLink(locator, isPlain), now, diff };
  });
  const mends = [...(previews[0]?.change?.mends.values() ?? [])].filter(({ isTwin }) => !isTwin).map(placeOf);
  const [first] = mends.sort((a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line);
  const { file, line } = first ?? link.source ?? link.stack[0] ?? tests[0]?.place ?? { file: "", line: 0 };
  return {
    id,
    file: shortPath(file),
    line,
    tests: tests.map(({ title }) => title),
    locator: printLink(link.locator, isPlain),
    was: link.was,
    why: whyOf(link),
    choices,
  };
}
