import type { BrokenLink } from "@pomkit/fix-protocol";
import { printLink } from "@pomkit/locator-data";
import { groupBy } from "@pomkit/runtime";
import type { Change } from "../plan/change";
import { printSolution, solutionOf, type Solution } from "../plan/solution";
import { whyOf, type Asked } from "../questions/asked";
import type { Question } from "../result";
import type { TestReport } from "../run/results";
import { ignoredAmong } from "../source/ignored";
import { shortPath } from "../source/project";
import { Refusal } from "../source/refusal";
import type { Edits } from "../verify/edits";
import { diffOf } from "./diff";

/** A question with the tests that fail on it now. */
export type OpenQuestion = Asked & { tests: TestReport[] };

/** The question that a broken link is a part of, unless that has an answer which stands. */
export function openQuestionOf(allEdits: Edits, link: BrokenLink): Asked | undefined {
  const { plan, project } = allEdits;
  if (link.isAhead || allEdits.isEdited(link) || !plan.refusalOf(link)) return undefined;
  const isIgnored =
    link.choices.length === 0 &&
    ignoredAmong(
      project,
      link.origins.flatMap(({ stack }) => stack),
    );
  return isIgnored ? undefined : plan.questionOf(link);
}

export function openQuestions(allEdits: Edits, tests: readonly TestReport[]): OpenQuestion[] {
  const met = tests.flatMap((test) =>
    test.links.flatMap((link) => {
      const question = openQuestionOf(allEdits, link);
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

/** Where a question's locator is written. */
export function placeOfQuestion(
  { plan }: Edits,
  { link, members, tests }: OpenQuestion,
): { file: string; line: number } {
  const places = members.flatMap((member) => plan.refusalOf(member)?.place ?? []);
  const [first] = places.sort((a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line);
  const { file, line } = first ?? link.source ?? link.stack[0] ?? tests[0]?.place ?? { file: "", line: 0 };
  return { file: shortPath(file), line };
}

/**
 * What an answer would change, as a diff. It is empty if the locator cannot be written there.
 *
 * @param written The changes that the diff's old side has.
 */
export function diffOfAnswer(
  allEdits: Edits,
  question: Asked,
  solution: Solution,
  written: readonly Change[] = [],
): string {
  const change = allEdits.plan.preview(question, solution);
  try {
    return change ? diffOf(allEdits.project, [change], written) : "";
  } catch (error) {
    if (error instanceof Refusal) return "";
    throw error;
  }
}

/** A question as users get it. */
export function describeQuestion(allEdits: Edits, question: OpenQuestion, written: readonly Change[] = []): Question {
  const { id, link, tests } = question;
  return {
    id,
    ...placeOfQuestion(allEdits, question),
    tests: tests.map(({ title }) => title),
    locator: printLink(link.locator, link.owner === undefined),
    was: link.was,
    why: whyOf(link),
    choices: question.choices.map((choice) => ({
      locator: printSolution(link, solutionOf(choice)),
      now: choice.now,
      diff: diffOfAnswer(allEdits, question, solutionOf(choice), written),
    })),
  };
}
