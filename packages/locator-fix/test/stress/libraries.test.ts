import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { bundlePage } from "@pomkit/real-uis";
import { serve } from "@pomkit/test-support";
import { launchOptions } from "@pomkit/test-support/chromium";
import { afterAll, beforeAll, expect, test } from "vitest";
import { acceptAll } from "../flow-suite";
import { configOf, project } from "../project";

/** Each test's step as it was written for a plainer page. */
const STEPS = {
  "mui-menu": `getByRole("row", { name: "Birch" }).getByRole("button", { name: "Renew" }).click()`,
  "mui-dialog": `getByRole("button", { name: "Delete" }).click()`,
  "mui-select": `getByLabel("Tree").selectOption("b")`,
  "antd-tabs": `getByRole("button", { name: "Export" }).click()`,
  "antd-select": `getByLabel("Tree").selectOption("Birch")`,
  "mantine-menu": `getByRole("button", { name: "Export" }).click()`,
};

let server;
beforeAll(async () => {
  const html = await bundlePage(new URL("pages/libraries.jsx", import.meta.url));
  server = await serve(Object.fromEntries(Object.keys(STEPS).map((name) => [`/${name}`, html])));
}, 300_000);
afterAll(() => server.close());

const suiteOf = (tests) =>
  project({
    "playwright.config.js": configOf({
      use: { launchOptions: launchOptions(), actionTimeout: 2500, baseURL: server.origin },
    }),
    "a.spec.ts": `import { expect, test } from "pomkit";\n${tests}`,
  });

test("the menus, tabs, dialogs and selects of real libraries get their steps", { timeout: 600_000 }, async () => {
  const suite = suiteOf(
    Object.entries(STEPS)
      .map(
        ([name, step]) => `test("${name}", async ({ page }) => {
  await page.goto("/${name}");
  await page.locator("main").waitFor({ timeout: 30000 });
  await page.${step};
  await expect(page.locator("output")).toHaveText("Birch");
});\n`,
      )
      .join(""),
  );
  const { left, edits, exitCode } = await suite.json(["--write", ...acceptAll(await suite.json([]))]);
  expect([left, exitCode]).toEqual([[], 0]);
  expect(edits.flatMap(({ step }) => step ?? [])).toEqual(["open", "confirm", "select", "open", "select", "open"]);
});

test("Mantine's random ids change no byte of a recording", { timeout: 300_000 }, async () => {
  const suite = suiteOf(`test("fills", async ({ page }) => {
  await page.goto("/mantine-menu");
  await page.getByLabel("Town").fill("York", { timeout: 30000 });
  await page.getByRole("button", { name: "More" }).click();
});`);
  const record = async () => {
    expect((await suite.run(["record"])).exitCode).toBe(0);
    const folder = join(suite.folder, "locator-memory");
    return readdirSync(folder).map((name) => name + readFileSync(join(folder, name), "utf8"));
  };
  const first = await record();
  expect([first.length, await record()]).toEqual([2, first]);
});
