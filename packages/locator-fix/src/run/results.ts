import type { BrokenLink, LinkFacts, UsedLink } from "@pomkit/fix-protocol";
import type { SourceLocation } from "@pomkit/runtime";
import type { FixResult } from "../result";
import type { SeenRecord } from "../worker/settings";

/** Names a file with the `ReporterOrder` as JSON. */
export const REPORTER_VARIABLE = "POMKIT_FIX_REPORTER";

/** What the command asks of its reporter inside Playwright. */
export interface ReporterOrder {
  /** Where to leave the `RunReport`. */
  resultsFile: string;
  /** Where to list the tests that run in serial mode, for the workers. */
  serialFile: string;
  /** The titles of the tests to run, or of those to leave out. */
  only?: string[];
  except?: string[];
}

/** Holds `RedactionSettings` as JSON, for the reporter that keeps the configured redaction. */
export const REDACTION_VARIABLE = "POMKIT_FIX_REDACTION";

export interface RedactionSettings {
  configFile?: string;
  /** The redacting reporter, if the command line names it. */
  named?: string;
}

/** The names of the redacting reporter, and the paths that they lead to. */
export const REDACTOR = /(?:pomkit|packages)[/\\](dist[/\\])?redact\b|report-logger[/\\](dist[/\\])?reporter\b/;

/** One test of a run. Files are absolute. */
export interface TestReport {
  /** The same in every checkout. */
  id: string;
  title: string;
  /** `notRun` is a test that was due, but whose turn never came. */
  status: "passed" | "failed" | "notRun" | "skipped";
  /** The file that was run. */
  spec: string;
  /** The lines of a `--test-list` that select its file. */
  selectors: string[];
  /** In the order in which the test came to them. */
  links: BrokenLink[];
  /** Not known for a test that passed in a run from elsewhere, or that does not use the doctor's `test`. */
  uses?: UsedLink[];
  /** Whether the doctor had anything to say. */
  isDiagnosed: boolean;
  /** What the doctor found wrong besides a locator, as a sentence. */
  cause?: string;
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
  /** Some project had no test in it, as one that does not run by default. */
  hasIdleProject?: boolean;
  tests: TestReport[];
  /** Some test was observed by a doctor of another release, whose data was left out. */
  hasOtherVersion?: boolean;
  records: SeenRecord[];
  errors: string[];
  /** For a run from elsewhere: a digest of each line that made a broken link, by `file:line`. */
  lines?: Record<string, string>;
  /** It is a report that may have left out the tests which passed. */
  mayOmitTests?: boolean;
}

/** A test with each place in its links moved. */
export function withPlaces(test: TestReport, move: (place: SourceLocation) => SourceLocation): TestReport {
  const moved = <Link extends LinkFacts>(link: Link): Link => ({
    ...link,
    source: link.source && move(link.source),
    origins: link.origins.map((origin) => ({ ...origin, stack: origin.stack.map(move) })),
  });
  const links = test.links.map((link) => ({ ...moved(link), stack: link.stack.map(move) }));
  return { ...test, links, uses: test.uses?.map(moved), place: move(test.place) };
}
