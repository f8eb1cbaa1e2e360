// What a large page object costs a run of short tests, with pomkit's default settings.
import { interleave, printHeading, printRatio, wholeRun } from "./measure.js";

const TESTS = 100;
const each = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");
const tests = (locator) => `
for (let round = 0; round < ${TESTS}; round++)
  test("test " + round, async ({ page, shop }) => {
    await page.setContent('<section aria-label="Section 0"><button onclick="this.disabled = true">Button 0</button></section>');
    await ${locator}.click();
    await expect(${locator}).toBeDisabled();
  });`;

const ours = `
import { expect, PageObject, pageFixtures, test as base } from "pomkit";
class Shop extends PageObject {
  constructor(page) { super(page, "http://shop.test", "/"); }
  defineLocators() {
${each(50, (i) => `this.add("s${i}").getByRole("region", { name: "Section ${i}" });`)}
${each(950, (i) => `this.add("s${i % 50}.b${i}").getByRole("button", { name: "Button ${i}" });`)}
  }
}
const test = base.extend(pageFixtures({ shop: Shop }));
${tests('shop.getNestedLocator("s0.b0")')}`;

const plain = (from) => `
import { expect, test as base } from "${from}";
class Shop {
  constructor(page) {
${each(50, (i) => `this.s${i} = page.getByRole("region", { name: "Section ${i}" });`)}
${each(950, (i) => `this.b${i} = this.s${i % 50}.getByRole("button", { name: "Button ${i}" });`)}
  }
}
const test = base.extend({ shop: ({ page }, use) => use(new Shop(page)) });
${tests("shop.b0")}`;

printHeading("A whole run");
const runs = [
  wholeRun("ours", ours),
  wholeRun("observed", plain("pomkit")),
  wholeRun("plain", plain("@playwright/test")),
];
const [paths, observed, floor] = await interleave(runs, { rounds: 7, warmUp: 1 });
printRatio(`${TESTS} short tests on a 1,000-path page object; on a plain class`, [paths, floor], 1.05);
printRatio("That plain class under pomkit's `test`; under Playwright's", [observed, floor], 1.05);
