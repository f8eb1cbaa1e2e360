import { readFileSync, statSync } from "node:fs";
import type { JSONReport, JSONReportSuite } from "@playwright/test/reporter";
import { decodeJsonText } from "@pomkit/runtime";
import type { TestData } from "../run/report-test";
import { attemptOf, pathFrom, unreadable, type FinishedRun } from "./finished-run";

const LIMIT = 256;

function parse(file: string): JSONReport {
  const size = statSync(file).size / 2 ** 20;
  if (size > LIMIT)
    throw unreadable(
      file,
      `is too large: ${Math.ceil(size)} MiB, where a JSON report may have ${LIMIT}. Give the run's blobs instead`,
    );
  const text = decodeJsonText(readFileSync(file));
  if (text === undefined) throw unreadable(file, "is damaged: it is not saved as UTF-8 or UTF-16");
  if (text.trim() === "") throw unreadable(file, "is empty");
  let report: Partial<JSONReport> | null;
  try {
    report = JSON.parse(text) as Partial<JSONReport> | null;
  } catch (cause) {
    throw unreadable(file, "is damaged: it is not valid JSON", cause);
  }
  if (typeof report?.config?.rootDir !== "string" || !Array.isArray(report.suites))
    throw unreadable(file, "is not a report of Playwright's JSON reporter");
  return report as JSONReport;
}

/** Reads what Playwright's JSON reporter wrote. */
export function readJsonReport(file: string): FinishedRun {
  const { config, suites, errors } = parse(file);
  const reporters = Array.isArray(config.reporter) ? config.reporter : [];
  const omitsPasses = reporters.some(
    ([name, options]) => name === "json" && Reflect.get(Object(options) as object, "onlyFailures") === true,
  );
  const repeats = new Map<string, number>();
  const testsIn = (suite: JSONReportSuite, spec: string, above: string[]): TestData[] => [
    ...suite.specs.flatMap(({ title, tests, file: declaredIn, line, column }) =>
      tests.map(({ projectName: project, status: outcome, expectedStatus, results }) => {
        const titles = [...above, title].filter(Boolean);
        const key = JSON.stringify([project, spec, titles]);
        const repeat = repeats.get(key) ?? 0;
        repeats.set(key, repeat + 1);
        const attempts = results.map((result) =>
          attemptOf(
            config.rootDir,
            result.errors,
            result.attachments.map(({ name, body }) => ({ name, base64: body })),
          ),
        );
        return {
          project,
          spec,
          titles,
          repeat,
          location: { file: declaredIn, line, column },
          outcome,
          expectedStatus,
          attempts,
        };
      }),
    ),
    ...(suite.suites ?? []).flatMap((inner) => testsIn(inner, spec, [...above, inner.title])),
  ];
  const tests = suites.flatMap((suite) => testsIn(suite, pathFrom(config.rootDir, suite.title), []));
  return {
    // An environment variable can turn `onlyFailures` on too, and leaves no sign but that no test has passed.
    omitsPasses: tests.some(({ outcome }) => outcome === "expected") ? undefined : omitsPasses ? "surely" : "maybe",
    rootDir: config.configFile ? pathFrom(config.configFile.replace(/[^/\\]*$/, ""), config.rootDir) : "",
    shard: config.shard ?? undefined,
    projects: config.projects.map(({ name }) => name),
    argv: (config as { argv?: string[] }).argv,
    tests,
    errors: errors.map(({ message, value }) => message ?? value ?? "Unknown error"),
  };
}
