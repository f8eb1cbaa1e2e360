/* eslint-disable @typescript-eslint/no-restricted-imports -- the checker takes a runner, which no user gives it */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { printLocator, readLocator } from "@pomkit/locator-data";
import { writeScratch } from "@pomkit/test-support";
import { StateFolder } from "../src/findings/folder";
import { loadFindings } from "../src/findings/last-run";
import { fix } from "../src/fix";
import { readAcceptances } from "../src/questions/answers";
import type { RunReport, TestReport } from "../src/run/results";
import type { Runner } from "../src/run/runner";
import type { FixOptions } from "../src/start";

/** What is on the page, by test id. */
export interface Page {
  /** These match. A click on one that is `wrong` fails the test's next assertion. */
  has: string[];
  wrong?: string[];
  /** The choices for each that does not match. One that starts with `!` is automatic. */
  choices?: Record<string, string[]>;
}

const choiceOf = (id: string) => ({
  locator: readLocator(`getByTestId('${id.replace("!", "")}')`),
  now: `button "${id}"`,
  doubts: id.startsWith("!") ? [] : [{ kind: "change" as const, why: "Its name changed." }],
});

/** A spec with one call to a line. Each test is a list of steps: `"a"` clicks, `"-a"` checks for absence, and `"?"` asserts. */
function specOf(tests: Record<string, string[]>): string {
  const lineOf = (step) =>
    step === "?"
      ? "  await expect(page).toHaveTitle('Done');"
      : step.startsWith("-")
        ? `  await expect(page.getByTestId('${step.slice(1)}')).toBeHidden();`
        : `  await page.getByTestId('${step}').click();`;
  const all = Object.entries(tests).flatMap(([title, steps]) => [
    `test("${title}", async ({ page }) => {`,
    ...steps.map(lineOf),
    "});",
  ]);
  return `${all.join("\n")}\n`;
}

/** Plays one test of such a spec, from its first line on. It stops at its first failure. */
function play(file: string, lines: string[], start: number, title: string, page: Page): TestReport {
  const place = { file, line: start + 1, column: 1 };
  const test: TestReport = {
    id: title,
    title,
    status: "passed",
    spec: file,
    selectors: [],
    links: [],
    uses: [],
    isDiagnosed: false,
    place,
  };
  let isAstray = false;
  for (let call = 0, at = start + 1; lines[at] !== "});" && test.status === "passed"; call++, at++) {
    const fail = (error) => Object.assign(test, { status: "failed", error });
    const code = /page\.(getBy.*?\))\)?\.\w+\(\);$/.exec(lines[at]!)?.[1];
    if (code === undefined) {
      if (isAstray) fail("The title is wrong.");
      else for (const { firstMatch } of test.uses!) if (firstMatch) firstMatch.checksAfter++;
      continue;
    }
    const locator = readLocator(code);
    const [id, isSilent] = [locator[0]!.args[0] as string, lines[at]!.includes("toBeHidden")];
    const stack = [{ file, line: at + 1, column: lines[at]!.indexOf("getBy") + 1 }];
    const link = { path: printLocator(locator), locator, above: [], origins: [{ stack }], source: stack[0], page: "" };
    const isFound = !isSilent && page.has.includes(id);
    test.uses!.push({
      ...link,
      isFound,
      isSilent,
      isOperand: false,
      firstMatch: isFound ? { call, checksAfter: 0 } : undefined,
    });
    isAstray ||= page.wrong?.includes(id) === true;
    if (isFound || isSilent) continue;
    const choices = (page.choices?.[id] ?? []).map(choiceOf);
    test.links.push({
      ...link,
      stack,
      call,
      purpose: "action",
      fault: "missing",
      explanation: "Nothing similar",
      choices,
    });
    fail("Timeout.");
  }
  return test;
}

/** A project whose runs are played from its source, with no Playwright. */
export function scripted(tests: Record<string, string[]>, pageOf: Page | ((title: string) => Page)) {
  const folder = writeScratch({ "a.spec.ts": specOf(tests) });
  const [file, state] = [join(folder, "a.spec.ts"), new StateFolder(folder)];
  const read = () => readFileSync(file, "utf8");
  /** The titles of each run's tests, in the last command. */
  const runs: string[][] = [];
  const runner: Runner = {
    run: async (_, { only, except } = {}): Promise<RunReport> => {
      const lines = read().split("\n");
      const isWanted = (title) =>
        only ? only.some(({ id }) => id === title) : !except?.some(({ id }) => id === title);
      const results = lines.flatMap((line, start) => {
        // As a loop does, `one|two` declares two tests with the same lines.
        const titles = /^test\("(.*)"/.exec(line)?.[1]?.split("|") ?? [];
        return titles
          .filter(isWanted)
          .map((title) => play(file, lines, start, title, typeof pageOf === "function" ? pageOf(title) : pageOf));
      });
      runs.push(results.map(({ title }) => title));
      const passed = results.every(({ status }) => status === "passed");
      return { project: folder, memoryFolder: join(folder, "none"), passed, tests: results, records: [], errors: [] };
    },
  };
  return {
    folder,
    runs,
    read,
    write: (text) => writeFileSync(file, text),
    /** A run of all tests, as a report from elsewhere has it. */
    report: async (): Promise<RunReport> => {
      const report = await runner.run({ mode: "record" });
      const tests = report.tests.map((test) => (test.status === "passed" ? { ...test, uses: undefined } : test));
      return { ...report, tests, lines: {} };
    },
    fix: ({ accept = [], ...options }: Partial<Omit<FixOptions, "accept">> & { accept?: string[] } = {}) => {
      runs.length = 0;
      const from = accept.length > 0 ? loadFindings(state)?.report : undefined;
      return fix(runner, {
        from,
        accept: readAcceptances(accept),
        playwright: { args: [] },
        state,
        say: () => {},
        ...options,
      });
    },
  };
}
