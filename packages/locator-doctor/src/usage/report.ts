import { plain } from "../results/text";
import type { UsageRecord } from "./record";

/** The JSON that the reporter writes. Names and paths are sorted, so equal runs give equal files. */
export interface UsageReport {
  version: 1;
  total: number;
  used: number;
  /** Rounded down to one decimal. */
  percent: number;
  pageObjects: { name: string; used: string[]; unused: string[] }[];
}

export function buildReport(records: UsageRecord[]): UsageReport {
  const byName = new Map<string, Map<string, boolean>>();
  for (const { name, paths, used } of records.flatMap((record) => record.pageObjects)) {
    const isUsed = byName.get(name) ?? new Map<string, boolean>();
    for (const path of paths) isUsed.set(path, isUsed.get(path) ?? false);
    for (const path of used) isUsed.set(path, true);
    byName.set(name, isUsed);
  }
  const pageObjects = [...byName.keys()].sort().map((name) => {
    const isUsed = byName.get(name) ?? new Map<string, boolean>();
    const paths = [...isUsed.keys()].sort();
    return { name, used: paths.filter((path) => isUsed.get(path)), unused: paths.filter((path) => !isUsed.get(path)) };
  });
  const used = pageObjects.reduce((sum, entry) => sum + entry.used.length, 0);
  const total = pageObjects.reduce((sum, entry) => sum + entry.unused.length, used);
  return { version: 1, total, used, percent: total === 0 ? 0 : Math.floor((1000 * used) / total) / 10, pageObjects };
}

export function formatReport({ total, used, percent, pageObjects }: UsageReport): string {
  if (total === 0) {
    return "Locator usage: no paths were seen. Set use: { locatorUsage: true }, and use the test of pomkit or @pomkit/locator-doctor.";
  }
  const lines = pageObjects.flatMap((entry) => [
    `  ${entry.name}: ${entry.used.length} of ${entry.used.length + entry.unused.length}`,
    ...entry.unused.map((path) => `    unused  ${path}`),
  ]);
  const caveat = "A page object that no test built is not seen, and is not in these figures.";
  return [`Locator usage: ${used} of ${total} paths used (${percent}%)`, ...lines, caveat].map(plain).join("\n");
}
