import { driftOf } from "@pomkit/matcher";
import { isMarked } from "../locators/chains";
import type { Lookup } from "../diagnosis/types";
import { suggestionOf } from "../results/finding";
import { matchesOf, findOnPage, recordedLinkOf } from "../suggestions/link-on-page";
import { Namer } from "../suggestions/naming";
import type { DocumentReader } from "../suggestions/document-facts";
import type { Checked } from "./entries";

/** Marks each path that has one match, but not the recorded one, and suggests a way back to that. */
export async function markDrifted(
  subject: Omit<Lookup, "chain">,
  checked: Checked[],
  reader: DocumentReader,
): Promise<void> {
  const mark = async (entry: Checked): Promise<void> => {
    const lookup = { ...subject, chain: entry.chain };
    const recordedLink = recordedLinkOf(lookup, entry.chain);
    if (!recordedLink?.hasSameParents || !recordedLink.isSamePage) return;
    const it = await findOnPage(lookup, reader);
    const [matched] = await matchesOf(it, entry.chain);
    const drift = matched && driftOf({ ...it.searchScope, ...recordedLink, wanted: it.lost.wanted }, matched);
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
