// What `pomkit-fix` takes for a suite whose tests share three broken links, with Playwright's default timeouts.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { fixCli, printHeading, printLimit, printRatio, scratchFile, testCommand } from "./measure.js";

const TIMEOUT = 30_000;
const STEPS = ["sow", "water", "reap"];
const steps = STEPS.map((id) => `export const ${id} = (page) => page.getByTestId("${id}");\n`).join("");
const suite = (count) => `
import { expect, test } from "pomkit";
import { reap, sow, water } from "./mending-steps.js";
const { SUFFIX = "", REMOVED } = process.env;
const buttons = ${JSON.stringify(STEPS)}.filter((id) => id !== REMOVED)
  .map((id) => \`<button data-testid="\${id}\${SUFFIX}" onclick="document.title += '\${id}'">Now \${id}</button>\`);
for (let round = 0; round < ${count}; round++)
  test("farms " + round, async ({ page }) => {
    await page.setContent("<main><h1>Plot</h1>" + buttons.join("") + "</main>");
    for (const step of [sow, water, reap]) await step(page).click();
    await expect(page).toHaveTitle("sowwaterreap");
  });`;

function run(args, env = {}) {
  const start = performance.now();
  const { stdout } = spawnSync(process.execPath, args, {
    encoding: "utf8",
    env: { ...process.env, ...env },
    maxBuffer: 2 ** 28,
  });
  return { time: performance.now() - start, stdout };
}

/** Times one command on the broken release, and checks what it made of it. */
function mend(count, args, { removed, edits = 3, failing }) {
  scratchFile("mending-steps.js", steps);
  const [, , ...config] = testCommand("mending", suite(count), { fullyParallel: true });
  const { time, stdout } = run([fixCli, "--json", ...args, ...config], { SUFFIX: "-button", REMOVED: removed });
  const result = JSON.parse(stdout);
  if (result.edits.length !== edits || result.failed.after !== failing)
    throw new Error(`Not the expected result:\n${stdout}`);
  return time;
}

const forget = () => rmSync(".scratch/locator-memory", { recursive: true, force: true });
scratchFile("mending-steps.js", steps);
forget();
const green = testCommand("mending", suite(40));
run([fixCli, "record", ...green.slice(2)]);
const G = run(green).time;
const waits = STEPS.length * (TIMEOUT + 5000);

printHeading(`Mending 40 tests, whose green run takes ${(G / 1000).toFixed(1)} s`);
const dry = mend(40, [], { failing: 40 });
printLimit("`pomkit-fix`, three renamed links", dry, 1.3 * G + waits);
printLimit("`--write`", mend(40, ["--write"], { failing: 0 }), 2.5 * G + waits);
const removal = { removed: "reap", edits: 2, failing: 40 };
printLimit("`pomkit-fix`, with the third link removed", mend(40, [], removal), 1.3 * G + waits);
printLimit("`--write`, with the third link removed", mend(40, ["--write"], removal), 2.5 * G + waits);
const notWaiting = [mend(400, [], { failing: 400 }), dry].map((time) => time - STEPS.length * TIMEOUT);
printRatio("`pomkit-fix` on 400 tests, less its three waits; on 40", notWaiting, 12);
forget();
