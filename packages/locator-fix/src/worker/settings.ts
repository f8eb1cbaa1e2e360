// What the command and its code in Playwright's workers agree on.
import type { LocatorData } from "@pomkit/locator-data";
import type { LocatorRecord } from "@pomkit/locator-doctor/internal";

/** Holds the `SeenRecord`s of a test. */
export const RECORDS_ATTACHMENT = "_locator-records";

/** A record, with what only its test knows. */
export interface SeenRecord {
  record: LocatorRecord;
  /** Its link, after those above it. */
  locators: LocatorData[];
  /** The test checks something of the element, such as its text. */
  isChecked: boolean;
  /** The words on the element that the test has typed, or has expected. */
  supplied: string[];
}

/** The error of a test that did nothing wrong but go on with a replacement. */
export const WENT_ON = "pomkit-fix let this test go on past a broken locator, so it has not passed.";

export interface DroppedLink {
  key: string;
  /** Its first choice. Dropping the step comes before that only if it is what the test uses next. */
  choice?: LocatorData;
}

export interface FixSettings {
  mode: "fix";
  /** The `[new, old]` code of each plain link that is edited. A recording knows a link by its old code. */
  oldCodes: [string, string][];
  /** The file in which workers share their diagnoses. Without it, every test runs as it always does. */
  sharedFile?: string;
  /** The file in which the reporter lists the ids of the tests that run in serial mode. */
  serialFile: string;
  /** The folder for pictures of the pages that questions are about. Without it, none is taken. */
  pictures?: string;
  /** Every question is answered with its first choice. */
  likely: boolean;
  /** The keys of the links that will not be edited, so that no test goes on past them. */
  spared: string[];
  /** The keys of the edited links, whose elements are recorded. */
  recorded?: string[];
  /** The links whose actions are left out, in a run that only finds out whether tests still need them. */
  dropped?: DroppedLink[];
}

export type WorkerSettings = FixSettings | { mode: "record" };
