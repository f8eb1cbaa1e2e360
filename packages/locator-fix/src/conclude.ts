import { codeOf, PomkitError } from "@pomkit/runtime";
import { forgetFindings, saveFindings } from "./findings/last-run";
import { forgetUnchecked } from "./findings/unchecked";
import type { Change } from "./plan/change";
import { updateRecording } from "./recording/update";
import type { FixResult, Question } from "./result";
import { withPlaces } from "./run/results";
import { placeOf, shortPath } from "./source/project";
import type { Work } from "./start";
import { notesOn } from "./summary/notes";
import { describeQuestion, openQuestions, snapshotOf } from "./summary/questions";
import { summarise } from "./summary/summarise";

/** The open questions. The findings behind them are kept for the command that answers them. */
function keepQuestions({ allEdits, checker, first, options }: Work): Question[] {
  const { state, playwright, write = false } = options;
  const open = openQuestions(allEdits, checker.tests);
  forgetFindings(state);
  // An answer that is only shown leaves its question to a command with --write.
  if (open.length === 0 && (write || !allEdits.kept.some(({ answer }) => answer))) return [];
  const { project, written } = allEdits;
  const tests = checker.tests.map((test) => withPlaces(test, (place) => project.toEdited(place)));
  const report = {
    ...first,
    tests,
    errors: checker.lastRun.errors,
    lines: written.length > 0 ? first.lines && {} : first.lines,
  };
  // The places of a file that was saved during the run are not those of the file now.
  const isSound = open.every(({ members }) =>
    members.every((link) => allEdits.plan.refusalOf(link)?.reason !== "fileChanged"),
  );
  if (isSound) saveFindings(state, { args: playwright.args, report }, playwright.configFile);
  return open.map((question) => {
    const text = snapshotOf(question);
    const file = text === undefined ? undefined : state.write(`${question.id}.yml`, `${text}\n`);
    return { ...describeQuestion(allEdits, question, write ? allEdits.kept : []), snapshot: file && shortPath(file) };
  });
}

/** The result of a command that has come to its end. */
export async function conclude(work: Work): Promise<FixResult> {
  const { allEdits, checker, first, options } = work;
  forgetUnchecked(options.state);
  const questions = keepQuestions(work);
  const result = summarise(allEdits, {
    first,
    last: checker.lastRun,
    tests: checker.tests,
    write: options.write ?? false,
    questions,
  });
  const { warnings, hints } = notesOn(first);
  warnings.push(...work.warnings, ...(options.write ? await updateRecording(first, allEdits, checker.records) : []));
  return { ...result, ...(warnings.length > 0 && { warnings }), ...(hints.length > 0 && { hints }) };
}

/** Ends a command that cannot go on: takes back every edit but those that were checked, and throws. */
export function abandon({ allEdits, options }: Work, error: unknown, checked: readonly Change[] = []): never {
  allEdits.write(checked);
  if (!codeOf(error).startsWith("POMKIT_")) throw error;
  const [kept = [], stuck = []] = [allEdits.written, allEdits.stuck].map((mends) =>
    mends.map(placeOf).map(({ file, line }) => `${shortPath(file)}:${line}`),
  );
  if (stuck.length === 0) forgetUnchecked(options.state);
  const sentences = [
    (error as Error).message,
    kept.length > 0 && `These edits were checked, and stay: ${kept.join(", ")}.`,
    stuck.length > 0 && `These edits are unchecked, and still in files that were saved meanwhile: ${stuck.join(", ")}.`,
    kept.length + stuck.length === 0 && "No edit was kept.",
  ];
  throw new PomkitError(codeOf(error) as `POMKIT_${string}`, sentences.filter(Boolean).join(" "), { cause: error });
}
