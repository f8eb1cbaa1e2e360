import type { Locator, Page } from "@playwright/test";
import { BrowserInstance, type WebElement } from "@pomkit/components";
import { sharedPageTest, test as freshTest } from "@pomkit/test-support";

/** A test whose `page` is the current page. */
const withCurrentPage = (base: typeof freshTest) =>
  base.extend<{ page: Page }>({
    page: async ({ context }, use) => {
      const page = context.pages()[0] ?? (await context.newPage());
      BrowserInstance.withPage(page);
      await use(page);
      BrowserInstance.currentContext = undefined;
    },
  });

export const test = withCurrentPage(sharedPageTest);
export const testInNewContext = withCurrentPage(freshTest);

export const idsOf = (target: WebElement | Locator) => target.evaluateAll((nodes) => nodes.map(({ id }) => id));
