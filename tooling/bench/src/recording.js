import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { fixCli, interleave, printHeading, printRatio, testCommand, timed } from "./measure.js";

const FIELDS = 8;
const fields = Array.from({ length: FIELDS }, (_, index) => `<label>Field ${index} <input></label>`).join("");
const rows = Array.from({ length: 100 }, (_, index) => `<tr><td>Order ${index}</td><td><a href="#">Open</a></td></tr>`);
const html = `<main><form aria-label="Order" onsubmit="this.lastChild.value = 'Saved'; return false">${fields}
  <button>Save</button><output></output></form><table>${rows.join("")}</table></main>`;

// Nearly every call uses a link for the first time in its test. With a label for each test, no other test has used it.
const suite = (label) => `
import { createRegistryWithAccessors, expect, test } from "pomkit";
for (let round = 0; round < 15; round++) {
  test("orders " + round, async ({ page }) => {
    const { add, getNestedLocator } = createRegistryWithAccessors(page, { label: ${label} });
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

const forget = () => rmSync(".scratch/locator-memory", { recursive: true, force: true });

async function compare(title, label, target) {
  const [playwright, , ...config] = testCommand("recorded", suite(label));
  const run = (...args) => timed(() => execFileSync(process.execPath, [...args, ...config], { stdio: "pipe" }));
  const record = () => run(fixCli, "record")().finally(forget);
  printRatio(title, await interleave([record, run(playwright, "test")], { rounds: 7, warmUp: 0 }), target);
}

printHeading("Recording");
forget();
await compare("`pomkit-fix record` of 15 tests with 11 locators each; `playwright test`", '"Order"', 1.15);
await compare("The same where no two tests share a path", '"Order " + round');
