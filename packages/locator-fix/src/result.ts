/** One link, and the code that mends it. */
export interface FixEdit {
  /** Relative to the working folder. */
  file: string;
  line: number;
  /** The path, or a plain Locator's code down to the link. */
  path: string;
  from: string;
  to: string;
  confidence: "sure" | "likely";
  /** Whether the edit is in the file now. */
  written: boolean;
  /** The tests that failed on the link or, for a check that was mended with it, that use it. */
  tests: string[];
}

/** Why a broken link was not edited, or why its edit was taken back. */
export type LeftReason =
  | "removed"
  | "noSuggestion"
  | "notSure"
  | "otherPage"
  | "notTheLocator"
  | "expectedValue"
  | "computed"
  | "notFound"
  | "severalPlaces"
  | "cannotExpress"
  | "conflict"
  | "outsideProject"
  | "fileChanged"
  | "notWritten"
  | "didNotHelp"
  | "brokeAnother"
  | "ignored";

/** A failure that `pomkit-fix` leaves to you. */
export interface LeftAlone {
  /** Where the link is defined, or else where it was used. Relative to the working folder. */
  file: string;
  line: number;
  /** Missing for a test that failed on something other than a locator. */
  path?: string;
  reason: LeftReason;
  /** The reason as a sentence. */
  message: string;
  suggestion?: string;
  tests: string[];
}

/** What `pomkit-fix --json` prints. */
export interface FixResult {
  version: 1;
  /** Whether the tests pass in the end. */
  passed: boolean;
  /** The number of tests that failed in the first run, and in the end. */
  failed: { before: number; after: number };
  /** Set if only some tests ran: what narrowed the run, and the projects that had no test in it. */
  partial?: { reason: string; projectsNotRun: string[] };
  edits: FixEdit[];
  left: LeftAlone[];
  /** The edits as a unified diff. */
  diff: string;
  /** Errors outside any test, such as a file that does not load. */
  errors: string[];
}
