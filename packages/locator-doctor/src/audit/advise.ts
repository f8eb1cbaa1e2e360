import { blame } from "../diagnosis/blame";
import { withSuggestions } from "../diagnosis/examine";
import type { Finding, Lookup } from "../diagnosis/types";
import { suggestionOf } from "../results/finding";
import { recordedLinkOf } from "../suggestions/link-on-page";
import { suggest } from "../suggestions/suggest";
import type { DocumentReader } from "../suggestions/document-facts";
import type { Checked } from "./entries";

async function findingFor(lookup: Lookup, { status }: Checked, reader: DocumentReader): Promise<Finding | undefined> {
  const index = lookup.chain.length - 1;
  // Telling a hidden element from a missing one takes several queries, which a confident match makes needless.
  if (status === "missing" && recordedLinkOf(lookup, lookup.chain)) {
    const finding = await suggest(lookup, { index, fault: "missing" }, reader);
    if (finding.suggestions?.[0]?.doubts.every(({ kind }) => kind !== "match")) return finding;
  }
  const { finding } = await withSuggestions(lookup, await blame(lookup), reader);
  return finding?.index === index ? finding : undefined;
}

/** Adds suggestions to the paths that are missing or ambiguous, for as long as the probe has time. */
export async function addSuggestions(
  subject: Omit<Lookup, "chain">,
  checked: Checked[],
  reader: DocumentReader,
): Promise<void> {
  const waiting = checked.filter(({ status }) => status === "missing" || status === "ambiguous");
  const work = async (): Promise<void> => {
    for (let entry = waiting.shift(); entry; entry = waiting.shift()) {
      const finding = await findingFor({ ...subject, chain: entry.chain }, entry, reader).catch(() => undefined);
      entry.suggestions = finding?.suggestions?.map(suggestionOf) ?? [];
      entry.brokenText = finding?.brokenText;
      if (finding?.removed) entry.removed = true;
    }
  };
  // A few at a time: the browser answers for one while Node ranks for another, and the first are done if time runs out.
  await Promise.all([work(), work(), work()]);
}
