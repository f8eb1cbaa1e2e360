import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { launchOptions } from "@pomkit/test-support/chromium";
import { interleave, playwrightCli, printHeading, printRatio, scratchFile, timed } from "./measure.js";

const FIELDS = 8;
const fields = Array.from({ length: FIELDS }, (_, index) => `<label>Field ${index} <input></label>`).join("");
const rows = Array.from({ length: 100 }, (_, index) => `<tr><td>Order ${index}</td><td><a href="#">Open</a></td></tr>`);
const html = `<main><form aria-label="Order" onsubmit="this.lastChild.value = 'Saved'; return false">${fields}
  <button>Save</button><output></output></form><table>${rows.join("")}</table></main>`;

// Nearly every call uses a link for the first time in its test, which is when recording has work to do.
const suite = `
import { createRegistryWithAccessors, expect, test } from "pomkit";
for (let round = 0; round < 15; round++) {
  test("orders " + round, async ({ page }) => {
    const { add, getNestedLocator } = createRegistryWithAccessors(page, { label: "Order" });
    add("form").getByRole("form", { name: "Order" });
    for (let index = 0; index < ${FIELDS}; index++) add("form.field" + index).getByLabel("Field " + index);
    add("form.save").getByRole("button", { name: "Save" });
    await page.setContent(${JSON.stringify(html)});
    for (let index = 0; index < ${FIELDS}; index++) await getNestedLocator("form.field" + index).fill("text");
    await getNestedLocator("form.save").click();
    await expect(page.getByRole("status")).toHaveText("Saved");
    await page.getByRole("row").filter({ hasText: "Order 42" }).getByRole("link").click();
  });
}`;

const config = {
  testMatch: "recorded.spec.js",
  workers: 1,
  reporter: "dot",
  use: { launchOptions: launchOptions() },
  build: { external: ["**/packages/*/dist/**"] },
  outputDir: "results",
};
scratchFile("recorded.spec.js", suite);
const file = scratchFile("recorded.config.js", `export default ${JSON.stringify(config)};`);
const fix = join(createRequire(import.meta.url).resolve("@pomkit/locator-fix/package.json"), "../bin/pomkit-fix.js");
const run = (...args) => timed(() => execFileSync(process.execPath, [...args, "--config", file], { stdio: "pipe" }));

printHeading("Recording");
const times = await interleave([run(fix, "record"), run(playwrightCli, "test")], { rounds: 5, warmUp: 0 });
printRatio("`pomkit-fix record` of 15 tests with 11 locators each; `playwright test`", times, 1.15);
rmSync(join(file, "../locator-memory"), { recursive: true });
