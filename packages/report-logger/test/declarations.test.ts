import { typeCheck } from "@pomkit/test-support";
import { expect, test } from "vitest";

const source = `
import { PlaywrightReportLogger, test as base } from "@pomkit/report-logger";
export const log = new PlaywrightReportLogger({ current: "warn", initial: "warn" }, [], "Root").getNewChildLogger("A");
export const level = log.getCurrentLogLevel();
export const test = base.extend<{ user: string }>({ user: "Ada" });
`;

test("a logger, its level and an extended test can be exported with declarations on", async () => {
  const { exitCode, stdout } = await typeCheck({ "esm.mts": source, "commonjs.cts": source }, { declaration: true });
  expect([exitCode, stdout]).toEqual([0, ""]);
});
