import { setTimeout as sleep } from "node:timers/promises";
import type { ExpectMatcherState, MatcherReturnType } from "@playwright/test";
import { isDocumentGone, warnOfUnknownOptions, type CallSite } from "@pomkit/runtime";
import { checkMemory, memoryFor } from "../memory/source";
import { Probe } from "../page/probe";
import { DocumentReader } from "../suggestions/document-facts";
import { treeOf } from "../page/tree";
import { addSuggestions } from "./advise";
import type { AuditOptions } from "./audit";
import { check } from "./check";
import { markDrifted } from "./drift";
import { isProblem, plan, type Checked } from "./entries";
import { formatAudit } from "./format";
import { attachPicture, AUDIT_OPTIONS, AUDIT_TIMEOUT } from "./run";

const PAUSES = [100, 250, 500, 1000];
/** For the picture and the suggestions, after the matcher's own time is up. */
const REPORT_TIMEOUT = 5000;

/** The body of `toHaveValidLocators`. */
export async function expectValidLocators(
  state: ExpectMatcherState,
  caller: CallSite,
  target: unknown,
  options: AuditOptions,
): Promise<MatcherReturnType> {
  warnOfUnknownOptions("toHaveValidLocators()", options, AUDIT_OPTIONS);
  checkMemory("toHaveValidLocators()", options.memory);
  const tree = treeOf(target, "toHaveValidLocators()", caller);
  const nodes = plan(tree, options.under);
  const { memory, problems } = memoryFor(options.memory);
  const subject = { tree, root: tree.root(), memory };
  const timeout = options.timeout ?? state.timeout;
  const deadline = timeout === 0 ? Infinity : performance.now() + timeout;

  let checked: Checked[] | undefined;
  for (let attempt = 0; ; attempt++) {
    const left = deadline - performance.now();
    try {
      const probe = new Probe(caller, AUDIT_TIMEOUT);
      const found = await check(probe, tree.root(), nodes);
      await DocumentReader.during(probe, (reader) => markDrifted({ ...subject, probe }, found, reader));
      checked = found;
      if (checked.some(isProblem) === state.isNot || left <= 0) break;
    } catch (error) {
      // A navigation can cut a count short, and the next round will do better.
      if (left <= 0 || !isDocumentGone(error)) throw error;
    }
    await sleep(Math.min(PAUSES[attempt] ?? 1000, Math.max(deadline - performance.now(), 0)));
  }

  const pass = !checked.some(isProblem);
  const probe = new Probe(caller, REPORT_TIMEOUT);
  if (options.screenshot) await attachPicture(new Probe(caller, AUDIT_TIMEOUT), tree, checked, options.screenshot);
  // The audit's result matters more than its picture.
  else if (pass === state.isNot && options.screenshot !== false)
    await attachPicture(probe, tree, checked, true).catch(() => undefined);
  if (!pass && !state.isNot)
    await DocumentReader.during(probe, (reader) => addSuggestions({ ...subject, probe }, checked, reader));
  const call = `expect(${tree.label}).${state.isNot ? "not." : ""}toHaveValidLocators()`;
  const text = formatAudit(tree.label, checked, problems);
  return { name: "toHaveValidLocators", pass, message: () => `${call} failed after ${timeout}ms\n\n${text}` };
}
