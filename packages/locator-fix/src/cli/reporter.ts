import { writeFileSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import type {
  FullConfig,
  FullResult,
  Reporter,
  Suite,
  TestCase,
  TestError,
  TestResult,
} from "@playwright/test/reporter";
import { memoryFolderOf, projectFolder, recordsIn } from "@pomkit/locator-doctor/internal";
import { printable } from "@pomkit/runtime";
import { reportTest, titleOf } from "../run/report-test";
import { RESULTS_VARIABLE, type RunReport } from "../run/results";

/** Runs inside Playwright: shows the progress, and leaves the results for `pomkit-fix`. */
export default class FixReporter implements Reporter {
  readonly #errors: string[] = [];
  readonly #ended = new Set<TestCase>();
  #config: FullConfig | undefined;
  #tests: TestCase[] = [];

  printsToStdio(): boolean {
    return true;
  }

  onBegin(config: FullConfig, suite: Suite): void {
    this.#config = config;
    this.#tests = suite.allTests();
  }

  onTestEnd(test: TestCase, { status }: TestResult): void {
    this.#ended.add(test);
    const mark = status === "skipped" ? "-" : status === test.expectedStatus ? "✓" : "✗";
    process.stdout.write(`  ${mark} ${this.#ended.size}/${this.#tests.length} ${printable(titleOf(test))}\n`);
  }

  onError({ message, value }: TestError): void {
    this.#errors.push(stripVTControlCharacters(message ?? value ?? "Unknown error"));
  }

  onEnd({ status }: FullResult): void {
    const config: { configFile?: string; rootDir: string } = this.#config ?? { rootDir: process.cwd() };
    // A skipped test may carry the records of a `beforeAll` hook.
    const passing = this.#tests.flatMap(({ results }) =>
      results.filter((result) => ["passed", "skipped"].includes(result.status)),
    );
    const report: RunReport = {
      project: projectFolder(config),
      memoryFolder: memoryFolderOf(config),
      passed: status === "passed",
      tests: this.#tests.map((test) => reportTest(test, config.rootDir)),
      records: passing.flatMap(({ attachments }) => recordsIn(attachments)),
      errors: this.#errors,
    };
    writeFileSync(process.env[RESULTS_VARIABLE] ?? "", JSON.stringify(report));
  }
}
