// Each record has a file of its own, so that two branches which add different ones merge in plain git.
import { createHash } from "node:crypto";
import { mkdir, rm, writeFile } from "node:fs/promises";
import { join, relative } from "node:path";
import { gistOf, PomkitError, renameWhenFree } from "@pomkit/runtime";
import { PLAIN } from "../locators/chains";
import { printMemory, type LocatorRecord } from "./format";
import { FILE_LIMIT, memoryError, readFolder, tooLarge } from "./load";
import { whileLocked } from "./lock";
import { merge, recordKey, type MergeOptions } from "./merge";

const OWN_NAME = /\.[\da-f]{10}\.json$/;

/** In lower case, which is all that some disks tell apart. */
function wordsFor(text: string, longest: number): string {
  const words = text
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
    .toLowerCase()
    .match(/[a-z\d]+/g) ?? ["locators"];
  return words.join("-").slice(0, longest);
}

/** The page object or, for a plain Locator, the page. Earlier releases kept all of its records in one file of this name. */
function groupOf({ label, page }: LocatorRecord): string {
  // Windows keeps these names for devices.
  return wordsFor(label === PLAIN ? `locators ${page}` : label, 80).replace(/^(con|prn|aux|nul|com\d|lpt\d)$/, "$1-");
}

/** The digest is of the first record in the file. So two branches never add the same name with different contents. */
function newNameOf(record: LocatorRecord): string {
  const digest = createHash("sha256").update(JSON.stringify(record)).digest("hex").slice(0, 10);
  const link = record.label === PLAIN ? record.code.replace(/^\w+|\bname:/g, "") : record.path;
  return `${groupOf(record)}.${wordsFor(link, 30)}.${digest}.json`;
}

async function save(
  folder: string,
  drafts: string,
  seen: readonly LocatorRecord[],
  options: MergeOptions,
): Promise<string[]> {
  const { files, problems } = readFolder(folder);
  const groups = new Set(seen.map(groupOf));
  const problem = problems.find(({ name }) => name === undefined || groups.has(name.replace(/\..*/s, "")));
  if (problem) throw problem.error;

  const own = [...files].filter(([name, records]) => OWN_NAME.test(name) && records.length === 1);
  const nameOfStored = new Map(own.flatMap(([name, records]) => records.map((record) => [record, name] as const)));
  const nameOfKey = new Map([...nameOfStored].map(([record, name]) => [recordKey(record), name]));
  const kept = new Map(
    merge([...files.values()].flat(), seen, options).map((record) => [
      nameOfStored.get(record) ?? nameOfKey.get(recordKey(record)) ?? newNameOf(record),
      record,
    ]),
  );
  // A file that a formatter or git has rewritten keeps its bytes too.
  const changed = [...kept].filter(([name, record]) => JSON.stringify(files.get(name)) !== JSON.stringify([record]));
  for (const [name, record] of changed) {
    const text = printMemory([record]);
    const size = Buffer.byteLength(text);
    if (size > FILE_LIMIT) throw memoryError(join(folder, name), `would be ${tooLarge(size)}`);
    await writeFile(join(drafts, name), text);
  }
  // Nothing is replaced or removed until the disk has taken every draft.
  for (const [name] of changed) await renameWhenFree(join(drafts, name), join(folder, name));
  const dropped = [...files.keys()].filter((name) => !kept.has(name));
  for (const name of dropped) await rm(join(folder, name));
  return [...changed.map(([name]) => name), ...dropped].map((name) => join(folder, name));
}

/**
 * Adds a run's records to a folder, and returns the files that changed. If a file of one of their page objects or pages
 * is damaged or newer, it throws and changes none.
 *
 * @param records Every sighting, in any order.
 */
export async function saveRecords(
  folder: string,
  records: readonly LocatorRecord[],
  options: MergeOptions = {},
): Promise<{ files: string[] }> {
  if (records.length === 0) return { files: [] };
  try {
    await mkdir(folder, { recursive: true });
    return { files: await whileLocked(folder, (drafts) => save(folder, drafts, records, options)) };
  } catch (cause) {
    if (cause instanceof PomkitError) throw cause;
    const message = `Cannot save the recording in ${relative(process.cwd(), folder)}: ${gistOf(cause)}`;
    throw new PomkitError("POMKIT_NOT_WRITTEN", message, { cause });
  }
}
