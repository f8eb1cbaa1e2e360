import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { launchOptions } from "@pomkit/test-support/chromium";

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** Turns a piece of work into a sample: a function that does it and returns the milliseconds that it took. */
export const timed = (work) => async () => {
  const start = performance.now();
  await work();
  return performance.now() - start;
};

/** The median of each sample. They take turns, in alternating order, so that a change of load hits all alike. */
export async function interleave(samples, { rounds = 21, warmUp = 3 } = {}) {
  const values = samples.map(() => []);
  for (let round = -warmUp; round < rounds; round++) {
    const order = [...samples.keys()];
    for (const index of round % 2 ? order.reverse() : order) {
      const value = await samples[index]();
      if (round >= 0) values[index].push(value);
    }
  }
  return values.map(median);
}

const figure = (value) => (value >= 100 ? Math.round(value).toLocaleString("en") : value.toPrecision(3));

export function printHeading(title, columns = ["Work", "pomkit", "Compared with", "Ratio", "Target"]) {
  console.log(`\n## ${title}\n\n| ${columns.join(" | ")} |\n|${" --- |".repeat(columns.length)}`);
}

/** Prints a row, and fails the run at its end if the target is missed. */
export function printRow(cells, isMet = true) {
  if (!isMet) process.exitCode = 1;
  console.log(`| ${cells.join(" | ")}${isMet ? "" : " MISSED"} |`);
}

export function printRatio(work, [ours, floor], target, unit = "ms") {
  const cells = [work, `${figure(ours)} ${unit}`, `${figure(floor)} ${unit}`, (ours / floor).toFixed(2)];
  printRow([...cells, target ? `≤ ${target}` : "none"], !target || (floor > 0 && ours / floor <= target));
}

export function printLimit(work, value, limit) {
  printRow([work, `${figure(value)} ms`, "", "", `≤ ${figure(limit)} ms`], value <= limit);
}

export async function withPage(work) {
  const browser = await chromium.launch(launchOptions());
  try {
    await work(await browser.newPage());
  } finally {
    await browser.close();
  }
}

/** Writes a file where it can import this package's dependencies, and returns its path. */
export function scratchFile(name, content) {
  mkdirSync(".scratch", { recursive: true });
  writeFileSync(`.scratch/${name}`, content);
  return `${process.cwd()}/.scratch/${name}`;
}

export const runNode = (...args) => execFileSync(process.execPath, args, { encoding: "utf8", maxBuffer: 2 ** 28 });
export const playwrightCli = createRequire(import.meta.url).resolve("@playwright/test/cli");
export const fixCli = join(
  createRequire(import.meta.url).resolve("@pomkit/locator-fix/package.json"),
  "../bin/pomkit-fix.js",
);

/** Writes a spec and its configuration, and returns the arguments with which Node runs them. */
export function testCommand(name, source, { use, ...more } = {}) {
  const config = {
    testMatch: `${name}.spec.js`,
    workers: 1,
    use: { launchOptions: launchOptions(), ...use },
    build: { external: ["**/packages/*/dist/**"] },
    outputDir: "results",
    reporter: "dot",
    ...more,
  };
  scratchFile(`${name}.spec.js`, source);
  return [
    playwrightCli,
    "test",
    "--config",
    scratchFile(`${name}.config.js`, `export default ${JSON.stringify(config)};`),
  ];
}

/** A sample that times a whole Playwright run, from its start to its exit. */
export function wholeRun(name, source, config) {
  const command = testCommand(name, source, config);
  return timed(() => runNode(...command));
}

/** Runs tests in a real Playwright process, and returns their results by title. They may fail. */
export function runTests(source, repeats) {
  const config = { repeatEach: repeats, reporter: [["../src/timing-reporter.js"]] };
  return JSON.parse(runNode(...testCommand("timed", source, config)));
}
