import { ROOT, type Finding } from "../finding";
import { describe } from "./appearance";
import { openCase } from "./case";
import { forHidden } from "./hidden";
import { forNone } from "./missing";
import type { Patient } from "./patient";
import { forSeveral } from "./several";
import { Surveyor } from "./survey";

/**
 * Adds suggestions to a finding. A link that looked missing may turn out to be outside its parent, or in a frame.
 *
 * @param shared Lets many findings on one page share one reading of it.
 */
export async function suggest(whole: Patient, finding: Finding, shared?: Surveyor): Promise<Finding> {
  const chain = whole.chain.slice(0, finding.index + 1);
  // The action was on the chain's last element, and not on a parent of it.
  const patient = { ...whole, chain, action: chain.length === whole.chain.length ? whole.action : undefined };
  if (finding.fault === "invalid" || finding.index === ROOT) return finding;
  const work = async (surveyor: Surveyor): Promise<Finding> => {
    const it = await openCase(patient, surveyor);
    const { recollection } = it.lost;
    const recorded = recollection && { was: describe(recollection.record), isSamePage: recollection.isSamePage };
    if (finding.fault === "ambiguous") return { ...finding, recorded, ...(await forSeveral(it, whole)) };
    return (finding.fault === "hidden" ? forHidden : forNone)(it, whole, { ...finding, recorded });
  };
  return shared ? work(shared) : Surveyor.during(patient.probe, work);
}
