import { readFileSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import type { TestCase, TestResult, TestStep } from "@playwright/test/reporter";
import { brokenLinksIn, DIAGNOSIS_ATTACHMENT } from "@pomkit/locator-doctor/internal";
import { gistOf, type SourceLocation } from "@pomkit/runtime";
import type { Progress, TestReport } from "./results";

/** A test list has no escapes, and trims its parts. */
const isListable = (title: string): boolean => title === title.trim() && title !== "" && !/[›\n]/.test(title);

export const titleOf = (test: TestCase): string => test.titlePath().filter(Boolean).join(" › ");

function progressOf(result: TestResult | undefined): Progress {
  const progress = { steps: 0, assertions: 0 };
  const walk = (steps: TestStep[]): void => {
    for (const { category, title, error, steps: inner } of steps) {
      // What an assertion does inside, as `toPass` does, varies with time.
      const isLeaf = category === "expect" || category === "pw:api";
      if (!isLeaf && !(category === "hook" && /^(After Hooks|Worker Cleanup)$/.test(title))) walk(inner);
      if (isLeaf && !error) progress.steps++;
      if (category === "expect" && !error) progress.assertions++;
    }
  };
  walk(result?.steps ?? []);
  return progress;
}

const serialFiles = new Map<string, boolean>();

/** A reporter is not told a suite's mode, and a serial test cannot run without those before it. */
function mayBeSerial(file: string): boolean {
  const isSerial = serialFiles.get(file) ?? /\bserial\b/.test(readFileSync(file, "latin1"));
  serialFiles.set(file, isSerial);
  return isSerial;
}

function selectorsOf(test: TestCase, rootDir: string): string[] {
  const [, project = "", spec = "", ...titles] = test.titlePath();
  const files = new Set([resolve(rootDir, spec), test.location.file]);
  const listable = titles.slice(
    0,
    [...titles, ""].findIndex((title) => !isListable(title)),
  );
  return [...files].map((file) => {
    const path = relative(rootDir, file).replaceAll(sep, "/");
    return [`[${project}]`, path, ...(mayBeSerial(file) ? [] : listable)].join(" › ");
  });
}

function statusOf(test: TestCase): TestReport["status"] {
  const outcome = test.outcome();
  if (outcome !== "skipped") return outcome === "unexpected" ? "failed" : "passed";
  return test.expectedStatus === "skipped" ? "skipped" : "notRun";
}

export function reportTest(test: TestCase, rootDir: string): TestReport {
  const status = statusOf(test);
  const isDiagnosed = ({ attachments }: TestResult): boolean =>
    attachments.some(({ name }) => name === DIAGNOSIS_ATTACHMENT);
  const result = test.results.findLast(isDiagnosed) ?? test.results.at(-1);
  const failure = status === "failed" ? result : undefined;
  const absolute = (place: SourceLocation): SourceLocation => ({ ...place, file: resolve(rootDir, place.file) });
  const links = brokenLinksIn(failure?.attachments ?? []) ?? [];
  return {
    id: test.id,
    title: titleOf(test),
    status,
    selectors: selectorsOf(test, rootDir),
    progress: progressOf(result),
    links: links.map((link) => ({
      ...link,
      source: link.source && absolute(link.source),
      stack: link.stack.map(absolute),
    })),
    isDiagnosed: failure !== undefined && isDiagnosed(failure),
    error: failure && gistOf(failure.error?.message ?? "It was expected to fail, but passed."),
    place: failure?.errors.find(({ location }) => location)?.location ?? test.location,
  };
}
