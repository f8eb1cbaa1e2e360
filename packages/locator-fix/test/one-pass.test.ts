import { createRequire } from "node:module";
import { runNode } from "@pomkit/test-support";
import { launchOptions } from "@pomkit/test-support/chromium";
import { beforeAll, describe, expect, test } from "vitest";
import { button, configOf, head, project } from "./project";

const STEPS = ["sow", "water", "reap"];
const bar = (suffix, ids = STEPS) =>
  `<main><h1>Plot</h1>${ids.map((id) => button(`${id}${suffix}`, `Now ${id}`, `document.title += '${id}'`)).join("")}</main>`;
const steps = `export const ${STEPS.map((id) => `${id} = (page) => page.getByTestId("${id}")`).join(",\n  ")};\n`;
const noting = `import { appendFileSync } from "node:fs";
import { reap, sow, water } from "./steps";
const note = (...words) => appendFileSync("log.txt", process.env.RELEASE ? words.join(" ") + "\\n" : "");
`;
const logOf = (app) => app.read("log.txt").trim().split("\n");

describe("with three breaks in a row, several workers and no limit on an action", () => {
  const spec = `${head}${noting}
test.describe.configure({ mode: "parallel" });
for (const n of [1, 2, 3, 4, 5, 6])
  test("farms " + n, async ({ page }) => {
    await open(page, ${JSON.stringify(bar(""))}, ${JSON.stringify(bar("-button"))});
    for (const step of [sow, water, reap]) await step(page).click();
    await expect(page).toHaveTitle("sowwaterreap");
    // Each wait is given back to the test. If that lengthened the next wait, the limit would have doubled three times.
    expect(test.info().timeout).toBeLessThan(8 * 12_000);
    note("ended", n);
  });
test("still has the old link", async ({ page }) => {
  await page.setContent(${JSON.stringify(bar("-button") + button("sow", "Old", "document.title = 'old'"))});
  await page.getByTestId("sow").click();
  await expect(page).toHaveTitle("old");
});`;
  const config = configOf({ workers: 2, timeout: 12_000, retries: 1, use: { launchOptions: launchOptions() } });
  const app = project({ "steps.ts": steps, "a.spec.ts": spec, "playwright.config.js": config });
  let result: Awaited<ReturnType<typeof app.json>>;
  beforeAll(async () => {
    expect((await app.run(["record", "--timeout=60000"])).exitCode).toBe(0);
    result = await app.json(["--reporter=junit,blob"], {
      RELEASE: "1",
      PLAYWRIGHT_JUNIT_OUTPUT_FILE: "junit.xml",
      PLAYWRIGHT_BLOB_OUTPUT_DIR: "blob-report",
    });
  }, 900_000);

  test("one pass finds every break, and each test runs to its end once", () => {
    expect(
      result.edits.map(({ to }) => to),
      result.stderr,
    ).toEqual(STEPS.map((id) => `getByTestId('${id}-button')`));
    expect(logOf(app).sort()).toEqual([1, 2, 3, 4, 5, 6].map((n) => `ended ${n}`));
  });

  test("a test that went on counts as failed, for other reporters too, and one in which the link matches passes", () => {
    expect(result).toMatchObject({ passed: false, exitCode: 1, failed: { before: 6, after: 6 }, left: [] });
    expect(app.read("junit.xml")).toMatch(
      /<testsuites [^>]*tests="7" (failures="6"|failures="0" skipped="0" errors="6")/,
    );
  });

  test("a blob of that run has those tests as failures", async () => {
    expect(await app.json(["--from", "blob-report"])).toMatchObject({ exitCode: 1, failed: { before: 6 } });
  });

  test("playwright test never goes on", async () => {
    const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
    const args = [cli, "test", "--reporter=line", "--retries=0", "--timeout=4000", "--grep=farms 1"];
    expect((await runNode(args, { cwd: app.folder, env: { RELEASE: "1" } })).exitCode).toBe(1);
    expect(logOf(app)).toHaveLength(6);
  });
});

describe("with a removed link, slow pages and waits that a test expects to fail", () => {
  const later = (id, delay) =>
    `await page.evaluate("void setTimeout(() => document.querySelector('main').insertAdjacentHTML('beforeend', '<button data-testid=${id}>Late</button>'), ${delay})");`;
  const without = `await open(page, ${JSON.stringify(bar(""))}, ${JSON.stringify(bar("", ["sow"]))});`;
  const loading = `<main><h1>Plot</h1><button id="go" class="tool">Start digging</button></main>`;
  const spec = `${head}${noting}
for (const n of [1, 2, 3])
  test("waters " + n, async ({ page }, { workerIndex }) => {
    ${without}
    note("worker", workerIndex);
    await sow(page).click();
    await water(page).click();
  });
test("is slow on another page", async ({ page }) => {
  await page.route("**/*", (route) => route.fulfill({ contentType: "text/html", body: "<main></main>" }));
  await page.goto("http://localhost/other");
  ${later("water", 1500)}
  await water(page).click();
});
test("tries again", async ({ page }) => {
  await page.setContent(${JSON.stringify(loading)});
  await page.evaluate("void setTimeout(() => (go.textContent = 'Start the digging'), 3500)");
  await expect(() => expect(page.getByRole("button", { name: "Start the digging" })).toBeEnabled()).toPass();
});
test("catches", async ({ page }) => {
  await page.setContent(${JSON.stringify(loading)});
  await page.getByRole("button", { name: "Start digging now" }).click({ timeout: 200 }).catch(() => {});
});
test("gives up too soon", async ({ page }) => {
  await page.setContent("<main></main>");
  await page.getByTestId("thresh").click({ timeout: 300 });
});
test("waits long enough", async ({ page }) => {
  await page.setContent("<main></main>");
  ${later("thresh", 1500)}
  await page.getByTestId("thresh").click();
});
test("is in a hurry", async ({ page }) => {
  await open(page, ${JSON.stringify(bar("", ["weed", "prune"]))}, ${JSON.stringify(bar("-button", ["weed", "prune"]))});
  await page.getByTestId("weed").hover({ timeout: 2000 });
  await page.getByTestId("prune").hover({ timeout: 2000 });
});`;
  const app = project({ "steps.ts": steps, "a.spec.ts": spec });
  let result: Awaited<ReturnType<typeof app.json>>;
  beforeAll(async () => {
    expect((await app.run(["record", "--grep=waters|hurry"])).exitCode).toBe(0);
    result = await app.json(["--likely"], { RELEASE: "1" });
  }, 900_000);

  test("one test waits in full, and the others are reported as cut short, in one worker", () => {
    const cut = expect.stringMatching(/Its wait was cut short/);
    expect(result.left, result.stderr).toMatchObject([
      { reason: "noSuggestion", tests: ["a.spec.ts › gives up too soon"] },
      { reason: "removed", tests: ["a.spec.ts › waters 1"], message: expect.not.stringMatching(/cut short/) },
      { reason: "removed", tests: ["a.spec.ts › waters 2", "a.spec.ts › waters 3"], message: cut },
    ]);
    expect(result.left[1]?.message).toBe(
      "It is not on the page now: removed, or an earlier step no longer leads there. Last action: click on getByTestId('sow').",
    );
    // The last is a second run, in which one of the tests tries to do without the step.
    expect(logOf(app)).toEqual(["worker 0", "worker 1", "worker 1", "worker 0"]);
  });

  test("no working locator is edited, and a test with short waits still shows all of its breaks", () => {
    expect(result.edits.map(({ to }) => to)).toEqual(["getByTestId('weed-button')", "getByTestId('prune-button')"]);
    expect(result.failed.before).toBe(5);
  });

  test("several workers share the verdict, and the slow page still keeps its link", async () => {
    const args = ["--likely", "--workers=2", "--fully-parallel", "--grep=waters|another page"];
    const { left, edits, failed, stderr } = await app.json(args, { RELEASE: "1" });
    const cutShort = left.filter(({ message }) => message.includes("cut short")).flatMap(({ tests }) => tests);
    expect([edits, failed.before, [...new Set(left.map(({ reason }) => reason))]], stderr).toEqual([
      [],
      3,
      ["removed"],
    ]);
    expect(cutShort).toContain("a.spec.ts › waters 3");
    expect(cutShort.length).toBeLessThan(3);
  });
});

test(
  "a login in a setup project and one in beforeAll are mended, with the breaks behind them",
  { timeout: 900_000 },
  async () => {
    const show = (ids) => `await open(page, ${JSON.stringify(bar("", ids))}, ${JSON.stringify(bar("-button", ids))});`;
    const app = project({
      "playwright.config.js": configOf({
        projects: [
          { name: "login", testMatch: "*.setup.ts" },
          { name: "app", dependencies: ["login"] },
        ],
      }),
      "steps.ts": steps,
      "a.setup.ts": `${head}${noting}test("logs in", async ({ page }) => { ${show(["sow"])} await sow(page).click(); });`,
      "a.spec.ts": `${head}${noting}
test.beforeAll(async ({ browser }) => { const page = await browser.newPage(); ${show(["water"])} await water(page).click(); });
test("rests on it", () => {});
test("reaps", async ({ page }) => { ${show(["reap"])} await reap(page).click(); });`,
    });
    const { stderr, ...result } = await app.json(["--write", "--likely"], { RELEASE: "1" });
    expect(result, stderr).toMatchObject({ passed: true, failed: { before: 3, after: 0 }, edits: { length: 3 } });
    expect(stderr.match(/^(Running|Made)/gm)).toEqual(["Running", "Made"]);
  },
);
