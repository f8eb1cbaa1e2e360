import { runPlaywright, type PlaywrightRun } from "@pomkit/test-support";
import { beforeAll, expect, test } from "vitest";
import { logOf, untimed } from "./run";

const spec = String.raw`
import { expect } from "@playwright/test";
import { test } from "@pomkit/report-logger";
test.use({ launchOptions: { executablePath: "/no/such/browser" } });
const mixed = (log) => {
  log.debug("one");
  log.warn("two");
  log.info("three");
  log.info("four");
  log.getNewChildLogger("LoginPage").error("five");
  log.debug("six");
};
test("1,000 entries", ({ log }) => { for (let line = 0; line < 1000; line++) log.warn("line", line); });
test("no entries", ({ log }) => {});
test("only quiet entries", ({ log }) => log.info("quiet"));
test("passes", ({ log }) => mixed(log));
test("is skipped", ({ log }) => { mixed(log); test.skip(); });
test("fails", ({ log }) => { mixed(log); throw new Error("broken"); });
test("fails softly", ({ log }) => { expect.soft(1).toBe(2); mixed(log); });
test("passes but should fail", ({ log }) => { test.fail(); mixed(log); });
test("times out", async ({ log }) => { mixed(log); test.setTimeout(500); await new Promise(() => {}); });
test.describe(() => {
  test.describe.configure({ retries: 1 });
  test("flaky", ({ log }, { retry }) => { log.debug(log.getCurrentLogLevel()); expect(retry).toBe(1); });
});
test("changed object", ({ log }) => {
  const cart = { items: 1 };
  log.debug(cart);
  log.warn(cart);
  cart.items = 2;
  throw new Error("broken");
});
test("forged entry", ({ log }) => {
  const forged = "2030-01-01T00:00:00.000Z ERROR [TestCase] forged";
  log.warn("a\n" + forged + "\r\nb\rc\u2028d\x85e\x1b[2K\x1b[31mred\x1b[0m\u202e\tblåbær");
  log.getNewChildLogger("x\n" + forged).warn("name");
});
test("a million lines", ({ log }) => {
  log.setLogLevel("debug");
  log.error("early error");
  for (let line = 0; line < 1e6; line++) log.debug("line " + line);
});
test("a million quiet lines", ({ log }) => {
  log.error("early error");
  for (let line = 0; line < 1e6; line++) log.debug("line " + line);
  throw new Error("broken");
});
test.describe(() => {
  test.use({ logOptions: { level: "info" } });
  test("own level", ({ log }) => mixed(log));
});
test.describe(() => {
  test.use({ logOptions: { redact: ["hunter2", /\d{4}/] } });
  test("secrets", ({ log }) => log.warn("hunter2 has pin 1234"));
});
test.describe(() => {
  test.use({ logOptions: { browserErrors: true } });
  test("browser errors without a page", () => {});
});
test.describe(() => {
  test.use({ logOptions: { redacts: "x" } });
  test("misspelt option", ({ log }) => {});
});
`;

const inBrowser = `
import { test } from "@pomkit/report-logger";
async function misbehave(page) {
  await page.route("**/*", (route) => route.fulfill({ contentType: "text/html", body: "<link rel=icon href=data:,>" }));
  await page.route("**/gone", (route) => route.abort());
  await page.route("**/busy?*", (route) => route.fulfill({ status: 503 }));
  await page.goto("http://shop.test/");
  await page.evaluate(() => { console.log("fine"); console.error("Out of", "tea"); });
  await Promise.all([page.waitForEvent("pageerror"), page.evaluate(() => void setTimeout(() => { throw new Error("No kettle"); }))]);
  await Promise.all([page.waitForEvent("requestfailed"), page.evaluate(() => fetch("/gone").catch(() => {}))]);
  await Promise.all([page.waitForEvent("response"), page.evaluate(() => void fetch("/busy?token=abc"))]);
}
test("errors are off", ({ page, log }) => misbehave(page));
test.describe(() => {
  test.use({ logOptions: { browserErrors: true } });
  test("errors, unasked", ({ page }) => misbehave(page));
  test("errors of a context of its own", async ({ browser, log }) => {
    log.warn("first");
    const page = await browser.newPage();
    await page.evaluate(() => console.error("Elsewhere"));
    await page.close();
  });
});
`;

const ownFixture = `
import { test as base } from "@playwright/test";
import { PlaywrightReportLogger, type LogEntry, type LogLevel } from "@pomkit/report-logger";
const test = base.extend<{ log: PlaywrightReportLogger }>({
  log: async ({}, use, testInfo) => {
    const level = testInfo.retry > 0 ? "debug" : "warn";
    const sharedLogLevel: { current: LogLevel; initial: LogLevel } = { current: level, initial: level };
    const sharedLogEntry: LogEntry[] = [];
    const log = new PlaywrightReportLogger(sharedLogLevel, sharedLogEntry, "TestCase");
    await use(log);
    sharedLogEntry.push({ timestamp: new Date(), logLevel: "warn", prefix: "Fixture", message: "pushed by hand" });
    log.attachLogsToTest(testInfo);
  },
});
test.describe.configure({ retries: 1 });
test("own fixture", ({ log }) => { log.info("quiet"); log.warn("loud"); });
test("own fixture, flaky", ({ log }, { retry }) => { log.info("quiet"); if (!retry) throw new Error("broken"); });
`;

let run: PlaywrightRun;
beforeAll(async () => {
  run = await runPlaywright({ "a.spec.ts": spec, "b.spec.ts": ownFixture, "c.spec.ts": inBrowser });
});

const EVERY_LINE = [
  "DEBUG [TestCase] one",
  "WARN  [TestCase] two",
  "INFO  [TestCase] three",
  "INFO  [TestCase] four",
  "ERROR [TestCase -> LoginPage] five",
  "DEBUG [TestCase] six",
];

test("1,000 entries are one attachment, in order, with ISO times, and need no browser", () => {
  expect(run.test("1,000 entries").status).toBe("passed");
  expect(untimed(run, "1,000 entries")).toEqual(Array.from({ length: 1000 }, (_, n) => `WARN  [TestCase] line ${n}`));
  const times = logOf(run, "1,000 entries").map((line) => line.split(" ")[0]!);
  expect(times).toEqual(times.map((time) => new Date(time).toISOString()).sort());
});

test.for(["no entries", "only quiet entries", "errors are off", "browser errors without a page"])(
  "with %s there is no attachment",
  (title) => {
    expect(run.test(title)).toMatchObject({ status: "passed", attachments: [] });
  },
);

test.for(["passes", "is skipped"])("a test that %s has the lines from warn up", (title) => {
  expect(untimed(run, title)).toEqual(["WARN  [TestCase] two", "ERROR [TestCase -> LoginPage] five"]);
});

test.for(["fails", "fails softly", "times out", "passes but should fail"])(
  "a test that %s on its first attempt has every line, in order",
  (title) => {
    expect(untimed(run, title)).toEqual(EVERY_LINE);
  },
);

test("the level is warn at first and debug on a retry", () => {
  expect([0, 1].map((retry) => untimed(run, "flaky", retry))).toEqual([
    ["DEBUG [TestCase] warn"],
    ["DEBUG [TestCase] debug"],
  ]);
});

test("logOptions sets the level, and refuses a misspelt key", () => {
  expect(untimed(run, "own level")).toEqual(EVERY_LINE.slice(1, -1));
  expect(run.test("misspelt option").errors[0]?.message).toContain('not "redacts". Did you mean "redact"?');
});

test("logOptions redacts, and never the times", () => {
  expect(untimed(run, "secrets")).toEqual(["WARN  [TestCase] [redacted] has pin [redacted]"]);
});

test("browserErrors logs console errors, uncaught errors and failed requests, each once", () => {
  expect(untimed(run, "errors, unasked").filter((line) => !line.startsWith(" "))).toEqual([
    "ERROR [TestCase -> Browser] Console: Out of tea",
    expect.stringMatching(/^ERROR \[TestCase -> Browser\] Uncaught: .*No kettle$/),
    expect.stringMatching(/^WARN {2}\[TestCase -> Browser\] Request failed: GET http:\/\/shop\.test\/gone: \w/),
    "WARN  [TestCase -> Browser] Request failed: GET http://shop.test/busy: 503",
  ]);
  expect(untimed(run, "errors of a context of its own")).toEqual([
    "WARN  [TestCase] first",
    "ERROR [TestCase -> Browser] Console: Elsewhere",
  ]);
});

test("an object is shown as it was when it was logged", () => {
  expect(untimed(run, "changed object")).toEqual(["DEBUG [TestCase] { items: 1 }", "WARN  [TestCase] { items: 1 }"]);
});

test("line breaks and terminal escapes cannot pass for another entry", () => {
  expect(untimed(run, "forged entry")).toEqual([
    "WARN  [TestCase] a",
    "    | 2030-01-01T00:00:00.000Z ERROR [TestCase] forged",
    "    | b\\u000dc\\u2028d\\u0085e\\u001b[2Kred\\u202e\tblåbær",
    "WARN  [TestCase -> x 2030-01-01T00:00:00.000Z ERROR [TestCase] forged] name",
  ]);
});

test.for(["a million lines", "a million quiet lines"])("%s: errors and the end stay, the rest is counted", (title) => {
  const [notice, ...lines] = untimed(run, title);
  expect(lines.length).toBeLessThanOrEqual(20_001);
  expect(notice).toBe(`Lines dropped to bound memory, lowest level and oldest first: ${1_000_001 - lines.length}`);
  expect([lines[0], lines.at(-1)]).toEqual(["ERROR [TestCase] early error", "DEBUG [TestCase] line 999999"]);
});

test("a hand-made fixture works without awaiting attachLogsToTest", () => {
  const pushed = "WARN  [Fixture] pushed by hand";
  expect(run.test("own fixture").status).toBe("passed");
  expect(untimed(run, "own fixture")).toEqual(["WARN  [TestCase] loud", pushed]);
  for (const retry of [0, 1]) {
    expect(untimed(run, "own fixture, flaky", retry)).toEqual(["INFO  [TestCase] quiet", pushed]);
  }
});
