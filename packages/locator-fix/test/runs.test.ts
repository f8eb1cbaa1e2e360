// The ways in which Playwright chooses, reports and updates tests. None of them may turn a failure into a pass.
import { cpSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { runNode } from "@pomkit/test-support";
import { expect, test } from "vitest";
import { configOf, project } from "./project";

const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
const SLOW = { timeout: 600_000 };
const reporter = [["json", { outputFile: "report.json", onlyFailures: true }]];
const shared = `export const save = (page) => page.getByRole("button", { name: "Save order" });`;
const checks = (title, name) => `test("${title}", async ({ page }) => {
  await page.setContent("<button>${name}</button>");
  await expect(save(page)).toBeEnabled();
});\n`;
const head = `import { expect, test } from "pomkit";\nimport { save } from "./shared";\n`;

test("a report with onlyFailures is partial, and --write first runs the tests that it left out", SLOW, async () => {
  const app = project({
    "playwright.config.js": configOf({ reporter }),
    "shared.ts": shared,
    "a.spec.ts": head + checks("new page", "Save the order") + `test("was left out", () => {});`,
  });
  await runNode([cli, "test"], { cwd: app.folder });
  expect(await app.json(["--from", "report.json"])).toMatchObject({
    partial: { reason: "a report with onlyFailures" },
  });
  const { stderr, ...result } = await app.json(["--from", "report.json", "--write"]);
  expect(stderr.match(/^ {2}[✓✗].*/gm)).toEqual(["  ✓ 1/1 a.spec.ts › was left out"]);
  expect(result).toMatchObject({ exitCode: 1, failed: { before: 1, after: 1 } });
});

test(
  "a report counts the tests behind a broken setup, and a project that does not run by default runs again",
  SLOW,
  async () => {
    const projects = [
      { name: "setup", testMatch: "*.setup.ts", default: false },
      { name: "nightly", dependencies: ["setup"], default: false },
    ];
    const app = project({
      "playwright.config.js": configOf({ projects, reporter: [["json", { outputFile: "report.json" }]] }),
      "shared.ts": shared,
      "a.setup.ts": head + checks("enters", "Save the order"),
      "a.spec.ts": `${head}for (const n of [1, 2, 3]) test("case " + n, () => {});`,
    });
    await runNode([cli, "test", "--project=nightly"], { cwd: app.folder });
    expect((await app.run(["--from", "report.json", "--markdown"])).stdout).toContain("3 tests did not run");
    expect(await app.json(["--from", "report.json", "--write", "--likely"])).toMatchObject({ passed: true });
  },
);

test(
  "in a folder with a comma in its name it runs, rewrites no snapshot, and shows why a test is not recorded",
  SLOW,
  async () => {
    const app = project(
      {
        "Acme, Inc/playwright.config.js": configOf({ updateSnapshots: "all", snapshotPathTemplate: "{arg}{ext}" }),
        "Acme, Inc/a.spec.ts": `import { expect, test } from "pomkit"; test("total", () => expect("41").toMatchSnapshot("total.txt"));`,
        "Acme, Inc/total.txt": "42",
      },
      "Acme, Inc",
    );
    const cwd = join(app.folder, "Acme, Inc");
    for (const name of ["bin", "dist", "package.json"]) cpSync(name, join(cwd, "tool", name), { recursive: true });
    const { stdout, exitCode } = await runNode(["tool/bin/pomkit-fix.js", "record"], { cwd });
    expect([exitCode, app.changed()]).toEqual([1, []]);
    expect(stdout).toMatch(/a\.spec\.ts:1 {2}a\.spec\.ts › total\n {4}Error: expect\(string\)\.toMatchSnapshot/);
  },
);

test("a doctor of another release is named, and its results are not used", SLOW, async () => {
  const body = JSON.stringify({ version: 2, links: [{ code: "locator('a')" }], lines: [] });
  const app = project({
    "a.spec.ts": `import { test } from "@playwright/test";
      test("fails", async ({}, info) => { await info.attach("_locator-diagnosis", { body: ${JSON.stringify(body)} }); throw new Error("No"); });`,
  });
  expect(await app.run([])).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining("another release of pomkit"),
  });
});
