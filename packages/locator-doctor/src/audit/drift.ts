import { driftOf } from "@pomkit/matcher";
import { isMarked } from "../chains";
import type { Patient } from "../diagnosis/types";
import { suggestionOf } from "../finding";
import { matchesOf, openCase, recollect } from "../suggestions/case";
import { Namer } from "../suggestions/naming";
import type { Surveyor } from "../suggestions/survey";
import type { Checked } from "./entries";

/** Marks each path that has one match, but not the remembered one, and suggests a way back to that. */
export async function markDrifted(
  subject: Omit<Patient, "chain">,
  checked: Checked[],
  surveyor: Surveyor,
): Promise<void> {
  const mark = async (entry: Checked): Promise<void> => {
    const patient = { ...subject, chain: entry.chain };
    const recollection = recollect(patient, entry.chain);
    if (!recollection?.hasSameParents || !recollection.isSamePage) return;
    const it = await openCase(patient, surveyor);
    const [matched] = await matchesOf(it, entry.chain);
    const drift = matched && driftOf({ ...it.scene, ...recollection, wanted: it.lost.wanted }, matched);
    if (!drift) return;
    // An index has just failed here, so the way back should not be another.
    const namer = new Namer({ ...it, lost: { ...it.lost, wanted: { ...it.lost.wanted, index: undefined } } });
    const suggestion = drift.original && (await namer.name(drift.original));
    Object.assign(entry, { status: "drifted", suggestions: suggestion ? [suggestionOf(suggestion)] : [] });
  };
  const single = checked.filter(
    ({ status, count, chain }) => status === "ok" && count === 1 && !isMarked(chain, "many"),
  );
  await Promise.all(single.map(mark));
}
