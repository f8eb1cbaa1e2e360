// Which records a folder keeps after a run. An application that has not changed must change none of them.
import type { ElementRecord } from "@pomkit/matcher";
import { groupBy } from "@pomkit/runtime";
import { linkKey, sorted, type LocatorRecord } from "./format";

/** A header's links are used on every page, and look the same on each. */
const MAX_PAGES = 8;

/** There is one record for each link and page. */
export const recordKey = (record: LocatorRecord): string => linkKey(record) + record.page;

const withoutNumbers = (text = ""): string => text.replace(/\d+/g, "0");

function wordingOf({ role = "", name, label, text, inner }: ElementRecord): string {
  const isData = /^(row|cell|gridcell|listitem)$/.test(role) || (inner !== undefined && name === undefined);
  return withoutNumbers(JSON.stringify(isData ? [label] : [name, label, text]));
}

/** A random id is not always known by its looks. But the next one has the same length, or is known and left out. */
function hasSameAttributes(
  { attributes: one = {} }: ElementRecord,
  { attributes: other = {} }: ElementRecord,
): boolean {
  return Object.keys({ ...one, ...other }).every((name) => {
    const [a, b] = [one[name], other[name]];
    const mayBeRandom = /^(id|name|data-(?!test|cy|qa).*)$/.test(name);
    return withoutNumbers(a) === withoutNumbers(b) || (mayBeRandom && (!a || !b || a.length === b.length));
  });
}

/** Whether two records are of the same element. Its place, its neighbours and its numbers differ from run to run. */
export const isSameElement = ({ element: one }: LocatorRecord, { element: other }: LocatorRecord): boolean =>
  one.tag === other.tag &&
  one.role === other.role &&
  wordingOf(one) === wordingOf(other) &&
  hasSameAttributes(one, other);

export interface MergeOptions {
  /** Every test has run. */
  isWhole?: boolean;
  /** A record that was seen takes the stored one's place, even if it is of the same element. */
  isForced?: boolean;
  /** Chooses among the stored records that were not seen those to drop. */
  outdated?: (unseen: LocatorRecord[]) => LocatorRecord[];
}

function chosen(
  stored: LocatorRecord | undefined,
  seen: [LocatorRecord, ...LocatorRecord[]],
  options: MergeOptions,
): LocatorRecord {
  const [first] = seen;
  if (!stored) return first;
  const [wasData, isData] = [stored, first].map(({ element }) => element.details?.isData);
  // Only a whole run sees every text of an element that shows the tests' data.
  const isKept =
    seen.some((each) => isSameElement(each, stored)) ||
    (wasData && !options.isWhole && stored.element.tag === first.element.tag);
  const knowsLess = (!stored.element.details && !!first.element.details) || (isData && !wasData);
  if (isKept && !knowsLess && !options.isForced) return stored;
  return wasData
    ? { ...first, element: { ...first.element, details: { ...first.element.details, isData: true } } }
    : first;
}

/** A stored record that stays is the very same object in the result. */
export function merge(
  stored: readonly LocatorRecord[],
  seen: readonly LocatorRecord[],
  options: MergeOptions,
): LocatorRecord[] {
  // Two branches can each have added a record of one link.
  const merged = new Map(
    sorted(stored)
      .reverse()
      .map((record) => [recordKey(record), record]),
  );
  const [old, sightings] = [new Set(merged.keys()), groupBy(sorted(seen), recordKey)];
  const seenKeys = new Set(sightings.map(([first]) => recordKey(first)));
  const unseen = [...merged.values()].filter((record) => !seenKeys.has(recordKey(record)));
  for (const record of options.outdated?.(unseen) ?? []) merged.delete(recordKey(record));
  for (const same of sightings) merged.set(recordKey(same[0]), chosen(merged.get(recordKey(same[0])), same, options));
  const isNew = (record: LocatorRecord): number => Number(!old.has(recordKey(record)));
  return groupBy(sorted([...merged.values()]), linkKey).flatMap((pages) =>
    pages.sort((a, b) => isNew(a) - isNew(b)).slice(0, MAX_PAGES),
  );
}
