import type { Locator, Page } from "@playwright/test";
import { BrowserInstance, type WebElement } from "@pomkit/components";
import { test as base } from "@pomkit/test-support";

/** A test whose `page` is the current page. */
export const test = base.extend<{ page: Page }>({
  page: async ({ context }, use) => {
    const page = await context.newPage();
    BrowserInstance.withPage(page);
    await use(page);
    BrowserInstance.currentContext = undefined;
  },
});

export const idsOf = (target: WebElement | Locator) => target.evaluateAll((nodes) => nodes.map(({ id }) => id));
