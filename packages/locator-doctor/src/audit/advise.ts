import { blame } from "../diagnosis/blame";
import { withSuggestions } from "../diagnosis/examine";
import type { Finding, Patient } from "../diagnosis/types";
import { suggestionOf } from "../finding";
import { recollect } from "../suggestions/case";
import { suggest } from "../suggestions/suggest";
import type { Surveyor } from "../suggestions/survey";
import type { Checked } from "./entries";

async function findingFor(patient: Patient, { status }: Checked, surveyor: Surveyor): Promise<Finding | undefined> {
  const index = patient.chain.length - 1;
  // Telling a hidden element from a missing one takes several queries, which a confident match makes needless.
  if (status === "missing" && recollect(patient, patient.chain)) {
    const finding = await suggest(patient, { index, fault: "missing" }, surveyor);
    if (finding.suggestions?.[0]?.doubts.every(({ kind }) => kind !== "match")) return finding;
  }
  const { finding } = await withSuggestions(patient, await blame(patient), surveyor);
  return finding?.index === index ? finding : undefined;
}

/** Adds suggestions to the paths that are missing or ambiguous, for as long as the probe has time. */
export async function addSuggestions(
  subject: Omit<Patient, "chain">,
  checked: Checked[],
  surveyor: Surveyor,
): Promise<void> {
  const waiting = checked.filter(({ status }) => status === "missing" || status === "ambiguous");
  const work = async (): Promise<void> => {
    for (let entry = waiting.shift(); entry; entry = waiting.shift()) {
      const finding = await findingFor({ ...subject, chain: entry.chain }, entry, surveyor).catch(() => undefined);
      entry.suggestions = finding?.suggestions?.map(suggestionOf) ?? [];
      entry.brokenText = finding?.brokenText;
      if (finding?.removed) entry.removed = true;
    }
  };
  // A few at a time: the browser answers for one while Node ranks for another, and the first are done if time runs out.
  await Promise.all([work(), work(), work()]);
}
