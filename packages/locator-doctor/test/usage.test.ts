import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { runNode, runPlaywright, writeScratch } from "@pomkit/test-support";
import { expect, test } from "vitest";

const REPORTER = "@pomkit/locator-doctor/reporter";
const header = `import { $ } from "@pomkit/components"; import { audit, expect, test } from "@pomkit/locator-doctor"; import { cart, Help, menu, NeverBuilt } from "./pages";`;

const files = {
  "pages.ts": `
    import { $ } from "@pomkit/components";
    import { createRegistryWithAccessors } from "@pomkit/locator-registry";
    import { PageObject } from "@pomkit/page-object";
    export function cart(page) {
      const { add, registry } = createRegistryWithAccessors(page, { label: "Cart" });
      for (const path of ["main", "main.badge", "aside", "aside.total", "audited", "hook", "retried", "__proto__"]) add(path).locator("p");
      add("main.row").locator("li").filter({ has: "main.badge" });
      return registry;
    }
    export class Help extends PageObject<"title"> {
      constructor(page) { super(page, "http://localhost", "/"); }
      defineLocators() { this.add("title").locator("h1"); }
    }
    export class NeverBuilt extends Help {}
    export const menu = $("nav").describe("Menu").with({ open: $("a"), close: $("b") });`,
  "a.spec.ts": `${header}
    test.beforeAll(async ({ browser }) => { cart(await browser.newPage()).getLocator("hook"); });
    test("row", ({ page }) => { cart(page).getLocatorSchema("main.row").nth(1).getNestedLocator(); });
    test("audit", async ({ page }) => { await audit(cart(page), { under: "audited" }); new Help(page); });`,
  "b.spec.ts": `${header}
    test("total", async ({ page }) => { cart(page).getLocator("aside.total"); await menu.on(page).first().open.count(); await $("p").on(page).count(); });
    test("flaky", ({ page }, { retry }) => { if (!retry) cart(page).getLocator("retried"); expect(retry).toBe(1); });`,
};

const expected = {
  version: 1,
  total: 13,
  used: 9,
  percent: 69.2,
  pageObjects: [
    {
      name: "Cart",
      used: ["aside", "aside.total", "hook", "main", "main.badge", "main.row", "retried"],
      unused: ["__proto__", "audited"],
    },
    { name: "Help", used: [], unused: ["title"] },
    { name: "Menu", used: ["Menu", "open"], unused: ["close"] },
  ],
};

const config = (...reporter) => ({ retries: 1, use: { locatorUsage: true }, reporter });
const read = (folder) => JSON.parse(readFileSync(`${folder}/reports/usage.json`, "utf8"));
const outputFile = "reports/usage.json";

test("one worker reports used and unused paths, and says what it cannot see", async () => {
  const run = await runPlaywright(files, { config: config([REPORTER, { outputFile, failUnder: 69 }]) });
  expect([run.exitCode, read(run.folder)]).toEqual([0, expected]);
  expect(run.stdout).toContain("Locator usage: 9 of 13 paths used (69.2%)\n  Cart: 7 of 9\n    unused  __proto__\n");
  expect(run.stdout).toContain("A page object that no test built is not seen");
});

test("two workers report the same, and failUnder fails the run", async () => {
  const run = await runPlaywright(files, {
    config: config([REPORTER, { outputFile, failUnder: 70 }]),
    args: ["--workers=2"],
  });
  expect([run.exitCode, read(run.folder)]).toEqual([1, expected]);
  expect(run.stderr).toContain("Locator usage is 69.2%, under the failUnder of 70%.");
});

test("two shards merge to the same, and neither fails on its own part", async () => {
  const folder = writeScratch({
    "merge.config.js": `export default { testDir: ".", reporter: [["${REPORTER}", { outputFile: "${outputFile}" }]] };`,
  });
  for (const shard of [1, 2]) {
    const blob = ["blob", { outputFile: `${folder}/blobs/${shard}.zip` }];
    const run = await runPlaywright(files, {
      config: config(blob, [REPORTER, { failUnder: 69 }]),
      args: [`--shard=${shard}/2`],
    });
    expect([run.exitCode, run.stdout.includes("left to merge-reports")]).toEqual([0, true]);
  }
  const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
  const merge = await runNode([cli, "merge-reports", "--config=merge.config.js", "blobs"], { cwd: folder });
  expect([merge.exitCode, read(folder)]).toEqual([0, expected]);
});

const small = { "a.spec.ts": `import { test } from "@pomkit/locator-doctor"; test("a", () => {});` };

test("without the option the report says what to set, and --list writes nothing", async () => {
  const reporter: any = [[REPORTER, { outputFile }]];
  expect((await runPlaywright(small, { config: { reporter } })).stdout).toContain("Set use: { locatorUsage: true }");
  const listed = await runPlaywright(small, { config: { reporter }, args: ["--list"] });
  expect([listed.exitCode, existsSync(`${listed.folder}/${outputFile}`)]).toEqual([0, false]);
});

test("a bad failUnder, or data of a newer version, fails the run", async () => {
  const bad = await runPlaywright(small, { config: config([REPORTER, { failUnder: "80%" }]) });
  expect(bad.stderr).toContain('failUnder is a percentage from 0 to 100, but it is "80%".');
  const spec = `import { test } from "@playwright/test"; test("a", ({}, info) => info.attach("_locator-usage", { body: '{"version":2}' }));`;
  const newer = await runPlaywright({ "a.spec.ts": spec }, { config: config([REPORTER]) });
  expect([newer.exitCode, newer.stderr]).toEqual([1, expect.stringContaining("its format version is 2")]);
});
