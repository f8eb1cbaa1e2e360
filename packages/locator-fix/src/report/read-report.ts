import { closeSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { diagnosesIn, memoryFolderOf, type BrokenLink } from "@pomkit/locator-doctor/internal";
import { PomkitError } from "@pomkit/runtime";
import { partOf } from "../run/partial";
import { reportTest } from "../run/report-test";
import type { RunReport } from "../run/results";
import { projectFolder } from "../source/project-files";
import { readBlob } from "./blob";
import { unreadable, type FinishedRun } from "./finished-run";
import { readJsonReport } from "./json";

function isZip(file: string): boolean {
  const [handle, start] = [openSync(file, "r"), Buffer.alloc(2)];
  try {
    readSync(handle, start);
    return start.toString("latin1") === "PK" || /\.zip$/i.test(file);
  } finally {
    closeSync(handle);
  }
}

async function runsAt(path: string): Promise<FinishedRun[]> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw unreadable(path, "does not exist");
  if (!stats.isDirectory()) return [isZip(path) ? await readBlob(path) : readJsonReport(path)];
  // CI puts each shard's artifact in a folder of its own. `resources` is what a merge has unpacked.
  const names = readdirSync(path, { recursive: true, encoding: "utf8" }).filter((name) => /\.zip$/i.test(name));
  const blobs = names.filter((name) => !/(^|[/\\])(resources|__MACOSX)[/\\]/.test(name)).sort();
  if (blobs.length === 0)
    throw unreadable(path, "holds no blob report. Give a folder of .zip files, or one JSON report");
  const runs: FinishedRun[] = [];
  for (const name of blobs) runs.push(await readBlob(join(path, name)));
  return runs;
}

function extentOf(runs: readonly FinishedRun[]): RunReport["partial"] {
  const [shards, total = 0] = [new Set(runs.map(({ shard }) => shard?.current)), runs[0]?.shard?.total];
  return partOf({
    argv: runs[0]?.argv ?? [],
    projects: runs.flatMap(({ projects }) => projects),
    ran: runs.flatMap(({ tests }) => tests.map(({ project }) => project)),
    shards: shards.size < total ? `${shards.size} of ${total} shards` : undefined,
  });
}

const isSound = ({ code, path, explanation, above, below, after, suggestion }: BrokenLink): boolean =>
  [code, path, explanation, suggestion ? suggestion.code : ""].every((text) => typeof text === "string") &&
  [above, below, after].every((list) => Array.isArray(list) && list.every((text) => typeof text === "string"));

async function read(path: string, config: { configFile?: string; folder: string }): Promise<RunReport> {
  const runs = await runsAt(path);
  const [tests, lines]: [RunReport["tests"], NonNullable<RunReport["lines"]>] = [[], {}];
  let hasDiagnosis = false;
  for (const run of runs) {
    const rootDir = resolve(config.folder, run.rootDir);
    for (const test of run.tests) {
      for (const { attachments } of test.attempts) {
        const records = diagnosesIn(attachments);
        if (records?.some(({ version }) => version !== 2))
          throw unreadable(path, "is from another release of pomkit. Run the tests with this one, or leave out --from");
        if (!records?.every(({ links }) => links.every(isSound)))
          throw unreadable(path, "is damaged: a diagnosis in it cannot be read");
        for (const { file, line, digest } of records.flatMap((record) => record.lines))
          lines[`${resolve(rootDir, file)}:${line}`] = digest;
        hasDiagnosis ||= records.length > 0;
      }
      tests.push(reportTest(test, rootDir));
    }
  }
  if (tests.some(({ status }) => status === "failed") && !hasDiagnosis)
    throw unreadable(
      path,
      'has failed tests, but no diagnoses. Those come from a failure on a locator, in a test that imports `test` from "pomkit" or "@pomkit/locator-doctor"',
    );
  const errors = runs.flatMap((run) => run.errors.map(stripVTControlCharacters));
  return {
    project: projectFolder({ configFile: config.configFile, rootDir: config.folder }),
    memoryFolder: memoryFolderOf(config),
    passed: errors.length === 0 && tests.length > 0,
    partial: extentOf(runs),
    // A job that was run again has left a second blob.
    tests: [...new Map(tests.map((test) => [test.id, test])).values()],
    records: [],
    errors,
    lines,
  };
}

/**
 * A finished run, as if it had been made in this checkout: a JSON report, a blob, or a folder of blobs. The checkout's
 * configuration says where the project is, and nothing in the report does.
 */
export async function readReport(path: string, config: { configFile?: string; folder: string }): Promise<RunReport> {
  try {
    return await read(path, config);
  } catch (cause) {
    if (cause instanceof PomkitError) throw cause;
    const isFileError = cause instanceof Error && "syscall" in cause;
    throw unreadable(
      path,
      isFileError ? `cannot be read: ${cause.message}` : "is damaged: it lacks a part that every report has",
      cause,
    );
  }
}
