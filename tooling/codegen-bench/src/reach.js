// Prints how much of each corpus page the generated paths reach. `node src/reach.js <folder>` also saves the files.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { launchOptions } from "@pomkit/test-support/chromium";
import { measureApplication } from "./application.js";
import { corpus, serveCorpus } from "./corpus.js";
import { measure } from "./measure.js";

const TARGET_PERCENT = 95;
const COLUMNS = ["interactive", "reached", "paths", "css", "indexed"];
const [folder] = process.argv.slice(2);
const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);

const server = await serveCorpus();
const browser = await chromium.launch(launchOptions());
try {
  printRow("Page", "Interactive elements", "Reached", "Paths", "Need CSS or an id", "Need an index", "Audit");
  printRow("---", ...COLUMNS.map(() => "---:"), "---");
  const results = [];
  for (const entry of [...corpus, { name: "Actual Budget" }]) {
    const result = await (entry.path ? measure(browser, server.origin, entry) : measureApplication(browser));
    results.push(result);
    printRow(entry.name, ...COLUMNS.map((column) => result[column]), result.audit.ok ? "ok" : "failed");
    if (folder) {
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, `${entry.name.toLowerCase().replace(/\W+/g, "-")}.ts`), result.source);
    }
  }
  const totals = COLUMNS.map((column) => results.reduce((sum, result) => sum + result[column], 0));
  printRow("All", ...totals, `${results.filter(({ audit }) => audit.ok).length} of ${results.length}`);
  const percent = (100 * totals[1]) / totals[0];
  const isMet = percent >= TARGET_PERCENT && results.every(({ audit }) => audit.ok);
  if (!isMet) process.exitCode = 1;
  console.log(`\nReached: ${percent.toFixed(1)}%${isMet ? "" : " MISSED"}\n`);
} finally {
  await browser.close();
  await server.close();
}
