// An entry of its own, since it loads Playwright. A build would do that for all code that shares a chunk with it.
import { test, type TestInfo } from "@playwright/test";

/** The running test, or `undefined` in global setup, a script or another runner. */
export function currentTest(): TestInfo | undefined {
  try {
    return test.info();
  } catch {
    return undefined;
  }
}

/** The running project's limit for a navigation or an action, or `undefined` if it sets none. */
export function configuredTimeout(setting: "navigationTimeout" | "actionTimeout"): number | undefined {
  return currentTest()?.project.use[setting] || undefined;
}
