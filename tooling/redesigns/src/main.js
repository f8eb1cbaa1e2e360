// Scores the doctor on both halves, or on the half or the fitting UIs that are named. Fails if a limit is passed.
import { chromium } from "@playwright/test";
import { launchOptions } from "@pomkit/test-support/chromium";
import { suites } from "./cases.js";
import { printMisses, printTotals, printUis } from "./report.js";
import { score } from "./score.js";

const names = process.argv.slice(2);
// One untuned UI cannot be chosen, and that half's misses are never printed: whoever reads them tunes on them.
const isNamed = ({ half, ui }, name) => name === half || (name === ui && half === "fitting");
const unknown = names.find((name) => !suites.some((suite) => isNamed(suite, name)));
if (unknown) throw new Error(`"${unknown}" is not "fitting", "untuned" or a UI of the fitting half.`);

const halves = { fitting: [], untuned: [] };
const browser = await chromium.launch(launchOptions());
try {
  const page = await browser.newPage();
  for (const suite of suites.filter((each) => names.length === 0 || names.some((name) => isNamed(each, name)))) {
    const rows = await score(page, suite);
    halves[suite.half].push(...rows.map((row) => ({ ...row, ui: suite.ui })));
  }
} finally {
  await browser.close();
}

for (const [half, rows] of Object.entries(halves)) {
  if (rows.length === 0) continue;
  printTotals(half, rows);
  printUis(half, rows);
}
const sure = halves.untuned.filter(({ remembered }) => remembered?.sure);
if (sure.length > 0)
  console.log(`\nThe untuned half's automatic edits:\n${sure.map((row) => `  ${row.remembered.code}`).join("\n")}`);
if (names.length > 0 && halves.fitting.length > 0) printMisses(halves.fitting);
