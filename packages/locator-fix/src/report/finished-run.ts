import { PomkitError, show } from "@pomkit/runtime";
import type { Attempt, TestData } from "../run/report-test";

/** What one JSON report or one blob says. Files are relative to `rootDir`, with forward slashes. */
export interface FinishedRun {
  /** The run's `rootDir`, from the folder of its configuration. */
  rootDir: string;
  shard?: { current: number; total: number };
  /** Every project of the configuration, if the report names those that did not run too. */
  projects: string[];
  /** The arguments of the run, if the report has them. */
  argv?: string[];
  /** A JSON report was written with `onlyFailures`, or may have been. */
  omitsPasses?: "surely" | "maybe";
  tests: TestData[];
  errors: string[];
}

export const unreadable = (file: string, problem: string, cause?: unknown): Error =>
  new PomkitError("POMKIT_INVALID_REPORT", `${show(file)} ${problem}.`, { cause });

const slashed = (path: string): string => path.replaceAll("\\", "/");

/** A path from a folder on the machine that made the report, which may have other separators than this one. */
export function pathFrom(folder: string, path: string): string {
  if (!/^([a-z]:)?[/\\]/i.test(path)) return slashed(path);
  const [from = [], to = []] = [folder, path].map((each) => slashed(each).split("/").filter(Boolean));
  const shared = [...from, undefined].findIndex((part, index) => part === undefined || part !== to[index]);
  return [...from.slice(shared).map(() => ".."), ...to.slice(shared)].join("/");
}

type ReportedError = Attempt["errors"][number];

/** An attempt with only what `pomkit-fix` reads, so that a large report takes little memory. */
export function attemptOf(
  rootDir: string,
  errors: readonly ReportedError[],
  attachments: readonly { name: string; base64?: string }[],
): Attempt {
  return {
    errors: errors.slice(0, 3).map(({ message, location }) => ({
      message: message?.split("\n", 1).join(),
      location: location && { ...location, file: pathFrom(rootDir, location.file) },
    })),
    attachments: attachments
      .filter(({ name }) => /^(_locator-(diagnosis|uses)|locator diagnosis)$/.test(name))
      .map(({ name, base64 = "" }) => ({
        name,
        body: name.startsWith("_") ? Buffer.from(base64, "base64") : undefined,
      })),
  };
}
