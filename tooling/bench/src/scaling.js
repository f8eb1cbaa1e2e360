import { setTimeout as sleep } from "node:timers/promises";
import { $table, createRegistryWithAccessors, PlaywrightReportLogger } from "pomkit";
import { interleave, printHeading, printRatio, timed, withPage } from "./measure.js";
import { tableOf } from "./table-page.js";

/** Playwright lets go of a call's data a little after it has answered. */
async function settle() {
  await sleep(50);
  gc();
  gc();
}

/** The kilobytes that stay in use while the work's result is held. Several copies are held, to stand above the noise. */
const retained = (work) => async () => {
  const held = [];
  await settle();
  const before = process.memoryUsage().heapUsed;
  while (held.length < 20) held.push(await work());
  await settle();
  return (process.memoryUsage().heapUsed - before) / 1024 / held.length;
};

async function compare(title, workOf) {
  const works = [await workOf(10_000), await workOf(1000)];
  // The small work is repeated, so that both sides allocate as much and meet the garbage collector equally often.
  const tenTimes = timed(async () => {
    const held = [];
    while (held.length < 10) held.push(await works[1]());
  });
  const [large, small] = await interleave([timed(works[0]), tenTimes]);
  printRatio(`${title}: time`, [large, small / 10], 12);
  printRatio(`${title}: memory`, await interleave(works.map(retained), { rounds: 5, warmUp: 1 }), 12, "KiB");
}

await withPage(async (page) => {
  printHeading("Ten times the work", ["Work", "10,000", "1,000", "Ratio", "Target"]);
  await compare("Paths, added and resolved", (count) => () => {
    const { add, registry } = createRegistryWithAccessors(page);
    add("main").locator("main");
    for (let i = 0; i < count; i++) add(`main.button@${i}`).getByRole("button", { name: `Button ${i}` });
    for (const path of registry.paths()) registry.getNestedLocator(path);
    return registry;
  });
  await compare("Table rows", async (count) => {
    const tab = await page.context().browser().newPage();
    await tab.setContent(tableOf(count));
    return () => $table("table").on(tab).records();
  });
  await compare("Log lines", (count) => () => {
    const log = new PlaywrightReportLogger({ current: "warn", initial: "warn" }, [], "TestCase");
    for (let i = 0; i < count; i++) log.warn("Line", i);
    return log;
  });
});
