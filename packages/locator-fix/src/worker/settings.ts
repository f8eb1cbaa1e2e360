// What the command and its code in Playwright's workers agree on.

/** Holds the records that a passing test took. */
export const RECORDS_ATTACHMENT = "_locator-records";

/** The error of a test that did nothing wrong but go on with a replacement. */
export const WENT_ON = "pomkit-fix let this test go on past a broken locator, so it has not passed.";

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
}

export type WorkerSettings = FixSettings | { mode: "record" };
