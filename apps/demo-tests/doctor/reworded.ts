import type { Page } from "@playwright/test";

/** Someone has reworded the order page, and the page objects have not heard of it. */
export async function rewordOrderPage(page: Page, from: string, to: string) {
  await page.route("/orders/7", async (route) => {
    const html = await (await route.fetch()).text();
    await route.fulfill({ contentType: "text/html", body: html.replace(from, to) });
  });
}
