import {
  mergeTests,
  type PlaywrightTestArgs,
  type PlaywrightTestOptions,
  type PlaywrightWorkerArgs,
  type PlaywrightWorkerOptions,
  type TestType,
} from "@playwright/test";
import { test as components, type ComponentFixtures } from "@pomkit/components";
import { test as doctor, type LocatorDoctorOptions, type LocatorUsageOptions } from "@pomkit/locator-doctor";
import { test as logger, type ReportLoggerFixtures } from "@pomkit/report-logger";
import { test as storage, type SessionStorageFixtures } from "@pomkit/session-storage";

/** Every option that `test` adds, for `defineConfig<PomkitOptions>`. */
export type PomkitOptions = LocatorDoctorOptions &
  LocatorUsageOptions &
  Pick<ReportLoggerFixtures, "logOptions"> &
  Pick<SessionStorageFixtures, "sessionStorageState" | "sessionStorageTabs">;

/** Playwright's `test` with every package's fixtures. A test that uses no page starts no browser. */
export const test: TestType<
  PlaywrightTestArgs &
    PlaywrightTestOptions &
    ComponentFixtures &
    LocatorDoctorOptions &
    ReportLoggerFixtures &
    SessionStorageFixtures,
  PlaywrightWorkerArgs & PlaywrightWorkerOptions & LocatorUsageOptions
> = mergeTests(logger, storage, components, doctor);
