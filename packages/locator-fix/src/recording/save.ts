import { readdirSync } from "node:fs";
import { dirname } from "node:path";
import { printLocator, readLocator } from "@pomkit/locator-data";
import { saveRecords, type LocatorRecord } from "@pomkit/locator-doctor/internal";
import type { RunReport } from "../run/results";
import { unspelled } from "./project-words";
import { recordsOf, wordsOfLocators } from "./records";

function wordsOfRecord({ code, within }: LocatorRecord): string[] {
  try {
    return wordsOfLocators([code, within].filter(Boolean).map(readLocator));
  } catch {
    return [];
  }
}

/** Whether tests that did not run may use the folder too: skipped ones, or those of another configuration. */
function mayHaveOtherTests({ tests, memoryFolder, hasIdleProject }: RunReport): boolean {
  const configs = readdirSync(dirname(memoryFolder)).filter((name) => /playwright.*config.*\.[cm]?[jt]s$/.test(name));
  return hasIdleProject === true || configs.length > 1 || tests.some(({ status }) => status === "skipped");
}

/** Of the records that a whole, green run did not see, those whose locators no longer exist. */
function outdatedAmong(unseen: LocatorRecord[], report: RunReport): LocatorRecord[] {
  const keyOf = (within: string, code: string, page: string): string => JSON.stringify([within, code, page]);
  // A check for absence, or an element that comes only now and then, has no new record.
  const used = new Set(
    report.tests.flatMap(({ uses = [] }) =>
      uses.map(({ above, locator, page }) => keyOf(printLocator(above.flat()), printLocator(locator), page)),
    ),
  );
  const unused = unseen.filter(({ within, code, page }) => !used.has(keyOf(within, code, page)));
  if (!mayHaveOtherTests(report)) return unused;
  const gone = unspelled(unused.flatMap(wordsOfRecord), report);
  return unused.filter((record) => wordsOfRecord(record).some((word) => gone.has(word)));
}

/** Saves what `pomkit-fix record` has seen. Gives the records, and how many were dropped. */
export async function saveRecording(report: RunReport): Promise<{ records: LocatorRecord[]; dropped: number }> {
  const [records, isWhole] = [recordsOf(report.records, report), report.passed && !report.partial];
  let dropped: LocatorRecord[] = [];
  const outdated = (unseen: LocatorRecord[]): LocatorRecord[] =>
    (dropped = isWhole ? outdatedAmong(unseen, report) : []);
  await saveRecords(report.memoryFolder, records, { isWhole, outdated });
  return { records, dropped: dropped.length };
}
