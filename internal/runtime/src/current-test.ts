import { test, type TestInfo } from "@playwright/test";

/** The running test, or `undefined` in global setup, a script or another runner. */
export function currentTest(): TestInfo | undefined {
  try {
    return test.info();
  } catch {
    return undefined;
  }
}
