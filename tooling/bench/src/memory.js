import { strictEqual } from "node:assert";
import { audit, createRegistryWithAccessors, remember } from "pomkit";
import { largePage, range } from "./large-page.js";
import { interleave, printHeading, printLimit, printRatio, timed, withPage } from "./measure.js";

/** Remembers 50 buttons and 50 fields, breaks all their locators, and returns a sample that finds them again. */
async function lostLinks(page, sections) {
  await page.setContent(largePage(sections));
  const { add, registry } = createRegistryWithAccessors(page);
  for (const s of range(50)) {
    add(`section@${s}`).locator(`[aria-label="Section ${s}"]`);
    add(`section@${s}.save`).getByRole("button", { name: `Save ${s}-4` });
    add(`field@${s}`).locator(`[name="f${s}-2"]`);
  }
  const memory = await remember(registry, { timeout: 0 });
  await page.setContent(largePage(sections).replaceAll("Save ", "Store ").replaceAll('name="f', 'name="field-'));
  return timed(async () => {
    const { entries } = await audit(registry, { memory, timeout: 0 });
    const isRight = ({ path, suggestions: [first] }) =>
      first?.code.includes(path.replace(/^section@(\d+)\.save$/, "Store $1-4").replace(/^field@(\d+)$/, "$1-2"));
    strictEqual(entries.filter(isRight).length, 100);
  });
}

printHeading("Locator memory");
await withPage(async (page) => {
  const other = await page.context().browser().newPage();
  const samples = [await lostLinks(other, 500), await lostLinks(page, 50)];
  const times = await interleave(samples, { rounds: 3, warmUp: 0 });
  printLimit("Audit with 100 lost links on 5,000 elements", times[1], 3000);
  printRatio("The same on 50,000 elements; on 5,000", times, 12);
});
