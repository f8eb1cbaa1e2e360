import { relative, resolve, sep } from "node:path";
import { diagnosesIn, mayBeSerial, usedLinksIn, WENT_ON, type LinkFacts } from "@pomkit/locator-doctor/internal";
import { gistOf, type SourceLocation } from "@pomkit/runtime";
import type { TestReport } from "./results";

/** One attempt at a test. */
export interface Attempt {
  errors: readonly { message?: string; location?: SourceLocation }[];
  attachments: readonly { name: string; body?: Buffer }[];
}

/** What a reporter, a JSON report and a blob all tell of a test. Files may be relative to the run's `rootDir`. */
export interface TestData {
  project: string;
  /** The file that was run. A helper in another may have declared the test. */
  spec: string;
  titles: string[];
  repeat: number;
  location: SourceLocation;
  outcome: "skipped" | "expected" | "unexpected" | "flaky";
  expectedStatus: string;
  attempts: readonly Attempt[];
}

/** A test list has no escapes, and trims its parts. */
const isListable = (title: string): boolean => title === title.trim() && title !== "" && !/[›\n]/.test(title);

function selectorsOf({ project, spec, titles, location }: TestData, rootDir: string): string[] {
  const files = new Set([spec, location.file].map((file) => resolve(rootDir, file)));
  const listable = titles.slice(
    0,
    [...titles, ""].findIndex((title) => !isListable(title)),
  );
  return [...files].map((file) => {
    const path = relative(rootDir, file).replaceAll(sep, "/");
    return [`[${project}]`, path, ...(mayBeSerial(file) ? [] : listable)].join(" › ");
  });
}

function statusOf({ outcome, expectedStatus }: TestData): TestReport["status"] {
  if (outcome !== "skipped") return outcome === "unexpected" ? "failed" : "passed";
  return expectedStatus === "skipped" ? "skipped" : "notRun";
}

export function reportTest(test: TestData, rootDir: string): TestReport {
  const status = statusOf(test);
  const diagnosed =
    status === "failed" ? test.attempts.findLast(({ attachments }) => diagnosesIn(attachments)?.length) : undefined;
  const { errors = [], attachments = [] } = diagnosed ?? test.attempts.at(-1) ?? {};
  const absolute = (place: SourceLocation): SourceLocation => ({ ...place, file: resolve(rootDir, place.file) });
  const placed = <Link extends LinkFacts>(link: Link): Link => ({
    ...link,
    source: link.source && absolute(link.source),
    origins: link.origins.map((origin) => ({ ...origin, stack: origin.stack.map(absolute) })),
  });
  const links = diagnosed ? (diagnosesIn(attachments) ?? []).flatMap((record) => record.links) : [];
  const { message = "It was expected to fail, but passed." } = errors[0] ?? {};
  const path = [test.project, test.spec.replaceAll("\\", "/"), ...test.titles];
  return {
    id: JSON.stringify([...path, test.repeat]),
    title: path.filter(Boolean).join(" › "),
    status,
    selectors: selectorsOf(test, rootDir),
    links: links.map((link) => ({ ...placed(link), stack: link.stack.map(absolute) })),
    uses: usedLinksIn(attachments).map(placed),
    isDiagnosed: attachments.some(({ name }) => name === "locator diagnosis"),
    error: status === "failed" && message !== WENT_ON ? gistOf(message) : undefined,
    place: absolute(errors.find(({ location }) => location)?.location ?? test.location),
  };
}
