import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { FullConfig, Reporter, TestCase, TestResult } from "@playwright/test/reporter";
import { PomkitError, show } from "@pomkit/runtime";
import { USAGE_ATTACHMENT, type UsageRecord } from "./usage/record";
import { buildReport, formatReport } from "./usage/report";

export type { UsageReport } from "./usage/report";

/** The options of the usage reporter. */
export interface UsageReporterOptions {
  /** Where to write the JSON report, relative to the configuration file. */
  outputFile?: string;
  /** Fails the run if a smaller percentage of the paths is used. */
  failUnder?: number;
}

function readRecord({ body, path }: TestResult["attachments"][number]): UsageRecord {
  const record = JSON.parse(String(body ?? readFileSync(path ?? ""))) as { version?: unknown };
  if (record.version === 1) return record as UsageRecord;
  throw new Error(`its format version is ${show(record.version)}, and this reporter reads version 1. Update pomkit`);
}

/** Ends a run with the used and unused paths of each page object. Needs `use: { locatorUsage: true }`. */
export class UsageReporter implements Reporter {
  readonly #options: UsageReporterOptions;
  readonly #records: UsageRecord[] = [];
  readonly #unreadable: string[] = [];
  #config: FullConfig | undefined;
  #hasResults = false;

  constructor(options: UsageReporterOptions = {}) {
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

  onBegin(config: FullConfig): void {
    this.#config = config;
  }

  onTestEnd(test: TestCase, result: TestResult): void {
    this.#hasResults = true;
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
    // With --list no test runs, and the last real report should stay.
    const failure = this.#hasResults ? (this.#unreadable[0] ?? this.#report()) : undefined;
    if (failure) console.error(failure);
    return Promise.resolve(failure ? { status: "failed" } : undefined);
  }

  /** Prints and writes the report, and returns the reason to fail the run if there is one. */
  #report(): string | undefined {
    const { outputFile, failUnder = 0 } = this.#options;
    const report = buildReport(this.#records);
    console.log(`\n${formatReport(report)}`);
    if (outputFile !== undefined) {
      const file = resolve(this.#config?.configFile ? dirname(this.#config.configFile) : ".", outputFile);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, `${JSON.stringify(report, null, 2)}\n`);
    }
    if ((100 * report.used) / Math.max(report.total, 1) >= failUnder) return undefined;
    if (!this.#config?.shard) return `Locator usage is ${report.percent}%, under the failUnder of ${failUnder}%.`;
    console.log("This is one shard, so failUnder is left to merge-reports.");
    return undefined;
  }
}

/** @alias */
export default UsageReporter;
