import { setTimeout as sleep } from "node:timers/promises";
import { chromium, firefox, type Browser, type BrowserContext, type Page } from "@playwright/test";
import { test as base, type TestAPI } from "vitest";
import { launchOptions } from "./chromium.js";
import { firefoxOptions } from "./firefox.js";

interface BrowserFixtures {
  browser: Browser;
  context: BrowserContext;
  page: Page;
}

// Chromium may never answer if a navigation commits at this moment, and vitest sets no limit on a teardown. The context
// then ends with the browser.
const close = (context: BrowserContext): Promise<void> =>
  Promise.race([context.close(), sleep(10_000, undefined, { ref: false })]);

/** Vitest's `test` with a real Chromium: one browser for each worker, and a fresh context for each test. */
export const test: TestAPI<BrowserFixtures> = base.extend<BrowserFixtures>({
  browser: [
    async ({}, use) => {
      const browser = await (firefoxOptions ? firefox.launch(firefoxOptions) : chromium.launch(launchOptions()));
      await use(browser);
      await browser.close();
    },
    { scope: "worker" },
  ],
  context: async ({ browser }, use) => {
    const context = await browser.newContext();
    await use(context);
    await close(context);
  },
  page: async ({ context }, use) => {
    await use(await context.newPage());
  },
});

/**
 * The same with one page for a whole file, which is much quicker. Each test finds it blank, alone and without routes. It is
 * not for a test that closes the page, or that leaves storage, settings, scripts or handlers behind.
 */
export const sharedPageTest: TestAPI<BrowserFixtures> = test.extend<
  Omit<BrowserFixtures, "browser"> & { shared: Page }
>({
  shared: [
    async ({ browser }, use) => {
      const context = await browser.newContext();
      await use(await context.newPage());
      await close(context);
    },
    { scope: "file" },
  ],
  context: async ({ shared }, use) => {
    const context = shared.context();
    await use(context);
    for (const other of context.pages()) if (other !== shared) await other.close();
    await Promise.all([shared.unrouteAll(), context.unrouteAll()]);
    await shared.goto("about:blank");
  },
  page: async ({ context }, use) => {
    await use(context.pages()[0] as Page);
  },
});
