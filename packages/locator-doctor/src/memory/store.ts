import { mkdir, rm, stat, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { codeOf, groupBy, renameWhenFree } from "@pomkit/runtime";
import { PLAIN } from "../chains";
import { linkKey, printMemory, sorted, type LocatorRecord } from "./format";
import { FILE_LIMIT, memoryError, readRecords, tooLarge } from "./load";

/** A header's links are used on every page, and look the same on each. */
const MAX_PAGES = 8;
/** A save takes milliseconds, so a lock of this age was left by a process that died. */
const STALE_LOCK = 10_000;

/** One file for each page object, and for plain Locators one for each page. Case does not count, as on some disks. */
function fileNameOf({ label, page }: LocatorRecord): string {
  const words = (label === PLAIN ? `locators ${page}` : label).replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ").toLowerCase();
  const name = (words.match(/[a-z\d]+/g) ?? ["locators"]).join("-").slice(0, 80);
  // Windows keeps these names for devices.
  return `${name.replace(/^(con|prn|aux|nul|com\d|lpt\d)$/, "$1-")}.json`;
}

/** What makes an element the same as before. Its place, its neighbours and its numbers differ from run to run. */
function essenceOf({
  element: { tag, role, name, label, text, attributes = {}, inner, above },
}: LocatorRecord): string {
  const isData = /^(row|cell|gridcell|listitem)$/.test(role ?? "") || (inner !== undefined && name === undefined);
  const wording = isData ? [label] : [name, label, text];
  return JSON.stringify([tag, role, wording, Object.entries(attributes).sort(), above]).replace(/\d+/g, "0");
}

export const isSameElement = (one: LocatorRecord, other: LocatorRecord): boolean => essenceOf(one) === essenceOf(other);

/** There is one record for each link and page. */
export const recordKey = (record: LocatorRecord): string => linkKey(record) + record.page;

/** A stored record stays as it is if the run did not see its link, or saw the same element there. */
function merge(stored: LocatorRecord[], seen: LocatorRecord[]): LocatorRecord[] {
  const merged = new Map(stored.map((record) => [recordKey(record), record]));
  for (const sightings of groupBy(sorted(seen), recordKey)) {
    const [first] = sightings;
    const old = merged.get(recordKey(first));
    if (!(old && sightings.some((each) => isSameElement(each, old)))) merged.set(recordKey(first), first);
  }
  return groupBy(sorted([...merged.values()]), linkKey).flatMap((pages) => pages.slice(0, MAX_PAGES));
}

/** Makes a folder, which only one of several processes can do. */
async function claim(path: string, ...refusals: string[]): Promise<boolean> {
  try {
    await mkdir(path);
    return true;
  } catch (error) {
    if (!["EEXIST", ...refusals].some((code) => code === codeOf(error))) throw error;
    return false;
  }
}

/** Shards on one machine take turns, so that neither loses the other's records. */
async function whileLocked<Result>(folder: string, work: () => Promise<Result>): Promise<Result> {
  const lock = join(folder, ".lock");
  for (;;) {
    if (await claim(lock)) break;
    const { mtimeMs } = await stat(lock).catch(() => ({ mtimeMs: Date.now() }));
    // A stale lock is taken over and not removed, or the second to find it stale would remove the first one's.
    const isStale = Math.abs(Date.now() - mtimeMs) > STALE_LOCK;
    if (isStale && (await claim(join(lock, `since-${mtimeMs}`), "ENOENT"))) break;
    await sleep(20);
  }
  try {
    return await work();
  } finally {
    await rm(lock, { recursive: true, force: true });
  }
}

/**
 * Adds a run's records to a folder, and returns the files that changed. If one of the files that they belong in is
 * damaged, newer or would be too large, it throws and changes none.
 *
 * @param records Every sighting, in any order.
 */
export async function saveRecords(folder: string, records: readonly LocatorRecord[]): Promise<{ files: string[] }> {
  if (records.length === 0) return { files: [] };
  await mkdir(folder, { recursive: true });
  return whileLocked(folder, async () => {
    const changes = new Map<string, string>();
    for (const seen of groupBy(sorted(records), fileNameOf)) {
      const file = join(folder, fileNameOf(seen[0]));
      const stored = await readRecords(file);
      const text = printMemory(merge(stored, seen));
      const size = Buffer.byteLength(text);
      if (size > FILE_LIMIT) throw memoryError(file, `would be ${tooLarge(size)}. Delete it, and record again`);
      // A file that a formatter or Git has rewritten keeps its bytes too.
      if (text !== printMemory(stored)) changes.set(file, text);
    }
    for (const [file, text] of changes) {
      const draft = join(folder, ".lock", basename(file));
      await writeFile(draft, text);
      await renameWhenFree(draft, file);
    }
    return { files: [...changes.keys()] };
  });
}
