import { cpSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { runNode, runPlaywright } from "@pomkit/test-support";
import { expect, test } from "vitest";

const spec = `import { test } from "@pomkit/locator-doctor";
const save = (page) => page.getByRole("button", { name: "Save order" });
const help = (page) => page.getByRole("link", { name: "Help centre" });
const click = (find) => async ({ page }) => {
  await page.setContent('<button>Save the order</button><a href="#">Help center</a>');
  await find(page).click({ timeout: 200 });
};
test("one", click(save));
test("two", click(help));
test("three", click(save));
test.describe(() => {
  test.describe.configure({ retries: 1 });
  test("four", async ({ page }, { retry }) => { await page.setContent("<hr>".repeat(2 - retry)); await page.locator("hr").hover(); });
});`;

test("the run ends with one entry for each broken or flaky link and its number of tests, across shards too", async () => {
  const config = { fullyParallel: true, reporter: [["blob"], ["@pomkit/locator-doctor/reporter"]] as any };
  const env = { PLAYWRIGHT_BLOB_OUTPUT_DIR: "blob-report" };
  const first = await runPlaywright({ "a.spec.ts": spec }, { config, env, args: ["--shard=1/2"] });
  expect(first.stdout).toMatch(/Broken locators: 2\n.*a\.spec\.ts:2: 1 test\n/);

  const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
  const playwright = (...args) =>
    runNode([cli, ...args], { cwd: first.folder, env: { PLAYWRIGHT_BLOB_OUTPUT_DIR: "blobs" } });
  await playwright("test", "--shard=2/2");
  cpSync(join(first.folder, "blob-report"), join(first.folder, "blobs"), { recursive: true });
  const { stdout } = await playwright("merge-reports", "--reporter=@pomkit/locator-doctor/reporter", "blobs");
  expect(stdout.slice(stdout.indexOf("Broken locators")).split("\n").slice(0, 9)).toEqual([
    "Broken locators: 2",
    "  getByRole('button', { name: 'Save order' }), a.spec.ts:2: 2 tests",
    "    Closest on the page: getByRole('button', { name: 'Save the order' })",
    "  getByRole('link', { name: 'Help centre' }), a.spec.ts:3: 1 test",
    "    Closest on the page: getByRole('link', { name: 'Help center' })",
    "",
    "Flaky locators: 1",
    "  locator('hr'), a.spec.ts:13: 1 failed attempt",
    "    It has 2 matches, where one is needed",
  ]);
}, 300_000);
