import type { FullConfig, Reporter, Suite, TestCase, TestResult } from "@playwright/test/reporter";
import { PomkitError, reporterOptionsOf, show, warnOfUnknownOptions, withoutStack } from "@pomkit/runtime";
import { formatBrokenLinks } from "./failure/summary";
import { concludeUsage, readRecord } from "./usage/conclusion";
import { USAGE_ATTACHMENT, type UsageRecord } from "./usage/record";

export type { UsageReport } from "./usage/report";

/** The options of the usage reporter. */
export interface UsageReporterOptions {
  /** Where to write the JSON report, relative to the configuration file. */
  outputFile?: string;
  /** Fails the run if a smaller percentage of the paths is used. */
  failUnder?: number;
}

/**
 * Ends a run with its broken links and, with `use: { locatorUsage: true }`, the unused paths of each page object.
 *
 * The data travels with the test results, so workers, retries and `merge-reports` give the same answer as one process.
 * A single shard sees only a part, and leaves `failUnder` to the merge. A partial run neither applies `failUnder` nor
 * writes `outputFile`: one with a file, `--grep`, `--last-failed`, `--only-changed` or a `--project` that leaves tests
 * out, one in UI mode, or one that stopped early. `test.only` is not detected.
 *
 * A page object that no test built is not in the usage report, and a component is there only if it has children and a
 * test has used it. Page objects with the same label are counted together. Use in a worker's last `afterAll` hook is
 * not seen.
 */
export class UsageReporter implements Reporter {
  readonly #options: UsageReporterOptions;
  readonly #records: UsageRecord[] = [];
  readonly #unreadable: string[] = [];
  #run: { config: FullConfig; suite?: Suite } | undefined;
  readonly #tests = new Set<TestCase>();

  constructor(options: UsageReporterOptions = {}) {
    warnOfUnknownOptions("The usage reporter", reporterOptionsOf(options), ["outputFile", "failUnder"]);
    const { failUnder } = options;
    if (failUnder !== undefined && !(typeof failUnder === "number" && failUnder >= 0 && failUnder <= 100)) {
      throw new PomkitError(
        "POMKIT_INVALID_ARGUMENT",
        `failUnder is a percentage from 0 to 100, but it is ${show(failUnder)}.`,
      );
    }
    this.#options = options;
  }

  /** Leaves showing progress to another reporter. */
  printsToStdio(): boolean {
    return false;
  }

  onBegin(config: FullConfig, suite?: Suite): void {
    this.#run = { config, suite };
  }

  onTestEnd(test: TestCase, result: TestResult): void {
    this.#tests.add(test);
    for (const attachment of result.attachments.filter(({ name }) => name === USAGE_ATTACHMENT)) {
      try {
        this.#records.push(readRecord(attachment));
      } catch (error) {
        this.#unreadable.push(
          `Locator usage: cannot read the data of ${show(test.title)}: ${(error as Error).message}.`,
        );
      }
    }
  }

  onEnd(): Promise<{ status: "failed" } | undefined> {
    const { outputFile, failUnder } = this.#options;
    const broken = formatBrokenLinks(this.#tests, this.#run?.config.rootDir ?? ".");
    // Many list this reporter for the broken links alone, and need no hint on how to turn usage on.
    const isUsageWanted = this.#records.length > 0 || (outputFile ?? failUnder) !== undefined;
    // With --list no test runs, and the last real report should stay.
    const failure =
      this.#unreadable[0] ??
      (this.#tests.size > 0 && isUsageWanted ? concludeUsage(this.#records, this.#options, this.#run) : undefined);
    if (broken) console.log(`\n${broken}`);
    if (!failure) return Promise.resolve(undefined);
    console.error(failure);
    if (process.argv[2] !== "merge-reports") return Promise.resolve({ status: "failed" });
    // The merge ignores a status, and exits with 1 only for an error.
    return Promise.reject(withoutStack("POMKIT_USAGE_FAILED", failure));
  }
}

/** @alias */
export default UsageReporter;
