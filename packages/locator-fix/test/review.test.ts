import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, existsSync, readdirSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { expect as expectPage, type Page } from "@playwright/test";
import { test } from "@pomkit/test-support";
import { launchOptions } from "@pomkit/test-support/chromium";
import axe from "axe-core";
import { expect, onTestFinished } from "vitest";
import { flowOf, flowProject, KINDS, SOURCES } from "./flow-suite";
import { before, BIN, configOf, head, project } from "./project";

const SLOW = { timeout: 600_000 };
const sees = expectPage.configure({ timeout: 120_000 });
const config = (more = {}) => configOf({ use: { launchOptions: launchOptions(), actionTimeout: 1500 }, ...more });

/** Starts the command, and opens the address that it prints. */
async function review(app, page: Page, args: string[] = []) {
  const child = spawn(process.execPath, [BIN, "review", ...args], {
    cwd: app.folder,
    env: { ...process.env, RELEASE: "1" },
  });
  onTestFinished(() => void child.kill());
  const printed = { stdout: "", stderr: "" };
  const ended = once(child, "close").then(([exitCode]) => ({ exitCode, ...printed }));
  child.stderr.on("data", (chunk) => (printed.stderr += String(chunk)));
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on("data", (chunk) => {
      const address = /http:\S+(?=\n)/.exec((printed.stdout += String(chunk)))?.[0];
      if (address) resolve(address);
    });
    void ended.then((result) => reject(new Error(JSON.stringify(result))));
  });
  await page.goto(url);
  const row = (text) => page.getByRole("navigation").getByRole("button", { name: text });
  const shows = (text) => sees(page.getByRole("main").getByRole("heading", { name: text })).toBeVisible();
  return { child, url, ended, row, shows, button: (name) => page.getByRole("button", { name, exact: true }) };
}

async function violationsOf(page: Page) {
  await page.evaluate(axe.source);
  const all: string[] = [];
  for (const [colorScheme, width] of [
    ["dark", 390],
    ["light", 1280],
  ] as const) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 720 });
    const { violations } = await page.evaluate<axe.AxeResults>("axe.run()");
    all.push(...violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)));
  }
  return all;
}

const statusOf = (url, headers = {}) =>
  new Promise((done) => get(url, { headers }, (response) => done(response.resume().statusCode)));

const clicks = (title, html, ...names) => `test("${title}", async ({ page }) => {
  await page.setContent(${JSON.stringify(html)});
${names.map((name) => `  await page.getByRole("button", { name: "${name}" }).click();`).join("\n")}
  await expect(page).toHaveTitle("Done");
});\n`;
const done = (label, style = "") => `<button style="${style}" onclick="document.title = 'Done'">${label}</button>`;

test("with no set-up, a person takes a red suite to green", SLOW, async ({ page }) => {
  const MARKUP = "Print &lt;img src=x onerror=alert(1)> the label";
  const corner = "position: absolute; left: 600px; top: 300px; width: 200px; height: 100px";
  const app = project({
    "playwright.config.js": config({ webServer: { command: "node server.cjs", wait: { stdout: "READY" } } }).replace(
      '"READY"',
      "/ready/",
    ),
    "server.cjs": `require("fs").writeFileSync("server.json", JSON.stringify([process.execArgv, process.env.NODE_OPTIONS ?? ""])); console.log("ready"); setInterval(() => {}, 1000);`,
    "a.spec.cjs": `const { expect, test } = require("@playwright/test");\n${clicks("saves", `<button>Save the order</button>${done("Send the invoice")}`, "Save order", "Send invoice")}`,
    "b.spec.mjs": `import test, { expect } from "@playwright/test";\n${clicks("prints", done(MARKUP), "Print label")}`,
    "c.spec.ts": `import { expect, test as base } from "@playwright/test";\nconst test = base.extend({ more: 1 });\n${clicks("shares", `<button>Share the folder</button>${done("Invite", corner)}`, "Share folder")}`,
    "d.spec.ts": `import { expect, test } from "pomkit";\n${clicks("archives", `<button>Help</button>${done("Put away")}`, "Archive")}`,
  });
  const requested: string[] = [];
  page.on("request", (request) => requested.push(request.url()));
  const { url, ended, row, shows, button } = await review(app, page);
  const main = page.getByRole("main");

  // A question has its picture, its change, its reason, its diff and its tests.
  await shows("Save order");
  await sees(main.getByRole("img")).toHaveJSProperty("naturalWidth", 1280);
  await sees(main.locator(".outline.selected")).toHaveText("1");
  await sees(main).toContainText('Its name changed: it gained "the".');
  await sees(main.locator(".added ins")).toHaveText("the");
  await sees(main).toContainText("a.spec.cjs › saves");
  expect(await violationsOf(page)).toEqual([]);

  const { origin, host, pathname } = new URL(url);
  const wrong = pathname.replace(/\w(?=\/$)/, (digit) => (digit === "0" ? "1" : "0"));
  const requests = [
    statusOf(url),
    statusOf(`${origin}/`),
    statusOf(`${origin}${wrong}state/0`),
    statusOf(url, { host: host.replace("127.0.0.1", "localhost") }),
  ];
  expect(await Promise.all(requests)).toEqual([200, 403, 403, 403]);

  // An answer is written and checked while the person goes on, and the test gets further.
  await page.keyboard.press("a");
  await shows("Print label");
  await sees(main.getByRole("radio")).toHaveAccessibleName(/Print <img src=x onerror=alert\(1\)> the label/);
  await sees(row(/Save order.*Accepted/)).toBeVisible();
  await sees(row(/Send invoice.*Open/)).toBeVisible();
  expect(app.read("a.spec.cjs")).toContain("Save the order");

  await page.keyboard.press("u");
  await sees(row(/Send invoice/)).toBeHidden();
  expect(app.changed()).toEqual([]);
  await shows("Save order");
  await button("Accept").click();
  await shows("Print label");
  await page.keyboard.press("a");

  // A wrong answer is taken back, and another element of the picture takes its place.
  await shows("Share folder");
  await page.keyboard.press("a");
  await row(/Share folder.*Not kept/).click({ timeout: 120_000 });
  await shows("Share folder");
  const { width } = (await main.getByRole("img").boundingBox())!;
  await main.getByRole("img").click({ position: { x: (700 * width) / 1280, y: (350 * width) / 1280 } });
  await sees(main.getByRole("radio", { checked: true })).toHaveAccessibleName(/button "Invite"/);
  await page.keyboard.press("a");

  await row(/Archive/).click();
  await shows("Archive");
  await main.getByLabel("A locator of your own").fill("alert(1)");
  await page.keyboard.press("Enter");
  await sees(main.getByRole("alert")).toContainText("nor a locator");
  await main.getByLabel("A locator of your own").fill('getByText("Put away")');
  await page.keyboard.press("Enter");
  await sees(main.getByRole("radio", { checked: true })).toHaveAccessibleName(/Put away/);
  await page.keyboard.press("a");

  await row(/Send invoice/).click();
  await shows("Send invoice");
  await page.keyboard.press("a");
  await button("Finish").click();
  await sees(page.getByRole("status")).toContainText("The tests pass");
  const { exitCode, stdout } = await ended;
  expect([exitCode, stdout]).toEqual([0, expect.stringMatching(/\+.*name: "Invite"[^]*Made 5 edits\. The tests pass/)]);
  expect(JSON.parse(app.read("server.json"))).toEqual([[], process.env.NODE_OPTIONS ?? ""]);
  expect(requested.filter((each) => !each.startsWith(url))).toEqual([]);
  const left = readdirSync(app.folder, { recursive: true, encoding: "utf8" });
  expect(left.filter((name) => /\.(jpg|png)$|pomkit-fix/.test(name))).toEqual([]);
});

test("automatic edits and probable bugs have their lists, and what is no answer stays red", SLOW, async ({ page }) => {
  const step = (title, old, now, code) =>
    `test("${title}", async ({ page }) => {\n  await open(page, "<h1>Shed</h1>${old}", "<h1>Shed</h1>${now}");\n  await page.${code}.click();\n});\n`;
  const renamed = (title, old, now) =>
    step(title, `<button>${old}</button>`, `<button>${now}</button>`, `getByRole("button", { name: "${old}" })`);
  const app = project({
    "playwright.config.js": config(),
    "a.spec.ts":
      head +
      renamed("pays", "Pay $49", "Pay €49") +
      renamed("rakes", "Rake leaves", "Rake the leaves") +
      step("digs", "<button id=dig>Dig</button>", "<button id=dig-now>Dig</button>", 'locator("#dig")') +
      step("sows", "<a href=#sow>Sow</a>", "", 'getByRole("link", { name: "Sow" })'),
    "b.spec.ts": head + renamed("waters", "Water plants", "Water the plants"),
  });
  expect((await app.run(["record"])).exitCode).toBe(0);
  const { ended, row, shows, button } = await review(app, page);
  const list = (name) => page.locator("section").filter({ has: page.getByRole("heading", { name }) });
  await sees(list("Automatic edits")).toContainText("#dig-now");
  await sees(list("Probable bugs")).toContainText("Sow");

  await shows("Pay $49");
  await sees(page.locator("dd")).toHaveText(['button "Pay $49"', 'button "Pay €49"']);
  await sees(page.locator("dd :is(del, ins)")).toHaveText(["$", "€"]);
  await page.keyboard.press("b");
  await shows("Rake leaves");
  await page.keyboard.press("s");
  await shows("Water plants");
  appendFileSync(join(app.folder, "b.spec.ts"), "// Typed meanwhile.\n");
  await page.keyboard.press("a");
  await row(/Water plants.*Not kept/).click({ timeout: 120_000 });
  await sees(page.getByRole("main")).toContainText("The file changed during the run.");
  await sees(row(/Rake leaves.*Skipped/)).toBeVisible();
  expect(await violationsOf(page)).toEqual([]);

  await button("Finish").click();
  const { exitCode, stdout } = await ended;
  expect([exitCode, stdout]).toEqual([
    1,
    expect.stringMatching(/You called it a bug[^]*Question \w+:.*Rake leaves[^]*\+.*#dig-now/),
  ]);
  expect(app.read("b.spec.ts")).toMatch(/name: "Water plants"[^]*Typed meanwhile/);
});

test("Ctrl-C keeps what was checked, and takes back the rest", SLOW, async ({ page }) => {
  const app = project({
    "playwright.config.js": config(),
    "a.spec.ts": head + clicks("saves", done("Save the order"), "Save order"),
    "b.spec.ts": `${head}import { writeFileSync } from "node:fs";
      test("hangs", async ({ page }) => {
        await page.setContent("<button>Send the invoice</button>");
        await page.getByRole("button", { name: "Send invoice" }).click();
        await new Promise(() => writeFileSync("hangs.txt", ""));
      });`,
  });
  await app.run(["--reporter=json"], { PLAYWRIGHT_JSON_OUTPUT_FILE: "report.json" });
  const { child, ended, row, shows } = await review(app, page, ["--from", "report.json"]);
  await shows("Save order");
  await page.keyboard.press("a");
  await sees(row(/Save order.*Accepted/)).toBeVisible();
  await shows("Send invoice");
  await page.keyboard.press("a");
  await sees(page.getByRole("status")).toContainText("Running 1 test again");
  await expect.poll(() => existsSync(join(app.folder, "hangs.txt")), { timeout: 120_000 }).toBe(true);
  child.kill("SIGINT");
  expect(await ended).toMatchObject({
    exitCode: 130,
    stderr: expect.stringContaining("checked, and stay: a.spec.ts:5."),
  });
  expect(app.changed()).toEqual(["a.spec.ts"]);
  await sees(page.getByRole("status")).toContainText("pomkit-fix has ended");
});

test(
  "each kind of step shows with a picture, in which the opened menu or dialog has the choice",
  SLOW,
  async ({ page }) => {
    const sources = Object.fromEntries(Object.entries(SOURCES).map(([file, text]) => [file, before(text)]));
    const { ended, button } = await review(
      flowProject(
        sources,
        KINDS.map((kind) => flowOf("test.ts", kind)),
      ),
      page,
    );
    const main = page.getByRole("main");
    const rows = page.getByRole("navigation").getByRole("button", { name: /Open/ });
    await sees(rows).toHaveCount(4);
    for (const [index, reason] of ["behind the button", "is open", "a listbox now", "The line can go"].entries()) {
      await rows.nth(index).click();
      await sees(main).toContainText(reason);
      await sees(main.getByRole("img")).toHaveJSProperty("naturalWidth", 1280);
      // Only an element that was on screen has an outline. A dropped step has no element.
      await sees(main.locator(".outline.selected")).toHaveCount(KINDS[index] === "drop" ? 0 : 1);
    }
    await button("Finish").click();
    expect((await ended).exitCode).toBe(1);
  },
);
