import { test as base } from "@playwright/test";
import type {
  Page,
  PlaywrightTestArgs,
  PlaywrightTestOptions,
  PlaywrightWorkerArgs,
  PlaywrightWorkerOptions,
  TestType,
} from "@playwright/test";
import { CallSite } from "@pomkit/runtime";
import { sharedState } from "../shared-state";
import { BrowserInstance } from "./browser-instance";
import { currentSession, Session } from "./session";
import { usePage } from "./use-page";

/** What this package's `test` adds. Each of them opens the test's page and makes it current. */
export interface ComponentFixtures {
  /** Navigates the current page. Without a URL it goes to `baseURL`. */
  goto: (url?: string, options?: Parameters<Page["goto"]>[1]) => ReturnType<Page["goto"]>;
  /** The `usePage` function. */
  usePage: typeof usePage;
  /** For a test that needs a current page and nothing else. */
  initBrowserInstance: undefined;
}

const gotoFor = (baseURL: string | undefined): ComponentFixtures["goto"] =>
  async function goto(url = baseURL, options) {
    const caller = new CallSite(goto);
    if (url === undefined)
      throw caller.error("POMKIT_INVALID_ARGUMENT", "goto() needs a URL, or a baseURL in the configuration.");
    return caller.on(BrowserInstance.currentPage).goto(url, options);
  };

/** Playwright's `test`, in which the test's page is the current page. */
export const test: TestType<
  PlaywrightTestArgs & PlaywrightTestOptions & ComponentFixtures,
  PlaywrightWorkerArgs & PlaywrightWorkerOptions
> = base
  .extend<{ _pomkitDevice: undefined }>({
    // It depends on an option only, so it starts no browser.
    _pomkitDevice: [
      async ({ isMobile }, use) => {
        const session = currentSession();
        const { mobileOverride } = session;
        sharedState().isMobileTest = isMobile;
        await use(undefined);
        sharedState().isMobileTest = undefined;
        session.mobileOverride = mobileOverride;
      },
      { auto: true, box: true },
    ],
  })
  .extend<ComponentFixtures>({
    context: [
      async ({ context }, use) => {
        // A page that beforeAll made current is current again afterwards.
        const outer = currentSession();
        const session = (sharedState().session = new Session());
        session.mobileOverride = outer.mobileOverride;
        session.useContext(context);
        await use(context);
        session.end();
        sharedState().session = outer;
      },
      { scope: "test", box: true },
    ],
    page: [
      async ({ page }, use) => {
        currentSession().usePage(page);
        await use(page);
      },
      { scope: "test", box: true },
    ],
    initBrowserInstance: [
      // A later override of `page` may have put another in the place of the one above.
      async ({ page }, use) => {
        if (!currentSession().tabs.includes(page)) currentSession().usePage(page);
        await use(undefined);
      },
      { box: true },
    ],
    /* eslint-disable @typescript-eslint/no-unused-vars -- Playwright reads dependencies from these lists */
    goto: [({ initBrowserInstance, baseURL }, use) => use(gotoFor(baseURL)), { box: true }],
    usePage: [({ initBrowserInstance }, use) => use(usePage), { box: true }],
    /* eslint-enable @typescript-eslint/no-unused-vars */
  });
