import { defineConfig } from "@playwright/test";
import {
  test as fixtures,
  PlaywrightReportLogger,
  type LogEntry,
  type LogLevel,
  type ReportLoggerFixtures,
} from "@pomkit/report-logger";
import { expectTypeOf, test } from "vitest";

test("levels and entries have the documented shape", () => {
  expectTypeOf<LogLevel>().toEqualTypeOf<"debug" | "info" | "warn" | "error">();
  expectTypeOf<LogEntry>().toEqualTypeOf<{ timestamp: Date; logLevel: LogLevel; prefix: string; message: string }>();
});

test("a logger takes any values, and only real levels and secrets", () => {
  const log = new PlaywrightReportLogger({ current: "warn", initial: "warn" }, [], "TestCase");
  log.error(new Error("no"), 1, {});
  expectTypeOf(log.getNewChildLogger("Cart")).toEqualTypeOf<PlaywrightReportLogger>();
  // @ts-expect-error not a level
  log.setLogLevel("trace");
  // @ts-expect-error the variable may not be set
  log.redact(process.env.PASSWORD);
});

test("the fixture and the option are typed", () => {
  fixtures("typed", ({ log }) => {
    expectTypeOf(log).toEqualTypeOf<PlaywrightReportLogger>();
  });
  defineConfig<ReportLoggerFixtures>({ use: { logOptions: { level: "info", redact: ["a", /b/], timeline: true } } });
  // @ts-expect-error not an option
  defineConfig<ReportLoggerFixtures>({ use: { logOptions: { redacts: "a" } } });
});
