import type { PlaywrightRun } from "@pomkit/test-support";
import { expect } from "vitest";

/** The lines of a test's one attachment, which must be a text named `log`. */
export function logOf(run: PlaywrightRun, title: string, retry = 0): string[] {
  const logs = run.test(title, retry).attachments.filter(({ name }) => name !== "error-context");
  expect(logs).toMatchObject([{ name: "log", contentType: "text/plain" }]);
  return logs[0]!.text.trimEnd().split("\n");
}

/** The same lines, without the time that starts an entry. */
export function untimed(run: PlaywrightRun, title: string, retry = 0): string[] {
  return logOf(run, title, retry).map((line) => line.replace(/^\d{4}-\S+Z /, ""));
}
