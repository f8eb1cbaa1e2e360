import { runNode, writeScratch } from "@pomkit/test-support";
import { launchOptions } from "@pomkit/test-support/chromium";
import { createRequire } from "node:module";
import { expect, test } from "vitest";

// Each secret is `made("what")`, so that it is in no source file, and a leak says which it is.
const spec = `import { test } from "@pomkit/report-logger";
const made = (what) => "Zq7" + what + "9kx4Wv";
test("own context", async ({ playwright, log }) => {
  await playwright.request.newContext({ extraHTTPHeaders: { "x-realm": made("Own") } });
  log.error("Sent", made("Own"));
  throw new Error("Refused " + made("Own"));
});
test.describe(() => {
  test.use({ logOptions: { redact: made("Hook") } });
  test.beforeAll(() => { throw new Error("Refused " + made("Hook")); });
  test("after a failed hook", () => {});
});
test.describe(() => {
  test.use({ logOptions: ({ page }, use) => use({ redact: made("Page") }) });
  test.beforeAll(() => {});
  test("options that need the page", () => console.log("Saw", made("Page")));
});`;

test("the redacting reporter, under this package's name for it, is told the secrets that only a worker knows", async () => {
  const config = {
    workers: 1,
    outputDir: "results",
    build: { external: ["**/packages/*/dist/**"] },
    reporter: [["@pomkit/report-logger/reporter"], ["list"]],
    use: { launchOptions: launchOptions() },
  };
  const cwd = writeScratch({ "a.spec.ts": spec, "playwright.config.js": `export default ${JSON.stringify(config)};` });
  const { stdout } = await runNode([createRequire(import.meta.url).resolve("@playwright/test/cli"), "test"], { cwd });
  expect(stdout).toMatch(/Saw \[redacted\][^]*Refused \[redacted\][^]*Sent \[redacted\][^]*Refused \[redacted\]/);
  expect(stdout).toMatch(/2 failed[^]*1 passed/);
  expect(stdout).not.toMatch(/Zq7\w+9kx/);
});
