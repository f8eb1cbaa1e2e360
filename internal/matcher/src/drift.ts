import type { Item } from "@pomkit/page-reader";
import { recordOf, signatureOf, type ElementRecord } from "./element-record";
import { isControl } from "./kinds";
import { match, PROBABILITY } from "./match";
import { areNested, isInScope, isShown } from "./scope";
import type { Search } from "./search";
import { lostItsLead } from "./words";

/**
 * Whether a link that matches one element has come to match another than the recorded one, and where that one is
 * now. An element whose text has merely changed is still the same.
 */
export function driftOf(search: Search & { record: ElementRecord }, matched: Item): { original?: Item } | undefined {
  const [{ record }, now] = [search, recordOf(matched)];
  const isInSameRow = !lostItsLead(record.text, now.text) && !lostItsLead(record.around, now.around);
  if (record.details?.isData || (signatureOf(record) === signatureOf(now) && isInSameRow)) return undefined;
  // The link's index is what has failed, so it is no evidence.
  const { ranked, choices } = match({ ...search, wanted: { ...search.wanted, index: undefined } });
  const own = ranked.filter(({ item }) => item === matched || areNested(item, matched));
  if (own.some(({ probability }) => probability >= PROBABILITY.offered * 2)) return undefined;
  const item = choices.find(({ probability }) => probability >= PROBABILITY.likely)?.item;
  if (item && isShown(item) && isInScope(search, item)) return { original: item };
  // The recorded control is gone, and the next one has taken its index.
  return isControl(record) && now.name !== record.name && record.beside?.includes(signatureOf(now)) ? {} : undefined;
}
