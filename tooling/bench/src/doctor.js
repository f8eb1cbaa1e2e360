import { strictEqual } from "node:assert";
import { audit, createRegistryWithAccessors, diagnose } from "pomkit";
import { largePage, range } from "./large-page.js";
import { interleave, median, printHeading, printLimit, printRatio, runTests, timed, withPage } from "./measure.js";

function fiveHundredPaths(page) {
  const { add, registry } = createRegistryWithAccessors(page);
  for (const s of range(50)) {
    add(`section@${s}`).getByRole("region", { name: `Section ${s}`, exact: true });
    for (const r of range(9)) add(`section@${s}.save@${r}`).getByRole("button", { name: `Save ${s}-${r}` });
  }
  return registry;
}

function flatPaths(page) {
  const { add, registry } = createRegistryWithAccessors(page);
  for (const s of range(50)) {
    add(`section@${s}`).locator(`[aria-label="Section ${s}"]`);
    for (const r of range(9)) add(`field@${s}-${r}`).locator(`[name="f${s}-${r}"]`);
  }
  return registry;
}

async function compareAudit(title, registry) {
  const inTurn = async () => {
    for (const path of registry.paths()) await registry.getNestedLocator(path).count();
  };
  const auditing = async () => strictEqual((await audit(registry)).ok, true);
  printRatio(title, await interleave([timed(auditing), timed(inTurn)], { rounds: 7, warmUp: 1 }), 0.6);
}

const silentPage = `
import { createRegistryWithAccessors, test } from "pomkit";
for (const locatorDiagnosis of [true, false]) test.describe(() => { test.use({ locatorDiagnosis }); test(String(locatorDiagnosis), silent); });
async function silent({ page }) {
  const { add, getLocator } = createRegistryWithAccessors(page);
  add("gone").locator("b");
  await Promise.all([page.waitForEvent("dialog"), void page.evaluate(() => alert(1)).catch(() => {})]);
  await getLocator("gone").click({ timeout: 100 });
}`;

printHeading("Doctor");
await withPage(async (page) => {
  await page.setContent(largePage());
  const registry = fiveHundredPaths(page);
  await compareAudit("Audit 500 role paths on 5,000 elements; `count()` on each in turn", registry);
  await compareAudit("The same with 500 CSS paths and no parents", flatPaths(page));

  const diagnosing = (path, code) =>
    timed(async () => strictEqual((await diagnose(registry, path)).suggestions[0]?.code, code));
  await page.getByLabel("Section 25", { exact: true }).evaluate((section) => (section.ariaLabel = "Chapter 25"));
  registry.add("main").locator("main");
  registry.add("main.link").getByRole("link", { name: "Opens 30-4" });
  const times = await interleave(
    [
      diagnosing("section@25.save@4", "getByRole('region', { name: 'Chapter 25', exact: true })"),
      diagnosing("main.link", "getByRole('link', { name: 'Open 30-4' })"),
    ],
    { rounds: 9, warmUp: 0 },
  );
  printLimit("Diagnose a renamed section on that page", times[0], 1000);
  printLimit("Diagnose a renamed link, among 450", times[1], 1000);
});
// Playwright itself waits for such a page while it writes the error's context, so its share is taken off.
const results = runTests(silentPage, 3);
const teardown = (isOn) =>
  median(results.filter(({ title }) => title === String(isOn)).map((result) => result.teardown));
printLimit("Give up on a page that never answers", teardown(true) - teardown(false), 3000);
