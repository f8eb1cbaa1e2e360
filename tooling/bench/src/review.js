// How soon the review page can be used after a run that leaves 200 questions, and how soon it shows an answer.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { fixCli, printHeading, printLimit, scratchFile, testCommand, withPage } from "./measure.js";

const TESTS = 20;
const THINGS = ["order", "invoice", "label", "report", "folder", "ticket", "album", "recipe", "contract", "parcel"];
const check = (name) => `  await expect(page.getByRole("button", { name: "${name}" })).toBeEnabled();\n`;
const testOf = (_, round) => `test("round ${round}", async ({ page }) => {
  await page.setContent("${THINGS.map((thing) => `<button>Open the ${thing} ${round}</button>`).join("")}");
${THINGS.map((thing) => check(`Open ${thing} ${round}`)).join("")}});\n`;
const spec = `import { expect, test } from "@playwright/test";\n${Array.from({ length: TESTS }, testOf).join("")}`;
const globalTeardown = scratchFile(
  "run-end.js",
  `import { writeFileSync } from "node:fs";
  export default () => writeFileSync(new URL("run-end.txt", import.meta.url), String(Date.now()));`,
);
const [, , ...config] = testCommand("reviewed", spec, { globalTeardown, expect: { timeout: 200 }, timeout: 120_000 });

/** Runs in the page. It notes what the first frame after a key shows, and when that was drawn. */
function timeNextKey(status) {
  globalThis.shown = new Promise((resolve) => {
    const note = (start) => resolve({ time: performance.now() - start, text: status.textContent });
    globalThis.addEventListener("keydown", ({ timeStamp }) =>
      globalThis.requestAnimationFrame(() => setTimeout(note, 0, timeStamp)),
    );
  });
}

await withPage(async (page) => {
  const child = spawn(process.execPath, [fixCli, "review", ...config], { stdio: ["ignore", "pipe", "ignore"] });
  const ended = once(child, "close");
  try {
    for await (const line of createInterface(child.stdout)) {
      if (!line.includes("http:")) continue;
      await page.goto(/http:\S+/.exec(line)[0]);
      break;
    }
    child.stdout.resume();
    await page.getByRole("main").getByRole("radio").first().waitFor();
    const untilUsable = Date.now() - Number(readFileSync(".scratch/run-end.txt", "utf8"));
    const status = page.getByRole("banner").getByRole("status");
    const count = TESTS * THINGS.length;
    await status.getByText(`${count} open questions`).waitFor();

    await status.evaluate(timeNextKey);
    await page.keyboard.press("a");
    const { time, text } = await page.evaluate("shown");
    if (!text.startsWith(`${count - 1} open`)) throw new Error(`The first frame after the key said: ${text}`);
    printHeading(`The review page, with ${count} questions`);
    printLimit("From the run's end until the first question can be answered", untilUsable, 1000);
    printLimit("From a key until the page shows the answer", time, 100);
  } finally {
    child.kill("SIGINT");
    await ended;
  }
});
