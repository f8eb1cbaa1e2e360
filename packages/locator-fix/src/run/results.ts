import type { BrokenLink, LocatorRecord } from "@pomkit/locator-doctor/internal";
import type { SourceLocation } from "@pomkit/runtime";

/** Names the file in which the reporter leaves a run's results. */
export const RESULTS_VARIABLE = "POMKIT_FIX_RESULTS";

/** How far a test came: the number of its steps that passed. */
export interface Progress {
  steps: number;
  assertions: number;
}

/** One test of a run. Files are absolute. */
export interface TestReport {
  id: string;
  title: string;
  /** `notRun` is a test that was due, but whose turn never came. */
  status: "passed" | "failed" | "notRun" | "skipped";
  /** The lines of a `--test-list` that select it. */
  selectors: string[];
  progress: Progress;
  links: BrokenLink[];
  /** Whether the doctor had anything to say. */
  isDiagnosed: boolean;
  error?: string;
  /** Where it failed, or else where it is declared. */
  place: SourceLocation;
}

export interface RunReport {
  project: string;
  memoryFolder: string;
  passed: boolean;
  tests: TestReport[];
  records: LocatorRecord[];
  errors: string[];
}
