// Under `pomkit-fix`, after a test has failed: finds the step that a changed flow takes.
import { PROBABILITY } from "@pomkit/matcher";
import { openDialogIn } from "../diagnosis/dialog";
import { formatExamination } from "../diagnosis/format";
import type { Examination } from "../diagnosis/types";
import { memoryFor } from "../memory/source";
import { subjectOf } from "../observer/subject";
import type { Use } from "../observer/use";
import { confirmationOf } from "../steps/confirm";
import { withOpener } from "../steps/open";
import { withListbox } from "../steps/select";
import { foundBefore } from "./earlier-calls";
import { lookupOf, type Outcome, type Setting } from "./examine-use";

const OPENS_A_DIALOG = /^(click|dblclick|tap|press|check|uncheck|selectOption)$/;

/**
 * The outcome for the last action, if that has opened a dialog which the test does not answer.
 *
 * @param failed The call that failed, or the end of the test's calls.
 */
export async function unansweredDialog(
  setting: Setting,
  failed: Pick<Use, "making" | "call">,
): Promise<Outcome | undefined> {
  const use = foundBefore(failed, setting.observer).find(({ want }) => want === "act");
  const subject = use && OPENS_A_DIALOG.test(use.action) ? subjectOf(use.making) : undefined;
  const dialog = subject && (await openDialogIn(setting.probe, failed.making.frame.page()));
  if (!use || !subject || !dialog) return undefined;
  const lookup = { ...lookupOf(setting, use, subject, true), memory: memoryFor().memory };
  const finding = await confirmationOf(lookup, dialog);
  const verdict = { chain: lookup.chain, counts: lookup.chain.map(() => 1), finding, cause: dialog.cause };
  return { use, subject, lookup, verdict, text: dialog.cause.message };
}

/** The outcome with its step, or with where it was looked for. `undefined` if the flow is not in question. */
export async function withChangedFlow(setting: Setting, outcome: Outcome): Promise<Outcome | undefined> {
  const { use, verdict } = outcome;
  const { finding, cause } = verdict;
  if (cause?.kind === "dialog") {
    const asked = await unansweredDialog(setting, use);
    return asked && { ...asked, text: outcome.text };
  }
  if (use.want === "nothing" || finding?.brokenText !== undefined || /^(status|redirect|gone)$/.test(cause?.kind ?? ""))
    return undefined;
  const lookup = { ...outcome.lookup, memory: memoryFor().memory };
  const isFound =
    finding?.suggestions?.length &&
    (finding.isConfident === true || (!finding.isUnlike && (finding.probability ?? 0) > PROBABILITY.confident));
  const mayBeClosed =
    finding && finding.index >= 0 && /^(missing|filtered|hidden|outside)$/.test(finding.fault) && !isFound;
  const changed =
    (use.action === "selectOption" ? await withListbox(lookup, finding, use.options) : undefined) ??
    (mayBeClosed ? await withOpener(lookup, finding) : finding);
  if (changed === finding) return undefined;
  // A step that is found explains more than an error which the page may always have had.
  const now: Examination = {
    ...verdict,
    finding: changed,
    explanation: undefined,
    cause: changed?.flow === undefined ? cause : undefined,
  };
  return { ...outcome, verdict: now, text: formatExamination(now) };
}
