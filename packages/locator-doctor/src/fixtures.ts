import {
  test as base,
  type PlaywrightTestArgs,
  type PlaywrightTestOptions,
  type PlaywrightWorkerArgs,
  type PlaywrightWorkerOptions,
  type TestType,
} from "@playwright/test";
import { FailureWatch } from "./diagnosis/failure";
import { UsageCollector } from "./usage/collector";
import { USAGE_ATTACHMENT } from "./usage/record";

/** The doctor's option for each test. */
export interface LocatorDoctorOptions {
  /** Attaches a diagnosis to a test that fails on one of pomkit's locators. On by default. */
  locatorDiagnosis: boolean;
}

/** The doctor's option for each worker. */
export interface LocatorUsageOptions {
  /** Records which paths are used, for the usage reporter. Off by default. */
  locatorUsage: boolean;
}

/** Playwright's `test`, with failure diagnosis and usage recording. Neither starts a browser. */
export const test: TestType<
  PlaywrightTestArgs & PlaywrightTestOptions & LocatorDoctorOptions,
  PlaywrightWorkerArgs & PlaywrightWorkerOptions & LocatorUsageOptions
> = base.extend<
  LocatorDoctorOptions & { _pomkitWatch: FailureWatch | undefined },
  LocatorUsageOptions & { _pomkitUsage: UsageCollector | undefined }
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

  _pomkitWatch: [
    async ({ locatorDiagnosis, _pomkitUsage }, use, testInfo) => {
      const watch = locatorDiagnosis ? new FailureWatch(testInfo) : undefined;
      await use(watch);
      await watch?.attach();
      const usage = _pomkitUsage?.take();
      if (usage?.pageObjects.length) {
        await testInfo.attach(USAGE_ATTACHMENT, { body: JSON.stringify(usage), contentType: "application/json" });
      }
    },
    { auto: true, box: true },
  ],

  // An automatic fixture is torn down after the pages are closed, so the examination hangs on this one.
  context: [
    async ({ context, _pomkitWatch }, use) => {
      await use(context);
      await _pomkitWatch?.examine();
    },
    { scope: "test", box: true },
  ],
});
