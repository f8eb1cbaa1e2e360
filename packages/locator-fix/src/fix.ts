import { abandon, conclude } from "./conclude";
import { forgetFindings } from "./findings/last-run";
import { byAcceptance, byFirstChoice, outdated, type Answerer } from "./questions/answers";
import { hunksSince } from "./questions/application-diff";
import { byDiff } from "./questions/since";
import type { FixResult } from "./result";
import type { Runner } from "./run/runner";
import { start, type FixOptions, type Work } from "./start";
import { openQuestions } from "./summary/questions";

/** An answer by id comes before one from the application's diff, and that before a first choice. */
function answererOf({ allEdits, checker, first, options: { accept = [], since, likely } }: Work): Answerer {
  const answerers = [
    byAcceptance(accept, accept.length > 0 ? openQuestions(allEdits, checker.tests) : []),
    ...(since ? [byDiff(hunksSince(since, first))] : []),
    ...(likely ? [byFirstChoice] : []),
  ];
  return (question) => answerers.map((answerer) => answerer(question)).find(Boolean);
}

async function applyEdits({ checker, options: { from, state } }: Work): Promise<void> {
  await checker.check();
  // A choice did match when it was offered. If it does not now, the page has changed since.
  const stale = checker.unmatched.find(({ answer }) => from && answer?.by === "accept" && !answer.isOwn);
  if (!stale?.answer) return;
  forgetFindings(state);
  throw outdated(stale.answer.question);
}

/** Runs the tests, works out the edits and the questions and, if asked to, applies the edits. */
export async function fix(runner: Runner, options: FixOptions): Promise<FixResult> {
  const { write, accept = [], from } = options;
  const work = await start(runner, options);
  if (!from && (!write || accept.length > 0)) await work.checker.finishPass();
  work.allEdits.answerWith(answererOf(work));
  if (write) await applyEdits(work).catch((error: unknown) => abandon(work, error));
  else work.allEdits.refuseUnreached();
  return conclude(work);
}
