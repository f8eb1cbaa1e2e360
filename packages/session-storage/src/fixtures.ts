import {
  test as base,
  type BrowserContext,
  type Page,
  type PlaywrightTestArgs,
  type PlaywrightTestOptions,
  type PlaywrightWorkerArgs,
  type PlaywrightWorkerOptions,
  type TestInfo,
  type TestType,
} from "@playwright/test";
import { CallSite, withoutStack } from "@pomkit/runtime";
import { hasSetUp } from "./fixtures-in-use";
import { SessionStorage } from "./session-storage";
import type { SessionStorageSnapshot } from "./snapshot";
import { StartingState } from "./starting-state";

/** What this package's `test` adds; pass it to `defineConfig` to type the options in a configuration file. */
export interface SessionStorageFixtures {
  /** The sessionStorage of the test's `page`. */
  sessionStorage: SessionStorage;
  /** A snapshot, or the path of one, that the tabs of the test's context start with. */
  sessionStorageState: SessionStorageSnapshot | string | undefined;
  /** Which tabs start with it: `"all"` by default, or `"first"` for the test's own page alone. */
  sessionStorageTabs?: "all" | "first";
}

interface Internal {
  _pomkitState: StartingState | undefined;
}

// In these two the caller is Playwright, whose frames it leaves out of reports. Ours it would show.
async function seededContext(
  { context, _pomkitState }: Internal & { context: BrowserContext },
  use: (context: BrowserContext) => Promise<void>,
): Promise<void> {
  await _pomkitState?.seedContext(context, new CallSite(seededContext));
  await use(context);
}

async function seededPage(
  { page, _pomkitState }: Internal & { page: Page },
  use: (page: Page) => Promise<void>,
  testInfo: TestInfo,
): Promise<void> {
  // A later `context` fixture that does not build on the earlier ones has taken the place of ours.
  if (_pomkitState?.hasContext === false && hasSetUp(testInfo, "context") !== false)
    await _pomkitState.seedContext(page.context(), new CallSite(seededPage));
  await _pomkitState?.seedOwnPage(page);
  await use(page);
}

function mayHaveMissedState(testInfo: TestInfo): boolean {
  const isApiTest = hasSetUp(testInfo, "request") && !hasSetUp(testInfo, "page") && !hasSetUp(testInfo, "context");
  return ["failed", "timedOut"].includes(testInfo.status ?? "") && testInfo.expectedStatus === "passed" && !isApiTest;
}

/** Playwright's `test` with the `sessionStorage` fixture and the `sessionStorageState` option. */
export const test: TestType<
  PlaywrightTestArgs & PlaywrightTestOptions & SessionStorageFixtures,
  PlaywrightWorkerArgs & PlaywrightWorkerOptions
> = base.extend<SessionStorageFixtures & Internal>({
  sessionStorageState: [undefined, { option: true, box: true }],
  sessionStorageTabs: ["all", { option: true, box: true }],
  _pomkitState: [
    async ({ sessionStorageState: state, sessionStorageTabs: tabs, baseURL }, use, testInfo) => {
      const starting = state === undefined ? undefined : new StartingState({ state, tabs, baseURL });
      await use(starting);
      const message = starting && mayHaveMissedState(testInfo) && (await starting.whyUnused());
      if (message) throw withoutStack("POMKIT_STATE_UNUSED", message);
    },
    { auto: true, box: true },
  ],
  context: [seededContext, { scope: "test", box: true }],
  page: [seededPage, { scope: "test", box: true }],
  sessionStorage: [({ page }, use) => use(new SessionStorage(page)), { box: true }],
});
