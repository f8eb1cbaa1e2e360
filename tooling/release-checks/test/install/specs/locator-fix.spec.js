import { execSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";

test("fixes a renamed button in a suite that does not import pomkit", ({ launchOptions }) => {
  test.setTimeout(180_000);
  mkdirSync("suite", { recursive: true });
  writeFileSync(
    "suite/playwright.config.js",
    `export default ${JSON.stringify({ testMatch: "*.inner.js", use: { launchOptions } })};`,
  );
  writeFileSync(
    "suite/save.inner.js",
    `import { expect, test } from "@playwright/test";
    test("saves", async ({ page }) => {
      await page.setContent("<button>Save the order</button>");
      await expect(page.getByRole("button", { name: "Save order" })).toBeEnabled({ timeout: 2000 });
    });`,
  );
  execSync("npx --no -- pomkit-fix --write --likely --config suite");
  expect(readFileSync("suite/save.inner.js", "utf8")).toContain('{ name: "Save the order" }');
});
