import { posix } from "node:path";
import type { Readable } from "node:stream";
import { promisify } from "node:util";
import { gistOf, PomkitError, type SourceLocation } from "@pomkit/runtime";
import yauzl from "yauzl";
import type { Attempt, TestData } from "../run/report-test";
import { attemptOf, pathFrom, unreadable, type FinishedRun } from "./finished-run";

/** The version of Playwright's blob format that is read here. */
const VERSION = 2;
const LONGEST_LINE = 64 * 2 ** 20;
/** Most of a blob is steps and output, which are never parsed. */
const SKIPPED = /^\{"method":"on(Step|StdIO|TestBegin)/;

interface Suite {
  title: string;
  entries: (Suite | { testId: string; title: string; location: SourceLocation; repeatEachIndex: number })[];
}

type Event =
  | { method: "onBlobReportMetadata"; params: { version: number } }
  | {
      method: "onConfigure";
      params: { config: { rootDir: string; configFile?: string; shard: FinishedRun["shard"] | null } };
    }
  | { method: "onProject"; params: { project: { name: string; suites: Suite[] } } }
  | { method: "onAttach"; params: { resultId: string; attachments: { name: string; base64?: string }[] } }
  | {
      method: "onTestEnd";
      params: {
        test: { testId: string; expectedStatus: string };
        result: { id: string; status: string; errors: Attempt["errors"] };
      };
    }
  | { method: "onError"; params: { error: { message?: string; value?: string } } }
  | { method: "onEnd" };

async function openEvents(file: string): Promise<Readable> {
  const zip = await promisify<string, yauzl.Options, yauzl.ZipFile>(yauzl.open)(file, { lazyEntries: true });
  const entry = await new Promise<yauzl.Entry | undefined>((resolve, reject) => {
    zip.on("entry", (each: yauzl.Entry) => (each.fileName.endsWith(".jsonl") ? resolve(each) : zip.readEntry()));
    zip
      .on("end", () => resolve(undefined))
      .on("error", reject)
      .readEntry();
  });
  if (!entry) throw unreadable(file, "is not a report of Playwright's blob reporter");
  const stream = await promisify<yauzl.Entry, Readable>(zip.openReadStream.bind(zip))(entry);
  zip.close();
  return stream;
}

/** The lines that matter, one at a time. */
async function* eventsIn(file: string): AsyncGenerator<Event> {
  let line = "";
  let isSkipped = false;
  for await (const chunk of (await openEvents(file)).setEncoding("utf8") as AsyncIterable<string>) {
    for (const [index, part] of chunk.split("\n").entries()) {
      if (index > 0) {
        if (!isSkipped && line.trim() !== "") yield JSON.parse(line) as Event;
        [line, isSkipped] = ["", false];
      }
      if (!isSkipped) line += part;
      isSkipped ||= line.length < 2 ** 17 && SKIPPED.test(line);
      if (line.length > LONGEST_LINE) throw unreadable(file, "is too large: one of its events is over 64 MiB");
    }
  }
  if (!isSkipped && line.trim() !== "") yield JSON.parse(line) as Event;
}

/** As Playwright has it. */
function outcomeOf(statuses: readonly string[], expectedStatus: string): TestData["outcome"] {
  const ran = statuses.filter((status) => status !== "skipped" && status !== "interrupted");
  const expected = ran.filter((status) => status === expectedStatus).length;
  return ran.length === 0 ? "skipped" : expected === ran.length ? "expected" : expected === 0 ? "unexpected" : "flaky";
}

async function read(file: string): Promise<FinishedRun> {
  const run: FinishedRun = { rootDir: "", projects: [], tests: [], errors: [] };
  const tests = new Map<string, { test: TestData; statuses: string[] }>();
  const attached = new Map<string, Attempt["attachments"]>();
  let [rootDir, hasEnded] = ["", false];
  const add = (suite: Suite, project: string, spec: string, above: string[]): void => {
    for (const entry of suite.entries) {
      const titles = [...above, entry.title].filter(Boolean);
      if ("entries" in entry) add(entry, project, spec, titles);
      else {
        const location = { ...entry.location, file: pathFrom(rootDir, entry.location.file) };
        const test: TestData = {
          project,
          spec,
          titles,
          location,
          repeat: entry.repeatEachIndex,
          outcome: "skipped",
          expectedStatus: "passed",
          attempts: [],
        };
        tests.set(entry.testId, { test, statuses: [] });
      }
    }
  };
  for await (const event of eventsIn(file)) {
    if (event.method === "onBlobReportMetadata" && event.params.version !== VERSION)
      throw unreadable(
        file,
        `is from another release of Playwright: its format is ${event.params.version}, and pomkit-fix reads ${VERSION}`,
      );
    else if (event.method === "onConfigure") {
      const { configFile, shard } = event.params.config;
      ({ rootDir } = event.params.config);
      run.shard = shard ?? undefined;
      run.rootDir = configFile ? pathFrom(resolveFolder(rootDir, configFile), rootDir) : "";
    } else if (event.method === "onProject") {
      const { name, suites } = event.params.project;
      for (const suite of suites) add(suite, name, pathFrom(rootDir, suite.title), []);
    } else if (event.method === "onAttach") {
      const { resultId, attachments } = event.params;
      attached.set(resultId, [...(attached.get(resultId) ?? []), ...attemptOf(rootDir, [], attachments).attachments]);
    } else if (event.method === "onTestEnd") {
      const {
        test: { testId, expectedStatus },
        result,
      } = event.params;
      const known = tests.get(testId);
      if (!known) continue;
      const attempt = { ...attemptOf(rootDir, result.errors, []), attachments: attached.get(result.id) ?? [] };
      attached.delete(result.id);
      known.statuses.push(result.status);
      known.test = {
        ...known.test,
        expectedStatus,
        outcome: outcomeOf(known.statuses, expectedStatus),
        attempts: [...known.test.attempts, attempt],
      };
    } else if (event.method === "onError")
      run.errors.push(event.params.error.message ?? event.params.error.value ?? "Unknown error");
    hasEnded ||= event.method === "onEnd";
  }
  if (!hasEnded) throw unreadable(file, "is damaged: its run has no end");
  return { ...run, tests: [...tests.values()].map(({ test }) => test) };
}

/** The folder of a file that is given from another folder. */
const resolveFolder = (from: string, file: string): string =>
  posix.resolve("/", from.replaceAll("\\", "/"), posix.dirname(file.replaceAll("\\", "/")));

/** Reads what Playwright's blob reporter wrote, without holding more than one of its events. */
export async function readBlob(file: string): Promise<FinishedRun> {
  try {
    return await read(file);
  } catch (cause) {
    throw cause instanceof PomkitError
      ? cause
      : unreadable(file, `is damaged: ${gistOf(cause).replace(/\.$/, "")}`, cause);
  }
}
