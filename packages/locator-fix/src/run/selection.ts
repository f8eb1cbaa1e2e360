import type { Suite, TestCase, TestRun } from "@playwright/test/reporter";

/** Playwright has had `mode` since 1.66. */
const isSerial = (suite: Suite, testRun: Partial<TestRun>): boolean =>
  (testRun.mode?.(suite) ?? Reflect.get(suite, "_parallelMode")) === "serial";

/** The outermost suite whose tests depend on those before them, if a test is in one. */
export function serialSuiteOf(test: TestCase, testRun: TestRun): Suite | undefined {
  let found: Suite | undefined;
  for (let suite: Suite | undefined = test.parent; suite; suite = suite.parent)
    if (isSerial(suite, testRun)) found = suite;
  return found;
}

/** Leaves only the wanted tests in a run, and those that run in serial mode with one. */
export function select(root: Suite, testRun: TestRun, isWanted: (test: TestCase) => boolean): void {
  const groupOf = (test: TestCase): Suite | TestCase => serialSuiteOf(test, testRun) ?? test;
  const wanted = new Set(root.allTests().filter(isWanted).map(groupOf));
  for (const test of root.allTests().filter((each) => !wanted.has(groupOf(each)))) {
    try {
      testRun.exclude(test);
    } catch {
      continue; // A setup project always runs in full.
    }
  }
}
