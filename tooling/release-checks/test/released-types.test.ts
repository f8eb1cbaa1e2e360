import { typeCheck } from "@pomkit/test-support";
import { beforeAll, expect, test } from "vitest";
import { programsFor, reportsAt } from "../src/released-types.js";
import { RELEASES } from "../src/releases.js";

/** Given up on purpose: `Route` alone is Playwright's. The changelog has the upgrade step. */
const BARE_ROUTE = /^pomkit Route: type$/;
/** Its generic signature has changed in a way that the compiler cannot relate. The released demos call it. */
const DEFINE_LOCATORS = / defineLocators: value$/;

/** The differences that were looked at, and accepted. */
const ACCEPTED = {
  "1c96c19": [
    BARE_ROUTE,
    DEFINE_LOCATORS,
    // These describe what users pass, and take more than they did.
    / (?:StorageSchema|StrategyArguments): type$/,
    // Its type argument is no longer inferred from where the result goes.
    / text: value$/,
    // It has lost a member under a symbol, which was the package's own.
    / LocatorQuery: type</,
  ],
  "80fc8c7": [BARE_ROUTE, DEFINE_LOCATORS],
  // Its constraint had a symbol beside `string`, which was not exported.
  eac7760: [/^pomkit Route: arguments</],
};

/** A made-up release that today's packages would break, so that the check is seen to fail. */
const CONTROL = new Map([
  [
    "@pomkit/report-logger",
    `export type LogLevel = "debug" | "trace";
    export function removed(): void;
    export interface LogEntry { colour: string }
    export class PlaywrightReportLogger { constructor(); }`,
  ],
]);

const broken = new Map<string, Set<string>>();

beforeAll(async () => {
  const all = [...RELEASES.map(({ commit }) => [commit, reportsAt(commit)] as const), ["control", CONTROL] as const];
  const files = Object.fromEntries(
    all.flatMap(([commit, reports]) =>
      programsFor(reports).map(({ source }, index) => [`${commit}/${index}.ts`, source]),
    ),
  );
  const output = (await typeCheck(files, { module: "preserve", noEmit: true })).stdout;
  for (const [, file = "", commit = "", line] of output.matchAll(/^((\w+)\/\d+\.ts)\((\d+),/gm)) {
    // A report is no valid program, so only the uses count.
    const use = /^void .*; \/\/ (.*)/.exec(files[file]!.split("\n")[Number(line) - 1]!)?.[1];
    if (use) broken.set(commit, (broken.get(commit) ?? new Set<string>()).add(use));
  }
});

test.for(RELEASES)("each type and value that $commit exported can still be used as it was", ({ commit }) => {
  const isAccepted = (use) => ACCEPTED[commit]?.some((pattern) => pattern.test(use));
  expect([...(broken.get(commit) ?? [])].filter((use) => !isAccepted(use))).toEqual([]);
});

test("a removed export, a removed member, a removed value and a new argument are all noticed", () => {
  expect([...(broken.get("control") ?? [])].map((use) => use.replace(/^\S+ /, ""))).toEqual([
    "LogLevel: type",
    "removed: value",
    "LogEntry: type",
    "PlaywrightReportLogger: new",
  ]);
});
