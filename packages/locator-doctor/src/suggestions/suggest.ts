import { ROOT, type Finding } from "../results/finding";
import { describe } from "./appearance";
import { findOnPage } from "./link-on-page";
import { forHidden } from "./hidden";
import { forNone } from "./missing";
import type { Lookup } from "./lookup";
import { forSeveral } from "./several";
import { DocumentReader } from "./document-facts";

/**
 * Adds suggestions to a finding. A link that looked missing may turn out to be outside its parent, or in a frame.
 *
 * @param shared Lets many findings on one page share one reading of it.
 */
export async function suggest(whole: Lookup, finding: Finding, shared?: DocumentReader): Promise<Finding> {
  const chain = whole.chain.slice(0, finding.index + 1);
  // The action was on the chain's last element, and not on a parent of it.
  const lookup = { ...whole, chain, action: chain.length === whole.chain.length ? whole.action : undefined };
  if (finding.fault === "invalid" || finding.index === ROOT) return finding;
  const work = async (reader: DocumentReader): Promise<Finding> => {
    const it = await findOnPage(lookup, reader);
    const { recordedLink } = it.lost;
    const recorded = recordedLink && { was: describe(recordedLink.record), isSamePage: recordedLink.isSamePage };
    if (finding.fault === "ambiguous") return { ...finding, recorded, ...(await forSeveral(it, whole, finding)) };
    return (finding.fault === "hidden" ? forHidden : forNone)(it, whole, { ...finding, recorded });
  };
  return shared ? work(shared) : DocumentReader.during(lookup.probe, work);
}
