import type { Page } from "@playwright/test";

/** Opens the application, and makes an empty budget that is kept in the browser. */
export async function startFresh(page: Page) {
  await page.goto("/");
  await page.waitForFunction(() => document.querySelector("button"), undefined, { timeout: 30_000 });
  await page.getByRole("button", { name: "Don’t use a server" }).click();
  await page.getByRole("button", { name: "Start fresh" }).click();
  await page.waitForURL(/accounts|budget/);
}
