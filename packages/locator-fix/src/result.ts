/** One link, and the code that mends it. */
export interface FixEdit {
  /** Relative to the working folder. */
  file: string;
  line: number;
  /** The path, or a plain Locator's code down to the link. */
  path: string;
  from: string;
  to: string;
  /** For a changed flow. Then `to` is what the new line clicks, and is empty for a line that is dropped. */
  step?: "open" | "confirm" | "select" | "drop";
  /** `sure` is an automatic edit, and `likely` is the answer to a question. */
  confidence: "sure" | "likely";
  /** The question that it answers. With `--since`, `evidence` is the line of the application that shows the change. */
  answer?: { question: string; by: "accept" | "since" | "likely"; evidence?: string };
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
  /** The element is gone, its text looks broken, or the page has failed. */
  isProbableBug?: boolean;
}

/** A change that a user of the application could notice, so that someone has to say whether it was meant. */
export interface Question {
  /** The same in the next run, if the locator and its choices are. */
  id: string;
  file: string;
  line: number;
  tests: string[];
  locator: string;
  /** The recorded element, as in `button "Deploy to staging"`. */
  was?: string;
  /** Why the edit is not automatic. */
  why: string;
  /** Up to three, the best first. With none, only a locator of your own can answer it. */
  choices: { locator: string; now: string; diff: string }[];
  /** A file with the page's ARIA snapshot at the failure. */
  snapshot?: string;
}

/** What `pomkit-fix --json` prints. */
export interface FixResult {
  version: 1;
  /** Whether the tests pass in the end. */
  passed: boolean;
  /** The number of tests that failed in the first run, and in the end. */
  failed: { before: number; after: number };
  /** The number of tests whose turn never came, as after a setup that failed. */
  notRun?: number;
  /** Set if only some tests ran: what narrowed the run, and the projects that had no test in it. */
  partial?: { reason: string; projectsNotRun: string[] };
  edits: FixEdit[];
  left: LeftAlone[];
  /** Those that are open. Each is in `left` too. */
  questions: Question[];
  /** The edits as a unified diff. */
  diff: string;
  /** Errors outside any test, such as a file that does not load. */
  errors: string[];
  /** What to know before the rest, such as that the recording cannot be read. */
  warnings?: string[];
  /** What would give a better result, such as a recording. */
  hints?: string[];
}
