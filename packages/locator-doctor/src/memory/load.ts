import { readdir, readFile, stat } from "node:fs/promises";
import { dirname, join, relative } from "node:path";
import { codeOf, decodeJsonText, gistOf, PomkitError } from "@pomkit/runtime";
import { problemWith, VERSION, type LocatorMemory, type LocatorRecord } from "./format";

const MEBIBYTE = 2 ** 20;
/** Room for about 10,000 records. */
export const FILE_LIMIT = 8 * MEBIBYTE;
const FOLDER_LIMIT = 64 * MEBIBYTE;

/** `locator-memory/`, beside Playwright's configuration file or else in the working directory. */
export function memoryFolderOf({ configFile }: { configFile?: string }): string {
  return join(configFile ? dirname(configFile) : process.cwd(), "locator-memory");
}

export function memoryError(file: string, problem: string, cause?: unknown): Error {
  return new PomkitError("POMKIT_INVALID_MEMORY", `${relative(process.cwd(), file)} ${problem}.`, { cause });
}

export const tooLarge = (size: number): string =>
  `${(size / MEBIBYTE).toFixed(1)} MiB, and the limit for a locator memory file is ${FILE_LIMIT / MEBIBYTE} MiB`;

function parse(file: string, bytes: Uint8Array): unknown {
  const advice = "Restore it, or delete it and record again";
  const text = decodeJsonText(bytes);
  if (text === undefined) throw memoryError(file, `is not saved as UTF-8 or UTF-16. ${advice}`);
  if (text.trim() === "") throw memoryError(file, `is empty. ${advice}`);
  try {
    return JSON.parse(text);
  } catch (cause) {
    const flaw = /^<{7} /m.test(text) ? "has an unresolved merge conflict" : "is damaged: it is not valid JSON";
    throw memoryError(file, `${flaw}. ${advice}`, cause);
  }
}

/** The records of one file, and none if there is no such file. Its size is checked before it is read. */
export async function readRecords(file: string): Promise<LocatorRecord[]> {
  let bytes: Uint8Array;
  try {
    const stats = await stat(file);
    if (!stats.isFile()) throw memoryError(file, "is not a file");
    if (stats.size > FILE_LIMIT) throw memoryError(file, `is ${tooLarge(stats.size)}`);
    bytes = await readFile(file);
  } catch (cause) {
    if (codeOf(cause) === "ENOENT") return [];
    throw cause instanceof PomkitError ? cause : memoryError(file, `cannot be read: ${gistOf(cause)}`, cause);
  }
  const value = parse(file, bytes);
  const problem = problemWith(value);
  if (problem !== undefined) throw memoryError(file, problem);
  return (value as LocatorMemory).records;
}

/** Every record in a folder, and a sentence for each file that had to be left out. It never throws. */
export async function loadMemory(folder: string): Promise<{ memory: LocatorMemory; problems: string[] }> {
  const problems: string[] = [];
  const leaveOut = (error: unknown): never[] => {
    problems.push(`${gistOf(error)} The doctor went on without it.`);
    return [];
  };
  const names = await readdir(folder).catch((cause: unknown) =>
    codeOf(cause) === "ENOENT" ? [] : leaveOut(memoryError(folder, `cannot be read: ${gistOf(cause)}`)),
  );
  const records: LocatorRecord[][] = [];
  let total = 0;
  for (const name of names.filter((each) => /^[^.].*\.json$/i.test(each)).sort()) {
    const file = join(folder, name);
    const { size } = await stat(file).catch(() => ({ size: 0 }));
    total += size > FILE_LIMIT ? 0 : size;
    if (total > FOLDER_LIMIT) {
      leaveOut(memoryError(folder, `is over its limit of ${FOLDER_LIMIT / MEBIBYTE} MiB, from ${name} on`));
      break;
    }
    records.push(await readRecords(file).catch(leaveOut));
  }
  return { memory: { version: VERSION, records: records.flat() }, problems };
}
