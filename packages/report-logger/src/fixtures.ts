import {
  test as base,
  type PlaywrightTestArgs,
  type PlaywrightTestOptions,
  type PlaywrightWorkerArgs,
  type PlaywrightWorkerOptions,
  type TestInfo,
  type TestType,
} from "@playwright/test";
import { announceContexts, announceSecrets, LISTENING } from "@pomkit/redact/internal";
import { checkOptions } from "@pomkit/runtime";
import { logBrowserErrors } from "./browser-errors";
import type { LogLevel } from "./levels";
import { LogStore, type LogEntry } from "./log-store";
import { PlaywrightReportLogger } from "./logger";
import { Timeline } from "./timeline";

/** The settings of the `log` fixture. */
export interface LogOptions {
  /** The level of every attempt. The default is `warn`, and `debug` on a retry. */
  level?: LogLevel | undefined;
  /** Secrets to hide from the first line on, and with the redacting reporter from every report. */
  redact?: string | RegExp | readonly (string | RegExp)[] | undefined;
  /** Also reports each line at or above the level as a step, in order among the actions. */
  timeline?: boolean | undefined;
  /** Also logs console errors, uncaught errors and failed requests, from every context that the test opens. */
  browserErrors?: boolean | undefined;
}

/** What this package's `test` adds; pass it to `defineConfig` to type the option in a configuration file. */
export interface ReportLoggerFixtures {
  /** The test's logger, attached to the report when the test ends. */
  log: PlaywrightReportLogger;
  logOptions: LogOptions;
}

/** A misspelt `redact` would otherwise leak what it was meant to hide. */
const check = (options: LogOptions): void =>
  checkOptions("logOptions", options, ["level", "redact", "timeline", "browserErrors"]);

async function useLog(
  options: LogOptions,
  use: (log: PlaywrightReportLogger) => Promise<void>,
  testInfo: TestInfo,
): Promise<void> {
  check(options);
  const level = options.level ?? (testInfo.retry > 0 ? "debug" : "warn");
  const entries: LogEntry[] = [];
  const log = new PlaywrightReportLogger({ current: level, initial: level }, entries, "TestCase");
  const store = LogStore.of(entries);
  for (const secret of [options.redact ?? []].flat()) log.redact(secret);
  if (options.timeline) store.timeline = new Timeline();
  await use(log);
  // A line from a listener that outlives the test must not become a step of the next one.
  store.timeline = undefined;
  await log.attachLogsToTest(testInfo);
}

interface Internal {
  _pomkitSecrets: undefined;
  _pomkitContexts: undefined;
  /** The log, where it is needed even if the test does not ask for it. */
  _pomkitBrowserLog: PlaywrightReportLogger | undefined;
}

/** Playwright's `test` with the `log` fixture and the `logOptions` option. */
export const test: TestType<
  PlaywrightTestArgs & PlaywrightTestOptions & ReportLoggerFixtures,
  PlaywrightWorkerArgs & PlaywrightWorkerOptions
> = base.extend<ReportLoggerFixtures & Internal>({
  logOptions: [{}, { option: true, box: true }],
  _pomkitSecrets: [
    async ({ logOptions }, use) => {
      if (process.env[LISTENING]) {
        check(logOptions);
        announceSecrets([logOptions.redact].flat());
      }
      await use(undefined);
    },
    { auto: true, box: true },
  ],
  // Apart from the above, since a suite's `logOptions` may depend on `page`, which `beforeAll` does not have.
  _pomkitContexts: [
    async ({ playwright }, use) => {
      const stop = process.env[LISTENING] ? announceContexts(playwright) : undefined;
      await use(undefined);
      stop?.();
    },
    // A login in `beforeAll` needs it too. Playwright's types leave that value out.
    { auto: (process.env[LISTENING] ? "all-hooks-included" : true) as true, box: true },
  ],
  _pomkitBrowserLog: [
    async ({ logOptions, playwright }, use, testInfo) => {
      if (!(logOptions as LogOptions | undefined)?.browserErrors) return use(undefined);
      const useWithErrors = async (log: PlaywrightReportLogger): Promise<void> => {
        const stop = logBrowserErrors(playwright, log.getNewChildLogger("Browser"));
        await use(log);
        stop();
      };
      await useLog(logOptions, useWithErrors, testInfo);
    },
    { auto: true, box: true },
  ],
  log: [
    ({ logOptions, _pomkitBrowserLog: log }, use, testInfo) => (log ? use(log) : useLog(logOptions, use, testInfo)),
    { box: true },
  ],
});
