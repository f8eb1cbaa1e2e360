// The last run's findings are kept while it has open questions, so that an answer runs only the tests that it concerns.
import { PROTOCOL_VERSION, type UsedLink } from "@pomkit/fix-protocol";
import type { RunReport, TestReport } from "../run/results";
import { digestOfFile } from "./digest";
import type { StateFolder } from "./folder";

export interface Findings {
  /** The arguments that were given to Playwright. */
  args: readonly string[];
  report: RunReport;
}

interface Stored {
  version: number;
  args: readonly string[];
  /** Many tests use the same links, so each test has only the positions of its own in `uses`. */
  report: Omit<RunReport, "tests"> & { tests: (Omit<TestReport, "uses"> & { uses?: number[] })[] };
  uses: UsedLink[];
  /** Of each file that the tests are known to have run. */
  digests: Record<string, string>;
}

const FILE = "last-run.json";

export function saveFindings(folder: StateFolder, { args, report }: Findings, configFile?: string): void {
  const positions = new Map<string, number>();
  const uses: UsedLink[] = [];
  const positionOf = (use: UsedLink): number => {
    const key = JSON.stringify(use);
    const position = positions.get(key) ?? uses.push(use) - 1;
    positions.set(key, position);
    return position;
  };
  const tests = report.tests.map((test) => ({ ...test, uses: test.uses?.map(positionOf) }));
  const links = [...uses, ...tests.flatMap((test) => test.links)];
  const places = links.flatMap(({ origins }) => origins.flatMap(({ stack }) => stack));
  const files = new Set([...tests.map(({ spec }) => spec), ...places.map(({ file }) => file), configFile ?? []].flat());
  const digests = Object.fromEntries([...files].map((file) => [file, digestOfFile(file)]));
  const stored: Stored = { version: PROTOCOL_VERSION, args, report: { ...report, tests }, uses, digests };
  folder.write(FILE, JSON.stringify(stored));
}

/** `undefined` if there are none, or if one of their files has changed. */
export function loadFindings(folder: StateFolder): Findings | undefined {
  const stored = folder.read(FILE) as Stored | undefined;
  if (stored?.version !== PROTOCOL_VERSION) return undefined;
  const { args, report, uses, digests } = stored;
  if (Object.entries(digests).some(([file, digest]) => digestOfFile(file) !== digest)) return undefined;
  const tests = report.tests.map((test) => ({ ...test, uses: test.uses?.flatMap((position) => uses[position] ?? []) }));
  return { args, report: { ...report, tests } };
}

/** Removes them, and their questions' snapshots. */
export const forgetFindings = (folder: StateFolder): void => folder.remove(/^last-run\.json$|\.yml$/);
