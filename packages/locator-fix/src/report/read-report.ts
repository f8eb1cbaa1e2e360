import { closeSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { diagnosesIn, usedLinksIn, type BrokenLink, type PlacedLink } from "@pomkit/fix-protocol";
import { isLocatorData } from "@pomkit/locator-data";
import { memoryFolderOf } from "@pomkit/locator-doctor/internal";
import { groupBy, PomkitError } from "@pomkit/runtime";
import { partOf } from "../run/partial";
import { hasOtherVersion, reportTest } from "../run/report-test";
import type { RunReport, TestReport } from "../run/results";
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

/** One at a time, so that only what is kept of each takes memory. */
async function* runsAt(path: string): AsyncGenerator<FinishedRun> {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw unreadable(path, "does not exist");
  if (!stats.isDirectory()) {
    yield isZip(path) ? await readBlob(path) : readJsonReport(path);
    return;
  }
  // CI puts each shard's artifact in a folder of its own. `resources` is what a merge has unpacked.
  const names = readdirSync(path, { recursive: true, encoding: "utf8" }).filter((name) => /\.zip$/i.test(name));
  const blobs = names.filter((name) => !/(^|[/\\])(resources|__MACOSX)[/\\]/.test(name)).sort();
  if (blobs.length === 0)
    throw unreadable(path, "holds no blob report. Give a folder of .zip files, or one JSON report");
  for (const name of blobs) yield await readBlob(join(path, name));
}

/** What is kept of a run besides its tests. */
type Extent = Omit<FinishedRun, "tests"> & { ran: string[] };

function extentOf(runs: readonly Extent[]): RunReport["partial"] {
  const [shards, total = 0] = [new Set(runs.map(({ shard }) => shard?.current)), runs[0]?.shard?.total];
  return partOf({
    argv: runs[0]?.argv ?? [],
    projects: runs.flatMap(({ projects }) => projects),
    ran: runs.flatMap(({ ran }) => ran),
    shards: shards.size < total ? `${shards.size} of ${total} shards` : undefined,
    omits: runs[0]?.omitsPasses === "surely" ? "a report with onlyFailures" : undefined,
  });
}

const isPlaced = ({ locator, above }: PlacedLink): boolean => [locator, ...above].every(isLocatorData);

const isSound = (link: BrokenLink): boolean =>
  isPlaced(link) &&
  link.choices.every(({ locator, doubts }) => isLocatorData(locator) && Array.isArray(doubts)) &&
  [link.path, link.explanation, link.snapshot ?? "", ...link.choices.map(({ now }) => now)].every(
    (text) => typeof text === "string",
  );

/** A test can be in several blobs: from two environments, or from a job that was run again. No pass hides a failure. */
function worstOf(results: [TestReport, ...TestReport[]]): TestReport {
  const rankOf = ({ status }: TestReport): number => ["skipped", "passed", "notRun", "failed"].indexOf(status);
  return results.reduce((worst, each) => (rankOf(each) >= rankOf(worst) ? each : worst));
}

async function read(path: string, config: { configFile?: string; folder: string }): Promise<RunReport> {
  const [runs, tests, lines]: [Extent[], TestReport[], NonNullable<RunReport["lines"]>] = [[], [], {}];
  const withSnapshot = new Set<string>();
  let hasDiagnosis = false;
  for await (const { tests: own, ...run } of runsAt(path)) {
    const rootDir = resolve(config.folder, run.rootDir);
    runs.push({ ...run, ran: own.map(({ project }) => project) });
    for (const test of own) {
      if (hasOtherVersion(test))
        throw unreadable(path, "is from another release of pomkit. Run the tests with this one, or leave out --from");
      for (const { attachments } of test.attempts) {
        const records = diagnosesIn(attachments);
        if (!records?.every(({ links }) => links.every(isSound)) || usedLinksIn(attachments)?.every(isPlaced) === false)
          throw unreadable(path, "is damaged: a diagnosis in it cannot be read");
        for (const { file, line, digest } of records.flatMap((record) => record.lines))
          lines[`${resolve(rootDir, file)}:${line}`] = digest;
        hasDiagnosis ||= records.length > 0;
      }
      const report = reportTest(test, rootDir);
      for (const link of report.links.filter(({ snapshot }) => snapshot !== undefined)) {
        const key = JSON.stringify([link.locator, link.choices, link.page]);
        if (withSnapshot.has(key)) link.snapshot = undefined;
        withSnapshot.add(key);
      }
      tests.push(report);
    }
  }
  if (tests.some(({ status }) => status === "failed") && !hasDiagnosis)
    throw unreadable(
      path,
      'has failed tests, but no diagnoses. Those come from a failure on a locator, in a test that imports `test` from "pomkit" or "@pomkit/locator-doctor"',
    );
  const errors = runs.flatMap((run) => run.errors.map(stripVTControlCharacters));
  const partial = extentOf(runs);
  return {
    project: projectFolder({ configFile: config.configFile, rootDir: config.folder }),
    memoryFolder: memoryFolderOf(config),
    passed: errors.length === 0 && tests.length > 0,
    partial,
    mayOmitTests: runs[0]?.omitsPasses === "surely" || (runs[0]?.omitsPasses === "maybe" && !partial),
    tests: groupBy(tests, ({ id }) => id).map(worstOf),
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
