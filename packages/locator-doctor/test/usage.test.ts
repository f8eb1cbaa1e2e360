import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { UsageReporter } from "@pomkit/locator-doctor/reporter";
import { runNode, runPlaywright, writeScratch } from "@pomkit/test-support";
import { expect, test, vi } from "vitest";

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

// As version 1 of the format was first written, byte for byte.
const stored = readFileSync(new URL("fixtures/usage-report-v1.json", import.meta.url), "utf8");
const expected = JSON.parse(stored);

const config = (...reporter) => ({ retries: 1, use: { locatorUsage: true }, reporter });
const read = (folder) => JSON.parse(readFileSync(`${folder}/reports/usage.json`, "utf8"));
const outputFile = "reports/usage.json";
const mergeConfig = (failUnder) =>
  `export default ${JSON.stringify({ testDir: ".", reporter: [[REPORTER, { outputFile, failUnder }]] })};`;
const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
const playwright = (cwd, ...args) => runNode([cli, ...args], { cwd });

/** Tells a reporter of a run with these arguments, in which each record is the data of one test. */
async function report(options, args: string[], records: object[]) {
  const [log, error] = (["log", "error"] as const).map((name) => vi.spyOn(console, name).mockImplementation(() => {}));
  const folder = writeScratch({ [outputFile]: stored });
  try {
    const reporter = new UsageReporter({ outputFile, ...options });
    const config = { argv: ["node", "cli.js", ...args], configFile: `${folder}/playwright.config.js`, projects: [] };
    reporter.onBegin(config as never, { suites: [], allTests: () => [] } as never);
    for (const record of records) {
      const attachments = [{ name: "_locator-usage", body: Buffer.from(JSON.stringify(record)) }];
      reporter.onTestEnd({ title: "a", outcome: () => "expected" } as never, { attachments } as never);
    }
    const status = (await reporter.onEnd())?.status;
    return { status, stdout: log!.mock.calls.join("\n"), stderr: error!.mock.calls.join("\n"), file: read(folder) };
  } finally {
    for (const spy of [log, error]) spy!.mockRestore();
  }
}

const halfUsed = { version: 1, pageObjects: [{ name: "Cart", paths: ["a", "b"], used: ["a"] }] };

test("one worker reports used and unused paths, and says what it cannot see", async () => {
  const run = await runPlaywright(files, { config: config([REPORTER, { outputFile, failUnder: 69 }]) });
  expect([run.exitCode, readFileSync(`${run.folder}/${outputFile}`, "utf8")]).toEqual([0, stored]);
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
    "merge.config.js": mergeConfig(69),
    "strict.config.js": mergeConfig(70),
  });
  for (const shard of [1, 2]) {
    const blob = ["blob", { outputFile: `${folder}/blobs/${shard}.zip` }];
    const run = await runPlaywright(files, {
      config: config(blob, [REPORTER, { failUnder: 69 }]),
      args: [`--shard=${shard}/2`],
    });
    expect([run.exitCode, run.stdout.includes("left to merge-reports")]).toEqual([0, true]);
  }
  const merge = await playwright(folder, "merge-reports", "--config=merge.config.js", "blobs");
  expect([merge.exitCode, read(folder)]).toEqual([0, expected]);
  const strict = await playwright(folder, "merge-reports", "--config=strict.config.js", "blobs");
  expect([strict.exitCode, strict.stderr]).toEqual([1, expect.stringContaining("under the failUnder of 70%")]);
});

test("a part of the suite neither fails on failUnder nor replaces the whole run's file", async () => {
  const spec = (path) => `import { test } from "@pomkit/locator-doctor"; import { cart } from "./pages";
    test("${path}", () => { cart({}); });`;
  const projects = [{ name: "one" }, { name: "two" }, { name: "few", testMatch: "a.spec.ts" }];
  const reporter: any = [
    ["blob", { outputDir: "blobs" }],
    [REPORTER, { outputFile, failUnder: 90, failunder: 1 }],
  ];
  const { folder, exitCode, stderr } = await runPlaywright(
    {
      "pages.ts": files["pages.ts"],
      "a.spec.ts": spec("a"),
      "b.spec.ts": spec("b"),
      "merge.config.js": mergeConfig(90),
    },
    {
      config: { use: { locatorUsage: true }, reporter, projects },
      args: ["--project", "one", "few", "--workers", "1"],
    },
  );
  expect([exitCode, stderr]).toEqual([1, expect.stringContaining("under the failUnder of 90%")]);
  expect(stderr.match(/"failunder". The nearest is "failUnder"/g)).toHaveLength(1);
  writeFileSync(`${folder}/${outputFile}`, stored);
  for (const [reason, ...args] of [
    ["--project", "test", "--project=few"],
    ["-g", "test", "--project", "one", "-g", "a.spec"],
    ["-g", "merge-reports", "--config=merge.config.js", "blobs"],
  ]) {
    const part = await playwright(folder, ...args);
    expect([part.exitCode, part.stdout]).toEqual([0, expect.stringContaining(`a part of the suite ran (${reason})`)]);
  }
  expect(read(folder)).toEqual(expected);
});

test.for([
  ["--last-failed", ["test", "--last-failed"]],
  ["a file filter", ["test", "--workers", "1", "a.spec.ts", "--project=one"]],
  ["--only-changed", ["test", "--only-changed=main"]],
  ["--ui", ["test", "--ui"]],
  ["an editor or UI mode", ["test-server", "-c", "a.config.ts"]],
] as const)("%s makes a run a part too", async ([reason, args]) => {
  expect(await report({ failUnder: 90 }, [...args], [halfUsed])).toMatchObject({
    status: undefined,
    stdout: expect.stringContaining(`Only a part of the suite ran (${reason})`),
    file: expected,
  });
});

test("data of format version 1 is read", async () => {
  const { status, file } = await report({ failUnder: 90 }, ["test"], [halfUsed]);
  expect([status, file.pageObjects]).toEqual(["failed", [{ name: "Cart", used: ["a"], unused: ["b"] }]]);
});

test("without the option the report says what to set", async () => {
  const spec = `import { test } from "@pomkit/locator-doctor"; test("a", () => {});`;
  const run = await runPlaywright({ "a.spec.ts": spec }, { config: { reporter: [[REPORTER, { outputFile }]] } });
  expect(run.stdout).toContain("Set use: { locatorUsage: true }");
});

test("--list, which runs no test, leaves the file alone", async () => {
  expect(await report({ failUnder: 90 }, ["test", "--list"], [])).toMatchObject({ status: undefined, file: expected });
});

test("a bad failUnder, or data of a newer version, fails the run", async () => {
  expect(() => new UsageReporter({ failUnder: "80%" as never })).toThrow(
    'failUnder is a percentage from 0 to 100, but it is "80%".',
  );
  expect(await report({}, ["test"], [{ version: 2 }])).toMatchObject({
    status: "failed",
    stderr: expect.stringContaining("its format version is 2"),
  });
});
