import { isSameLocator, printLocator } from "@pomkit/locator-data";
import { saveRecords, type LocatorRecord } from "@pomkit/locator-doctor/internal";
import { codeOf } from "@pomkit/runtime";
import type { Change } from "../plan/change";
import type { RunReport } from "../run/results";
import { makes } from "../verify/judge";
import type { Edits } from "../verify/edits";
import type { SeenRecord } from "../worker/settings";
import { recordsOf } from "./records";

/** Puts the records of the edited links in the place of the old ones. Gives a warning if it cannot. */
export async function updateRecording(
  first: RunReport,
  allEdits: Edits,
  seen: readonly SeenRecord[],
): Promise<string[]> {
  const { kept, takenBack, evidence } = allEdits;
  const restsOn = (changes: Change[], { locators }: SeenRecord): boolean =>
    changes.some((change) => locators.some((locator) => makes(change, locator)));
  const records = recordsOf(
    seen.filter((each) => restsOn(kept, each) && !restsOn(takenBack, each)),
    first,
  );
  const replaced = kept
    .flatMap(({ breaks }) => breaks)
    .filter(({ locator, to }) => !isSameLocator(locator, to))
    .filter(
      ({ locator, page, fault }) =>
        fault === "ambiguous" ||
        !evidence.uses.some((use) => use.isFound && use.page === page && isSameLocator(use.locator, locator)),
    )
    .map(({ locator, to }) => ({
      from: printLocator(locator),
      to: printLocator(to.filter(({ method }) => method !== "portal")),
    }));
  const isReplaced = ({ code, within, page }: LocatorRecord): boolean =>
    replaced.some(({ from, to }) =>
      records.some(
        (now) => now.page === page && (code === from ? now.code === to : within.includes(from) && now.code === code),
      ),
    );
  try {
    await saveRecords(first.memoryFolder, records, { isForced: true, outdated: (unseen) => unseen.filter(isReplaced) });
    return [];
  } catch (error) {
    if (!codeOf(error).startsWith("POMKIT_")) throw error;
    return [`The edits are made, but the recording is not up to date. ${(error as Error).message}`];
  }
}
