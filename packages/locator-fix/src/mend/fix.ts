import { existsSync } from "node:fs";
import { digestOfLine } from "@pomkit/locator-doctor/internal";
import { codeOf, PomkitError } from "@pomkit/runtime";
import type { FixResult } from "../result";
import type { RunReport } from "../run/results";
import type { Runner } from "../run/runner";
import { placeOf, Project, shortPath } from "../source/project";
import { Refusal } from "../source/refusal";
import { Checker } from "./check";
import { Ledger } from "./ledger";
import type { Terms } from "./propose";
import { summarise } from "./summarise";

export interface FixOptions {
  write: boolean;
  likely: boolean;
  /** A finished run, to take the place of the first. */
  from?: RunReport;
  /** Says what happens next. */
  say: (line: string) => void;
}

/** A run of our own shows its lines if no file is newer. Another's has a digest of each. */
function freshnessOf(project: Project, startedAt: number, lines: RunReport["lines"] = {}): Terms["checkUnchanged"] {
  return ({ origins }, edit) => {
    edit?.file.checkUnchangedSince(startedAt);
    for (const place of origins.flatMap(({ stack }) => stack.slice(0, 1))) {
      const digest = lines[`${place.file}:${place.line}`];
      const file = digest === undefined || existsSync(place.file) ? project.open(place.file) : null;
      file?.checkUnchangedSince(startedAt);
      if (file === null || (file && digest !== undefined && digest !== digestOfLine(file.original.bytes, place.line)))
        throw new Refusal("fileChanged", "The line has changed since that run.");
    }
  };
}

/** Runs the tests, works out the edits and, if asked to, applies them. */
export async function fix(runner: Runner, { write, likely, from, say }: FixOptions): Promise<FixResult> {
  const startedAt = Date.now();
  if (!from) say("Running the tests");
  const first = from ?? (await runner.run({ oldCodes: [], spared: [], isOnePass: true }));
  const project = new Project(first.project);
  const ledger = new Ledger({
    project,
    takesLikely: likely,
    checkUnchanged: freshnessOf(project, startedAt, from?.lines),
  });
  ledger.learn(first.tests);
  const checker = new Checker(first, runner, ledger, say);
  try {
    if (write) await checker.check();
    else {
      if (!from) await checker.finishPass();
      ledger.refuseUnreached();
    }
  } catch (error) {
    // No edit stays that the tests have not borne out.
    ledger.write([]);
    if (!codeOf(error).startsWith("POMKIT_")) throw error;
    const stuck = ledger.stuck.map(placeOf).map(({ file, line }) => `${shortPath(file)}:${line}`);
    const state =
      stuck.length === 0
        ? "No edit was kept."
        : `These edits are unchecked, and still in files that were saved meanwhile: ${stuck.join(", ")}.`;
    throw new PomkitError(codeOf(error) as `POMKIT_${string}`, `${(error as Error).message} ${state}`, {
      cause: error,
    });
  }
  return summarise(ledger, { first, last: checker.lastRun, tests: checker.tests, write });
}
