import { readFileSync, writeFileSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import type {
  FullConfig,
  FullResult,
  Reporter,
  Suite,
  TestCase,
  TestError,
  TestResult,
  TestRun,
} from "@playwright/test/reporter";
import { bodiesOf, diagnosesIn } from "@pomkit/fix-protocol";
import { memoryFolderOf } from "@pomkit/locator-doctor/internal";
import { printable } from "@pomkit/runtime";
import { partOf } from "../run/partial";
import { hasOtherVersion, reportTest, titleOf, type TestData } from "../run/report-test";
import { REPORTER_VARIABLE, type ReporterOrder, type RunReport } from "../run/results";
import { select, serialSuiteOf } from "../run/selection";
import { projectFolder } from "../source/project-files";
import { RECORDS_ATTACHMENT, type SeenRecord } from "../worker/settings";

/** The worker lets Playwright expect the failure of a test that went on or was cut short, so that its worker stays. */
const isExcused = ({ expectedStatus }: TestCase, { annotations, attachments }: TestResult): boolean =>
  expectedStatus === "failed" && !annotations.some(({ type }) => type === "fail") && !!diagnosesIn(attachments)?.length;

function dataOf(test: TestCase): TestData {
  const [, project = "", spec = "", ...titles] = test.titlePath();
  const { location, expectedStatus, repeatEachIndex: repeat, results: attempts } = test;
  return {
    project,
    spec,
    titles: titles.filter(Boolean),
    repeat,
    location,
    outcome: test.outcome(),
    expectedStatus,
    attempts,
  };
}

function extentOf({ shard, projects }: FullConfig, suite: Suite | undefined): RunReport["partial"] {
  return partOf({
    argv: process.argv,
    projects: projects.map(({ name }) => name),
    ran: suite?.suites.filter((each) => each.allTests().length > 0).map(({ title }) => title) ?? [],
    shards: shard ? "a shard" : undefined,
  });
}

/** Runs inside Playwright: shows the progress, and leaves the results for `pomkit-fix`. */
export default class FixReporter implements Reporter {
  readonly #order = JSON.parse(readFileSync(process.env[REPORTER_VARIABLE] ?? "", "utf8")) as ReporterOrder;
  readonly #errors: TestError[] = [];
  readonly #ended = new Set<TestCase>();
  #run: { config: FullConfig; suite: Suite; tests: TestCase[] } | undefined;

  printsToStdio(): boolean {
    return true;
  }

  preprocess({ suite, testRun }: { suite: Suite; testRun: TestRun }): Promise<void> {
    const { only, except, serialFile } = this.#order;
    const titles = new Set(only ?? except);
    if (only ?? except) select(suite, testRun, (test) => titles.has(titleOf(dataOf(test))) === (only !== undefined));
    const serial = suite.allTests().filter((test) => serialSuiteOf(test, testRun));
    writeFileSync(serialFile, serial.map(({ id }) => id).join("\n"));
    return Promise.resolve();
  }

  onBegin(config: FullConfig, suite: Suite): void {
    this.#run = { config, suite, tests: suite.allTests() };
  }

  onTestEnd(test: TestCase, result: TestResult): void {
    this.#ended.add(test);
    const isAsExpected = result.status === test.expectedStatus && !isExcused(test, result);
    const mark = result.status === "skipped" ? "-" : isAsExpected ? "✓" : "✗";
    const title = printable(test.titlePath().filter(Boolean).join(" › "));
    process.stdout.write(`  ${mark} ${this.#ended.size}/${this.#run?.tests.length ?? 0} ${title}\n`);
    if (!isExcused(test, result)) return;
    // The reporters after this one must store a failure. Playwright itself must not see one, or it would skip the projects
    // that depend on this test.
    test.expectedStatus = "passed";
    queueMicrotask(() => (test.expectedStatus = "failed"));
  }

  onError(error: TestError): void {
    this.#errors.push(error);
  }

  onEnd({ status }: FullResult): Promise<{ status: "failed" } | undefined> {
    const { config, suite, tests = [] } = this.#run ?? {};
    const rootDir = config?.rootDir ?? process.cwd();
    const excused = tests.filter((test) => test.results.some((result) => isExcused(test, result)));
    // For the reporters after this one too, and for `--last-failed`.
    for (const test of excused) test.expectedStatus = "passed";
    const attachments = tests.flatMap(({ results }) => results.flatMap((result) => result.attachments));
    const isOtherVersion = tests.some((test) => hasOtherVersion(dataOf(test)));
    const report: RunReport = {
      project: projectFolder({ configFile: config?.configFile, rootDir }),
      memoryFolder: memoryFolderOf(config ?? {}),
      passed: status === "passed" && excused.length === 0,
      partial: config && extentOf(config, suite),
      hasIdleProject: config?.projects.some(({ name }) => !tests.some((test) => dataOf(test).project === name)),
      hasOtherVersion: isOtherVersion,
      tests: isOtherVersion ? [] : tests.map((test) => reportTest(dataOf(test), rootDir)),
      records: bodiesOf<SeenRecord[]>(attachments, RECORDS_ATTACHMENT).flat(),
      errors: this.#errors.map(({ message, value }) => stripVTControlCharacters(message ?? value ?? "Unknown error")),
    };
    writeFileSync(this.#order.resultsFile, JSON.stringify(report));
    return Promise.resolve(excused.length > 0 ? { status: "failed" } : undefined);
  }
}
