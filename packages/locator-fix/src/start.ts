import type { StateFolder } from "./findings/folder";
import { noteUnchecked, warningOfUnchecked } from "./findings/unchecked";
import { freshnessOf } from "./plan/freshness";
import type { Acceptance } from "./questions/answers";
import type { Baseline } from "./questions/application-diff";
import { DroppedSteps } from "./run/dropped-steps";
import type { RunReport } from "./run/results";
import type { Runner } from "./run/runner";
import { Project } from "./source/project";
import { Checker } from "./verify/check";
import { Edits } from "./verify/edits";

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

/** One command's work, from its first run on. */
export interface Work {
  options: FixOptions;
  first: RunReport;
  allEdits: Edits;
  checker: Checker;
  /** About the command before this one. */
  warnings: string[];
}

/** Runs the tests, or takes a finished run, and plans the edits. No file is changed yet. */
export async function start(playwright: Runner, options: FixOptions): Promise<Work> {
  const { likely = false, state, say } = options;
  const runner = new DroppedSteps(playwright, say, options.playwright.tsconfig);
  const [startedAt, warnings] = [Date.now(), warningOfUnchecked(state)];
  const first = await firstRunOf(runner, options);
  const project = new Project(first.project, options.playwright.tsconfig);
  const terms = { project, checkUnchanged: freshnessOf(project, startedAt, first.lines) };
  const allEdits = new Edits(terms, (mends) => noteUnchecked(state, mends));
  allEdits.learn(first.tests);
  return { options, first, allEdits, checker: new Checker(first, runner, allEdits, { say, likely }), warnings };
}
