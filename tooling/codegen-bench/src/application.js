import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { runCodegen, scratchFile } from "@pomkit/test-support/codegen";
import { serve, singlePageApp } from "@pomkit/test-support/server";
import { tryOut } from "./measure.js";

const BUILD = join(import.meta.dirname, "../node_modules/@actual-app/web/build");

/** Each demo budget has random amounts and transactions. */
const SETUP = `export default async (page) => {
  await page.getByRole("button", { name: /try the demo|view demo/i }).click({ timeout: 100_000 });
  await page.getByTestId("category-name").first().waitFor({ timeout: 100_000 });
};`;

/** Generates the page object of Actual Budget's budget page, and tries it on another demo budget. */
export async function measureApplication(browser) {
  const { origin, close } = await serve({ "*": singlePageApp(BUILD) });
  const page = await browser.newPage();
  try {
    const setup = scratchFile("setup.mjs", SETUP);
    const result = await runCodegen(["page", origin, "--setup", setup, "--timeout", "100000"]);
    if (result.exitCode !== 0) throw new Error(result.stderr);
    return await tryOut(result.stdout, page, async () => {
      await page.goto(origin);
      await (await import(pathToFileURL(setup).href)).default(page);
    });
  } finally {
    await page.close();
    await close();
  }
}
