import { mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium, expect, test } from "@playwright/test";

test("uses a context that was there before it connected", async ({ launchOptions }) => {
  const profile = mkdtempSync("profile-");
  const args = [...(launchOptions.args ?? []), "--remote-debugging-port=0"];
  const launched = await chromium.launchPersistentContext(profile, { ...launchOptions, args });
  const [port] = readFileSync(join(profile, "DevToolsActivePort"), "utf8").split("\n");
  const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`);
  const page = await browser.contexts()[0].newPage();
  await page.setContent(`<button id=pay onclick="document.title = 'Paid'">Pay</button>`);
  await page.locator("#pay").click();
  await expect(page).toHaveTitle("Paid");
  await browser.close();
  await launched.close();
});
