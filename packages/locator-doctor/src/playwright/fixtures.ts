import {
  test as base,
  type PlaywrightTestArgs,
  type PlaywrightTestOptions,
  type PlaywrightWorkerArgs,
  type PlaywrightWorkerOptions,
  type TestType,
} from "@playwright/test";
import { UsageCollector } from "../usage/collector";
import { USAGE_ATTACHMENT } from "../usage/record";
import { WorkerObserver } from "./worker-observer";

/** The doctor's option for each test. */
export interface LocatorDoctorOptions {
  /** Attaches a diagnosis to a test that fails on a locator. On by default. */
  locatorDiagnosis: boolean;
}

/** The doctor's option for each worker. */
export interface LocatorUsageOptions {
  /** Records which paths are used, for the usage reporter. Off by default. */
  locatorUsage: boolean;
}

/** As Playwright's own tracing has it: around `beforeAll` and `afterAll` hooks too. Its types know only `true`. */
const AROUND_ALL_HOOKS = "all-hooks-included" as unknown as true;

/**
 * Playwright's `test`, with failure diagnosis and usage recording. Neither starts a browser.
 *
 * The doctor examines the page that failed, before that page closes. It can be a second user's page, a role fixture's,
 * a persistent context's or one from `beforeAll`. The diagnosis shows in three places:
 *
 * - The attachment: The link, its line and the best suggestion come within the 300 characters that the terminal
 *   prints.
 * - `error-context.md`: The same text beside the page's snapshot, for "Copy prompt" and Playwright's healer.
 * - The end of the run: With the reporter, one entry for each broken link and how many tests it failed.
 *
 * - On a page that is closed, crashed, busy or behind a dialog, the doctor gives up after 2.5 s and attaches nothing.
 *   A page that does answer gets at most 10 s.
 * - Up to three errors of one test are diagnosed, and only those that come from a call with a locator.
 */
export const test: TestType<
  PlaywrightTestArgs & PlaywrightTestOptions & LocatorDoctorOptions,
  PlaywrightWorkerArgs & PlaywrightWorkerOptions & LocatorUsageOptions
> = base.extend<
  LocatorDoctorOptions & { _pomkitTest: undefined },
  LocatorUsageOptions & {
    _pomkitUsage: UsageCollector | undefined;
    _pomkitWatcher: WorkerObserver;
  }
>({
  locatorDiagnosis: [true, { option: true, box: true }],
  locatorUsage: [false, { option: true, scope: "worker", box: true }],

  // For the whole worker, so that it also sees beforeAll hooks and worker fixtures.
  _pomkitUsage: [
    async ({ locatorUsage }, use) => {
      const collector = locatorUsage ? new UsageCollector() : undefined;
      await use(collector);
      collector?.stop();
    },
    { scope: "worker", auto: true, box: true },
  ],

  _pomkitWatcher: [
    async ({ playwright }, use, workerInfo) => {
      const watch = await WorkerObserver.start(playwright, workerInfo);
      await use(watch);
      watch.stop();
    },
    { scope: "worker", auto: true, box: true },
  ],

  _pomkitTest: [
    async ({ locatorDiagnosis, actionTimeout, _pomkitWatcher, _pomkitUsage }, use, testInfo) => {
      _pomkitWatcher.begin(testInfo, { isDiagnosed: locatorDiagnosis, actionTimeout });
      await use(undefined);
      await _pomkitWatcher.end();
      const usage = _pomkitUsage?.take();
      if (usage?.pageObjects.length) {
        await testInfo.attach(USAGE_ATTACHMENT, { body: JSON.stringify(usage), contentType: "application/json" });
      }
    },
    { auto: AROUND_ALL_HOOKS, box: true, timeout: 0 },
  ],

  // An automatic fixture is torn down after the pages are closed, so the examination hangs on this one. It has no time
  // limit of its own, which a suite's override of `context` would inherit.
  context: [
    async ({ context, _pomkitWatcher }, use) => {
      await _pomkitWatcher.add(context);
      await use(context);
      await _pomkitWatcher.examine("extended");
    },
    { scope: "test", box: true },
  ],
});
