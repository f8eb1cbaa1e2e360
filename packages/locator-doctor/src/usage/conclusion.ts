import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { FullConfig, Suite, TestResult } from "@playwright/test/reporter";
import { show } from "@pomkit/runtime";
import { whyPartial } from "./partial-run";
import type { UsageRecord } from "./record";
import { buildReport, formatReport } from "./report";

export function readRecord({ body, path }: TestResult["attachments"][number]): UsageRecord {
  const record = JSON.parse(String(body ?? readFileSync(path ?? ""))) as { version?: unknown };
  if (record.version === 1) return record as UsageRecord;
  throw new Error(`its format version is ${show(record.version)}, and this reporter reads version 1. Update pomkit`);
}

/** Prints and writes the usage report, and returns the reason to fail the run if there is one. */
export function concludeUsage(
  records: UsageRecord[],
  { outputFile, failUnder = 0 }: { outputFile?: string; failUnder?: number },
  { config, suite }: { config?: FullConfig; suite?: Suite } = {},
): string | undefined {
  const report = buildReport(records);
  console.log(`\n${formatReport(report)}`);
  const partial =
    records.find(({ narrowedBy }) => narrowedBy)?.narrowedBy ?? (config && suite && whyPartial(config, suite));
  if (partial) {
    console.log(`Only a part of the suite ran (${partial}), so failUnder and outputFile do not apply.`);
    return undefined;
  }
  if (outputFile !== undefined) {
    const file = resolve(config?.configFile ? dirname(config.configFile) : ".", outputFile);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `${JSON.stringify(report, null, 2)}\n`);
  }
  if ((100 * report.used) / Math.max(report.total, 1) >= failUnder) return undefined;
  if (!config?.shard) return `Locator usage is ${report.percent}%, under the failUnder of ${failUnder}%.`;
  console.log("This is one shard, so failUnder is left to merge-reports.");
  return undefined;
}
