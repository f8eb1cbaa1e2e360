import { setTimeout as sleep } from "node:timers/promises";
import { chromium, type Browser, type BrowserContext, type Page } from "@playwright/test";
import { test as base, type TestAPI } from "vitest";
import { launchOptions } from "./chromium.js";

interface BrowserFixtures {
  browser: Browser;
  context: BrowserContext;
  page: Page;
}

/** Vitest's `test` with a real Chromium: one browser for each file, and a fresh context for each test. */
export const test: TestAPI<BrowserFixtures> = base.extend<BrowserFixtures>({
  browser: [
    async ({}, use) => {
      const browser = await chromium.launch(launchOptions());
      await use(browser);
      await browser.close();
    },
    { scope: "file" },
  ],
  context: async ({ browser }, use) => {
    const context = await browser.newContext();
    await use(context);
    // Chromium may never answer if a navigation commits at this moment, and vitest sets no limit on a teardown. The
    // context then ends with the browser.
    await Promise.race([context.close(), sleep(10_000, undefined, { ref: false })]);
  },
  page: async ({ context }, use) => {
    await use(await context.newPage());
  },
});
