import { expect } from "@playwright/test";
import { test } from "@pomkit/report-logger";

test("attaches a log", async ({ log }, testInfo) => {
  log.warn("Low on tea");
  await log.attachLogsToTest(testInfo);
  expect(String(testInfo.attachments[0].body)).toContain("Low on tea");
});
