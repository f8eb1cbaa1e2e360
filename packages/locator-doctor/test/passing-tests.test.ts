import { runPlaywright } from "@pomkit/test-support";
import { expect, test } from "vitest";

const spec = (from) => `
import { test } from "${from}";
import { createRegistryWithAccessors } from "@pomkit/locator-registry";
test("passes", async ({ page }) => {
  const { add, getLocator } = createRegistryWithAccessors(page);
  add("body").locator("body");
  await getLocator("body").count();
});`;

test("a passing test makes the same browser calls as under Playwright's own test", async () => {
  const callsUnder = async (from) => {
    const options = { env: { DEBUG: "pw:channel" }, config: { use: { locatorUsage: true } } };
    const { stderr, exitCode } = await runPlaywright({ "a.spec.ts": spec(from) }, options);
    expect(exitCode).toBe(0);
    return Array.from(stderr.matchAll(/SEND> .*?"method":"(\w+)"/g), ([, method]) => method);
  };
  const plain = await callsUnder("@playwright/test");
  expect(plain).toContain("queryCount");
  expect(await callsUnder("@pomkit/locator-doctor")).toEqual(plain);
});

test("a test that uses no browser starts none, even when it fails", async () => {
  const files = {
    "a.spec.ts": `import { expect, test } from "@pomkit/locator-doctor"; test("passes", () => {}); test("fails", () => expect(1).toBe(2));`,
  };
  const run = await runPlaywright(files, {
    config: { use: { locatorUsage: true, launchOptions: { executablePath: "no-such-browser" } } },
  });
  expect(run.tests.map(({ status, errors }) => [status, errors.length])).toEqual([
    ["passed", 0],
    ["failed", 1],
  ]);
});
