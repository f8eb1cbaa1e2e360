import { codeOf, PomkitError } from "@pomkit/runtime";
import type { StateFolder } from "./findings/folder";
import { forgetFindings, saveFindings } from "./findings/last-run";
import { forgetUnchecked, noteUnchecked, warningOfUnchecked } from "./findings/unchecked";
import { freshnessOf } from "./plan/freshness";
import { byAcceptance, byFirstChoice, outdated, type Acceptance, type Answerer } from "./questions/answers";
import { hunksSince, type Baseline } from "./questions/application-diff";
import { byDiff } from "./questions/since";
import type { FixResult, Question } from "./result";
import { withPlaces, type RunReport } from "./run/results";
import type { Runner } from "./run/runner";
import { placeOf, Project, shortPath } from "./source/project";
import { notesOn } from "./summary/notes";
import { describeQuestion, openQuestions, snapshotOf } from "./summary/questions";
import { summarise } from "./summary/summarise";
import { Checker } from "./verify/check";
import { Ledger } from "./verify/ledger";

export interface FixOptions {
  write?: boolean;
  likely?: boolean;
  accept?: readonly Acceptance[];
  since?: Baseline;
  /** A finished run, to take the place of the first. */
  from?: RunReport;
  /** Playwright's arguments and configuration, and the tsconfig that they name. */
  playwright: { args: readonly string[]; configFile?: string; tsconfig?: string };
  state: StateFolder;
  /** Says what happens next. */
  say: (line: string) => void;
}

async function firstRunOf(runner: Runner, { from, write, likely = false, say }: FixOptions): Promise<RunReport> {
  const settings = { mode: "fix", oldCodes: [], spared: [], likely, isOnePass: true } satisfies Parameters<
    Runner["run"]
  >[0];
  if (!from) {
    say("Running the tests");
    return runner.run(settings);
  }
  if (!write || !from.mayOmitTests) return from;
  say("Running any tests that the report leaves out");
  const rest = await runner.run(settings, { except: from.tests });
  const known = new Set(from.tests.map(({ id }) => id));
  const tests = [...from.tests, ...rest.tests.filter(({ id }) => !known.has(id))];
  return { ...from, tests, errors: [...from.errors, ...rest.errors], partial: rest.partial, mayOmitTests: false };
}

/** An answer by id comes before one from the application's diff, and that before a first choice. */
function answererOf(
  ledger: Ledger,
  checker: Checker,
  first: RunReport,
  { accept = [], since, likely }: FixOptions,
): Answerer {
  const answerers = [
    byAcceptance(accept, accept.length > 0 ? openQuestions(ledger, checker.tests) : []),
    ...(since ? [byDiff(hunksSince(since, first))] : []),
    ...(likely ? [byFirstChoice] : []),
  ];
  return (question) => answerers.map((answerer) => answerer(question)).find(Boolean);
}

/** Checks the edits. Whatever goes wrong, none stays that the tests have not borne out. */
async function applyEdits(ledger: Ledger, checker: Checker, { from, state }: FixOptions): Promise<void> {
  try {
    await checker.check();
    // A choice did match when it was offered. If it does not now, the page has changed since.
    const stale = checker.unmatched.find(({ answer }) => from && answer?.by === "accept" && !answer.isOwn);
    if (stale?.answer) {
      forgetFindings(state);
      throw outdated(stale.answer.question);
    }
  } catch (error) {
    ledger.write([]);
    if (!codeOf(error).startsWith("POMKIT_")) throw error;
    const stuck = ledger.stuck.map(placeOf).map(({ file, line }) => `${shortPath(file)}:${line}`);
    const left =
      stuck.length === 0
        ? "No edit was kept."
        : `These edits are unchecked, and still in files that were saved meanwhile: ${stuck.join(", ")}.`;
    throw new PomkitError(codeOf(error) as `POMKIT_${string}`, `${(error as Error).message} ${left}`, { cause: error });
  }
}

/** The open questions. The findings behind them are kept for the command that answers them. */
function keepQuestions(
  ledger: Ledger,
  checker: Checker,
  first: RunReport,
  { state, playwright, write = false }: FixOptions,
): Question[] {
  const open = openQuestions(ledger, checker.tests);
  forgetFindings(state);
  // An answer that is only shown leaves its question to a command with --write.
  if (open.length === 0 && (write || !ledger.kept.some(({ answer }) => answer))) return [];
  const { project, written } = ledger;
  const tests = checker.tests.map((test) => withPlaces(test, (place) => project.toEdited(place)));
  const report = {
    ...first,
    tests,
    errors: checker.lastRun.errors,
    lines: written.length > 0 ? first.lines && {} : first.lines,
  };
  // The places of a file that was saved during the run are not those of the file now.
  const isSound = open.every(({ members }) =>
    members.every((link) => ledger.plan.refusalOf(link)?.reason !== "fileChanged"),
  );
  if (isSound) saveFindings(state, { args: playwright.args, report }, playwright.configFile);
  return open.map((question) => {
    const text = snapshotOf(question);
    const file = text === undefined ? undefined : state.write(`${question.id}.yml`, `${text}\n`);
    return { ...describeQuestion(ledger, question, write), snapshot: file && shortPath(file) };
  });
}

/** Runs the tests, works out the edits and the questions and, if asked to, applies the edits. */
export async function fix(runner: Runner, options: FixOptions): Promise<FixResult> {
  const { write = false, likely = false, accept = [], from, state, say } = options;
  const startedAt = Date.now();
  const unchecked = warningOfUnchecked(state);
  const first = await firstRunOf(runner, options);
  const project = new Project(first.project, options.playwright.tsconfig);
  const terms = { project, checkUnchanged: freshnessOf(project, startedAt, first.lines) };
  const ledger = new Ledger(terms, (mends) => noteUnchecked(state, mends));
  ledger.learn(first.tests);
  const checker = new Checker(first, runner, ledger, { say, likely });
  if (!from && (!write || accept.length > 0)) await checker.finishPass();
  ledger.answerWith(answererOf(ledger, checker, first, options));
  if (write) await applyEdits(ledger, checker, options);
  else ledger.refuseUnreached();
  forgetUnchecked(state);

  const questions = keepQuestions(ledger, checker, first, options);
  const result = summarise(ledger, { first, last: checker.lastRun, tests: checker.tests, write, questions });
  const { warnings, hints } = await notesOn(first);
  warnings.push(...unchecked);
  return { ...result, ...(warnings.length > 0 && { warnings }), ...(hints.length > 0 && { hints }) };
}
