import { statSync } from "node:fs";
import {
  interleave,
  printHeading,
  printLimit,
  printRatio,
  printRow,
  runNode,
  scratchFile,
  testCommand,
  wholeRun,
} from "./measure.js";

const SECRET = "correct horse";
const redact = ["pomkit/redact", { redact: SECRET }];

const logins = `
import { expect, test } from "@playwright/test";
for (let round = 0; round < 100; round++)
  test("login " + round, async ({ page }) => {
    await page.route("**", (route) => route.fulfill({ contentType: "text/html", body: '<form method="post" action="/home"><input aria-label="Password" name="p"><button>Log in</button></form>' }));
    await page.goto("http://shop.test/");
    await page.getByLabel("Password").fill("${SECRET}");
    await page.getByRole("button").click();
    await expect(page).toHaveURL(/home/);
  });`;

/** Each test is issued 100 tokens and 100 cookies of its own, and its page shows the tokens. */
const sessions = `
import { randomBytes } from "node:crypto";
import { expect, test } from "@playwright/test";
const issue = () => Array.from({ length: 100 }, () => randomBytes(24).toString("base64"));
const body = '<button onclick="fetch(\\'/login\\').then((reply) => reply.text()).then((text) => out.append(text))">Log in</button><p id="out"></p>';
for (let round = 0; round < 100; round++)
  test("session " + round, async ({ page, context }) => {
    await context.addCookies(issue().map((value, index) => ({ name: "c" + index, value, url: "http://shop.test/" })));
    await page.route("**", (route) => route.fulfill({ contentType: "text/html", body }));
    await page.route("**/login", (route) => route.fulfill({ json: issue().map((token) => ({ token })) }));
    await page.goto("http://shop.test/");
    await page.getByRole("button").click();
    await expect(page.locator("p")).toContainText("token");
  });`;

/** Random text packs badly, so the trace is nearly as large as what is attached. */
const large = (megabytes) => `
import { randomBytes } from "node:crypto";
import { appendFileSync } from "node:fs";
import { test } from "@playwright/test";
test("large", async ({}, info) => {
  const path = info.outputPath("large.log");
  for (let i = 0; i < ${megabytes}; i++) appendFileSync(path, randomBytes(2 ** 20).toString("base64") + "${SECRET}\\n");
  await info.attach("log", { path });
});`;

const memory = `export default class { onExit() { console.log(process.resourceUsage().maxRSS); } }`;

function peakMemory(megabytes) {
  const reporter = [redact, [scratchFile("memory-reporter.js", memory)]];
  const printed = runNode(...testCommand("large", large(megabytes), { reporter, timeout: 0, use: { trace: "on" } }));
  const { size } = statSync(".scratch/results/large-large/trace.zip");
  return { size: Math.round(size / 2 ** 20), peak: Math.round(Number(printed) / 1024) };
}

const RESPONSES = 50;
const traffic = `
import { test } from "@playwright/test";
import { serve } from "@pomkit/test-support/server";
import { pageOfOrders } from "../src/orders.js";
test("traffic", async ({ request }) => {
  let bytes = 0;
  const { origin, close } = await serve({ "*": (_, response) => response.setHeader("content-type", "application/json").end(pageOfOrders()) });
  for (let page = 0; page < ${RESPONSES}; page++)
    bytes += (await (await request.get(origin + "/orders?page=" + page, { headers: { authorization: "Bearer " + crypto.randomUUID() } })).body()).length;
  await close();
  console.log(String(bytes));
});`;

const processorTime = `export default class {
  onStdOut(text) { this.bytes = Number(text); }
  onExit() { const { user, system } = process.cpuUsage(); console.log(String((user + system) / 1000 / (this.bytes / 1e6))); }
}`;

/** A sample of the runner's CPU time, its threads included, for each MB of responses. */
function timePerMegabyte(...first) {
  const reporter = [...first, [scratchFile("cpu-reporter.js", processorTime)]];
  return () => Number(runNode(...testCommand("traffic", traffic, { reporter, timeout: 0, use: { trace: "on" } })));
}

printHeading("Secrets");
const [cleaned, uncleaned] = await interleave([timePerMegabyte(redact), timePerMegabyte()], { rounds: 3, warmUp: 0 });
printLimit(`CPU time to clean a trace, for each MB of its ${RESPONSES} JSON responses`, cleaned - uncleaned, 100);
for (const [work, source, reporter] of [
  ["100 traced tests that type a secret, cleaned; not cleaned", logins, redact],
  ["The same with 200 found values in each test", sessions, ["pomkit/redact"]],
]) {
  const traced = (name, ...first) => wholeRun(name, source, { reporter: [...first, ["dot"]], use: { trace: "on" } });
  printRatio(work, await interleave([traced("cleaned", reporter), traced("uncleaned")], { rounds: 3, warmUp: 0 }), 1.1);
}
const [big, small] = [peakMemory(200), peakMemory(50)];
const ratio = big.peak / small.peak;
const cells = [`${big.peak} MiB`, `${small.peak} MiB`, ratio.toFixed(2), "≤ 1.25"];
printRow([`The runner's peak memory with a trace of ${big.size} MiB; of ${small.size} MiB`, ...cells], ratio <= 1.25);
