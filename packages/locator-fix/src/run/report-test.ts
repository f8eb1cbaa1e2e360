import { relative, resolve, sep } from "node:path";
import { diagnosesIn, PROTOCOL_VERSION, usedLinksIn } from "@pomkit/fix-protocol";
import { gistOf, type SourceLocation } from "@pomkit/runtime";
import { WENT_ON } from "../worker/settings";
import { withPlaces, type TestReport } from "./results";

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

function selectorsOf({ project, spec, location }: TestData, rootDir: string): string[] {
  const files = new Set([spec, location.file].map((file) => resolve(rootDir, file)));
  return [...files].map((file) => `[${project}] › ${relative(rootDir, file).replaceAll(sep, "/")}`);
}

const pathOf = ({ project, spec, titles }: TestData): string[] => [project, spec.replaceAll("\\", "/"), ...titles];

export const titleOf = (test: TestData): string => pathOf(test).filter(Boolean).join(" › ");

/** Whether a doctor of another release has left its data in a test. */
export const hasOtherVersion = ({ attempts }: TestData): boolean =>
  attempts.some(({ attachments }) => diagnosesIn(attachments)?.some(({ version }) => version !== PROTOCOL_VERSION));

function statusOf({ outcome, expectedStatus }: TestData): TestReport["status"] {
  if (outcome !== "skipped") return outcome === "unexpected" ? "failed" : "passed";
  return expectedStatus === "skipped" ? "skipped" : "notRun";
}

export function reportTest(test: TestData, rootDir: string): TestReport {
  const status = statusOf(test);
  const diagnosed =
    status === "failed" ? test.attempts.findLast(({ attachments }) => diagnosesIn(attachments)?.length) : undefined;
  const { errors = [], attachments = [] } = diagnosed ?? test.attempts.at(-1) ?? {};
  const { message = "It was expected to fail, but passed." } = errors[0] ?? {};
  const report: TestReport = {
    id: JSON.stringify([...pathOf(test), test.repeat]),
    title: titleOf(test),
    status,
    spec: resolve(rootDir, test.spec),
    selectors: selectorsOf(test, rootDir),
    links: diagnosed ? (diagnosesIn(attachments) ?? []).flatMap((record) => record.links) : [],
    uses: usedLinksIn(attachments),
    isDiagnosed: attachments.some(({ name }) => name === "locator diagnosis"),
    cause: diagnosesIn(attachments)?.find(({ cause }) => cause)?.cause,
    error: status === "failed" && message !== WENT_ON ? gistOf(message) : undefined,
    place: errors.find(({ location }) => location)?.location ?? test.location,
  };
  return withPlaces(report, (place) => ({ ...place, file: resolve(rootDir, place.file) }));
}
