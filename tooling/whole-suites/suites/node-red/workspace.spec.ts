import { expect, test } from "pomkit";
import { Editor } from "./editor.js";

test.beforeEach(({ page }) => new Editor(page).open());

test("a flow is added", async ({ page }) => {
  await page.locator(".red-ui-tab-button.red-ui-tabs-add").click();
  await expect(new Editor(page).tabs).toHaveCount(3);
});

test("another flow shows none of the first one's nodes", async ({ page }) => {
  await expect(page.locator("#order")).toBeVisible();
  await page.getByRole("link", { name: "Stock" }).click();
  await expect(page.locator("#order")).toBeHidden();
});

test("the palette is filtered", async ({ page }) => {
  await expect(page.locator("#palette_node_inject")).toBeVisible();
  await page.getByPlaceholder("filter nodes").pressSequentially("deb");
  await expect(page.locator("#palette_node_inject")).toBeHidden();
  await expect(page.locator("#palette_node_debug")).toBeVisible();
});

test("the palette's categories collapse and expand", async ({ page }) => {
  const inject = page.locator("#palette").getByText("inject", { exact: true });
  await page.locator("#palette-collapse-all").click();
  await expect(inject).toBeHidden();
  await page.locator("#palette-expand-all").click();
  await expect(inject).toBeVisible();
});

test("the canvas zooms in and back", async ({ page }) => {
  const width = async () => Math.round((await page.locator("#log").boundingBox())?.width ?? 0);
  const before = await width();
  await page.locator("#btn-zoom-in").click();
  await expect.poll(width).toBeGreaterThan(before);
  await page.locator("#btn-zoom-zero").click();
  await expect.poll(width).toBe(before);
});

test("the deploy menu offers to deploy only what changed", async ({ page }) => {
  await expect(page.getByText("Modified Nodes")).toBeHidden();
  await page.locator("#btn-deploy-options").click();
  await expect(page.getByText("Modified Nodes")).toBeVisible();
});

test("the menu opens the configuration nodes", async ({ page }) => {
  const menu = page.locator("#btn-sidemenu");
  await menu.click();
  await page.getByRole("link", { name: "Configuration nodes" }).click();
  await page.locator("#workspace-config-node-filter-unused").click();
  await expect(page.locator("#workspace-config-node-filter-unused")).toHaveClass(/selected/);
});

test("the settings open and close", async ({ page }) => {
  await new Editor(page).choose("user-settings");
  await expect(page.getByLabel("Show grid")).toBeVisible();
  await page.getByRole("button", { name: "Close" }).click();
  await expect(page.getByLabel("Show grid")).toBeHidden();
});
