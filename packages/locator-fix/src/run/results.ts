import type { BrokenLink, LocatorRecord, UsedLink } from "@pomkit/locator-doctor/internal";
import type { SourceLocation } from "@pomkit/runtime";
import type { FixResult } from "../result";

/** Names the file in which the reporter leaves a run's results. */
export const RESULTS_VARIABLE = "POMKIT_FIX_RESULTS";

/** Holds `RedactionSettings` as JSON, for the reporter that keeps the configured redaction. */
export const REDACTION_VARIABLE = "POMKIT_FIX_REDACTION";

export interface RedactionSettings {
  configFile?: string;
  /** The redacting reporter, if the command line names it. */
  named?: string;
}

/** The names of the redacting reporter, and the paths that they lead to. */
export const REDACTOR = /pomkit[/\\](dist[/\\])?redact\b|report-logger[/\\](dist[/\\])?reporter\b/;

/** One test of a run. Files are absolute. */
export interface TestReport {
  /** The same in every checkout. */
  id: string;
  title: string;
  /** `notRun` is a test that was due, but whose turn never came. */
  status: "passed" | "failed" | "notRun" | "skipped";
  /** The lines of a `--test-list` that select it. */
  selectors: string[];
  /** In the order in which the test came to them. */
  links: BrokenLink[];
  uses: UsedLink[];
  /** Whether the doctor had anything to say. */
  isDiagnosed: boolean;
  /** A test that only went on past a broken link has none. */
  error?: string;
  /** Where it failed, or else where it is declared. */
  place: SourceLocation;
}

export interface RunReport {
  project: string;
  memoryFolder: string;
  passed: boolean;
  partial?: FixResult["partial"];
  tests: TestReport[];
  records: LocatorRecord[];
  errors: string[];
  /** For a run from elsewhere: a digest of each line that made a broken link, by `file:line`. */
  lines?: Record<string, string>;
}
