// Prints how many paths survive other data on pages of real UI libraries. `node src/lasting.js MUI` keeps to the
// libraries named. For those that are not held out, it also lists what failed and saves the files under .scratch.
import { chromium } from "@playwright/test";
import { launchOptions } from "@pomkit/test-support/chromium";
import { scratchFile } from "@pomkit/test-support/codegen";
import { measureSurvival } from "./survival.js";
import { libraries, pages, serveLibrary } from "./ui-pages.js";

const names = process.argv.slice(2);
const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);

function printTotals(title, results) {
  const sum = (key) => results.reduce((total, result) => total + (result[key].length ?? result[key]), 0);
  const share = (count, of) => `${count} of ${sum(of)} (${((100 * count) / sum(of)).toFixed(1)}%)`;
  const without = (failed, of) => share(sum(of) - sum(failed), of);
  const figures = [without("lost", "paths"), share(sum("indexed"), "paths"), share(sum("reached"), "interactive")];
  printRow(title, ...figures, without("unusable", "controls"), without("unopened", "hidden"), sum("submitted"));
  if (sum("reached") < 0.95 * sum("interactive") || sum("unusable") + sum("unopened") + sum("submitted") > 0)
    process.exitCode = 1;
}

const browser = await chromium.launch(launchOptions());
try {
  printRow(
    "Library",
    "Paths that survive",
    "Need an index",
    "Reached",
    "Pass the trial",
    "Hidden controls found",
    "Forms submitted",
  );
  printRow("---", ...Array(6).fill("---:"));
  const all = [];
  for (const library of libraries.filter(({ name }) => names.length === 0 || names.includes(name))) {
    const server = await serveLibrary(library);
    const results = await Promise.all(pages.map((page) => measureSurvival(browser, server, page))).finally(
      server.close,
    );
    printTotals(library.name, results);
    all.push(...results.map((result) => ({ ...result, isHeldOut: library.isHeldOut })));
    if (names.length === 0 || library.isHeldOut) continue;
    for (const { source, stderr, lost, neverMatched, unusable, unopened } of results) {
      console.error(scratchFile("page.ts", source), stderr, { lost, neverMatched, unusable, unopened });
    }
  }
  for (const [title, results] of [
    ["Tuned on", all.filter((result) => !result.isHeldOut)],
    ["Held out", all.filter((result) => result.isHeldOut)],
  ]) {
    if (results.length > 0) printTotals(title, results);
  }
} finally {
  await browser.close();
}
