import { conditionsOf, type LocatorData } from "@pomkit/locator-data";
import { recordKey, type LocatorRecord } from "@pomkit/locator-doctor/internal";
import { groupBy } from "@pomkit/runtime";
import type { RunReport } from "../run/results";
import type { SeenRecord } from "../worker/settings";
import { unspelled, wordsIn } from "./project-words";

export const wordsOfLocators = (locators: readonly LocatorData[]): string[] =>
  locators.flatMap(conditionsOf).flatMap(({ kind, value }) => (/^(other|role)$/.test(kind) ? [] : wordsIn(value)));

function asData(record: LocatorRecord, madeUp: readonly string[]): LocatorRecord {
  const element = { ...record.element, details: { ...record.element.details, isData: true as const } };
  for (const part of ["name", "label", "text"] as const) {
    const text = element[part]?.replace(/[\p{L}\d]+/gu, (word) => (madeUp.includes(word) ? "" : word));
    element[part] = text?.replace(/ +/g, " ").trim() || undefined;
  }
  return { ...record, element };
}

/** The records to save. What a test made up is in none of them, so that the next run gives the same. */
export function recordsOf(seen: readonly SeenRecord[], report: RunReport): LocatorRecord[] {
  const words = seen.flatMap(({ locators, supplied }) => [...wordsOfLocators(locators), ...supplied.flatMap(wordsIn)]);
  const madeUp = unspelled(words, report);
  const lasting = seen.filter(({ locators }) => !wordsOfLocators(locators).some((word) => madeUp.has(word)));
  return groupBy(lasting, ({ record }) => recordKey(record)).flatMap((same) => {
    const texts = new Set(same.filter(({ isChecked }) => isChecked).map(({ record }) => record.element.text));
    const isData = texts.size > 1 || same.some(({ supplied }) => supplied.some((word) => madeUp.has(word)));
    return same.map(({ record, supplied }) =>
      isData
        ? asData(
            record,
            supplied.filter((word) => madeUp.has(word)),
          )
        : record,
    );
  });
}
