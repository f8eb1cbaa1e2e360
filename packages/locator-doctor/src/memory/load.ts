import { readdirSync, readFileSync, statSync, type Stats } from "node:fs";
import { dirname, join, relative } from "node:path";
import { codeOf, decodeJsonText, gistOf, PomkitError } from "@pomkit/runtime";
import { problemWith, sorted, VERSION, type LocatorMemory, type LocatorRecord } from "./format";

const MEBIBYTE = 2 ** 20;
/** Earlier releases kept many records in a file. This is room for about 10,000. */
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

/** Its size is checked before it is read. */
function readRecords(file: string, stats: Stats): LocatorRecord[] {
  if (!stats.isFile()) throw memoryError(file, "is not a file");
  if (stats.size > FILE_LIMIT) throw memoryError(file, `is ${tooLarge(stats.size)}`);
  const value = parse(file, readFileSync(file));
  const problem = problemWith(value);
  if (problem !== undefined) throw memoryError(file, problem);
  return (value as LocatorMemory).records;
}

interface Folder {
  /** The records in each file, by its name. */
  files: Map<string, LocatorRecord[]>;
  /** One with no name is about the whole folder. */
  problems: { name?: string; error: Error }[];
}

/** It never throws. There can be thousands of small files, which Node reads many times faster without promises. */
export function readFolder(folder: string): Folder {
  const { files, problems }: Folder = { files: new Map(), problems: [] };
  const attempt = <Result>(name: string | undefined, read: () => Result): Result | undefined => {
    try {
      return read();
    } catch (cause) {
      const path = join(folder, name ?? "");
      const error = cause instanceof PomkitError ? cause : memoryError(path, `cannot be read: ${gistOf(cause)}`, cause);
      if (codeOf(cause) !== "ENOENT") problems.push({ name, error });
      return undefined;
    }
  };
  let total = 0;
  for (const name of attempt(undefined, () => readdirSync(folder).sort()) ?? []) {
    const stats = /^[^.].*\.json$/i.test(name) ? attempt(name, () => statSync(join(folder, name))) : undefined;
    if (!stats) continue;
    total += stats.size > FILE_LIMIT ? 0 : stats.size;
    if (total > FOLDER_LIMIT) {
      problems.push({
        error: memoryError(folder, `is over its limit of ${FOLDER_LIMIT / MEBIBYTE} MiB, from ${name} on`),
      });
      break;
    }
    const records = attempt(name, () => readRecords(join(folder, name), stats));
    if (records) files.set(name, records);
  }
  return { files, problems };
}

/** Every record in a folder, and a sentence for each file that had to be left out. */
export function loadMemory(folder: string): { memory: LocatorMemory; problems: string[] } {
  const { files, problems } = readFolder(folder);
  return {
    memory: { version: VERSION, records: sorted([...files.values()].flat()) },
    problems: problems.map(({ error }) => `${gistOf(error)} The doctor went on without it.`),
  };
}
