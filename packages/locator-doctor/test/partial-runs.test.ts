import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { runNode, test, writeScratch } from "@pomkit/test-support";
import { expect } from "vitest";

const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
const WHOLE_RUN = "The report of a whole run";

const spec = (path) => `import { test } from "@pomkit/locator-doctor";
  import { createRegistryWithAccessors } from "@pomkit/locator-registry";
  test("${path}", () => {
    const { add } = createRegistryWithAccessors(undefined);
    for (const each of ["a", "b"]) add(each).locator("p");
  });`;

function project() {
  const config = {
    use: { locatorUsage: true },
    build: { external: ["**/packages/*/dist/**"] },
    reporter: [["@pomkit/locator-doctor/reporter", { outputFile: "usage.json", failUnder: 90 }]],
  };
  const folder = writeScratch({
    "playwright.config.js": `export default ${JSON.stringify(config)};`,
    "a.spec.ts": spec("a"),
    "b.spec.ts": spec("b"),
    "usage.json": WHOLE_RUN,
  });
  return { folder, report: () => readFileSync(join(folder, "usage.json"), "utf8") };
}

test("--only-changed neither fails under the limit nor replaces the report", async () => {
  const { folder, report } = project();
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.test", ...args], { cwd: folder });
  git("init", "--quiet");
  git("add", ".");
  git("commit", "--quiet", "--no-gpg-sign", "--message=Start");
  appendFileSync(join(folder, "a.spec.ts"), "\n// Changed.\n");
  const { exitCode, stdout } = await runNode([cli, "test", "--only-changed"], { cwd: folder });
  expect(stdout).toContain("a part of the suite ran (--only-changed)");
  expect([exitCode, report()]).toEqual([0, WHOLE_RUN]);
});

test("nor does a run in UI mode", async ({ page, onTestFinished }) => {
  const { folder, report } = project();
  // Under that variable, Playwright prints the address and opens no window.
  const env = { ...process.env, PWTEST_UNDER_TEST: "1" };
  const ui = spawn(process.execPath, [cli, "test", "--ui-host=127.0.0.1", "--ui-port=0"], { cwd: folder, env });
  onTestFinished(() => void ui.kill());
  let [printed, address] = ["", undefined as string | undefined];
  while (!address) address = /Listening on (\S+)\s/.exec((printed += String(await once(ui.stdout, "data"))))?.[1];

  await page.goto(address);
  await page.getByText("b.spec.ts").waitFor();
  await page.getByTitle("Toggle output").click();
  await page.getByTitle("Run all").click();
  await page.getByTestId("output").getByText("Only a part of the suite ran").waitFor();
  expect(report()).toBe(WHOLE_RUN);
});
