import { format } from "node:util";
import { expect, test } from "pomkit";
import { MENU, MENU_ITEM, Tool, TREE } from "./selectors.js";
import selectors from "./selectors.json" with { type: "json" };

test.beforeEach(({ page }) => page.goto("/"));

test("the root says how many fields it has", async ({ page }) => {
  await expect(page.locator(TREE.size)).toHaveText("{3}");
});

test("everything expands", async ({ page }) => {
  await expect(page.getByText("green")).toBeHidden();
  await page.getByTitle(Tool.ExpandAll).click();
  await expect(page.getByText("green")).toBeVisible();
});

test("everything collapses", async ({ page }) => {
  await expect(page.locator(TREE.fields)).toHaveCount(3);
  await page.getByTitle(Tool.CollapseAll).click();
  await expect(page.locator(TREE.fields)).toHaveCount(0);
});

test("an edit is undone", async ({ page }) => {
  await page.locator(TREE.price).fill("15");
  await page.getByTitle(Tool.Undo).click();
  await expect(page.locator(TREE.price)).toHaveText("12");
});

test("the search counts its results", async ({ page }) => {
  await page.locator(selectors.search).pressSequentially("Sen");
  await expect(page.locator(selectors.results)).toHaveText("1 result");
});

test("a field is removed", async ({ page }) => {
  await page.locator(TREE.actions).nth(1).click();
  await page.locator(format(MENU_ITEM, "remove")).click();
  await expect(page.locator(TREE.fields)).toHaveText(["price", "tags"]);
});

test("a field is duplicated", async ({ page }) => {
  await page.locator(TREE.actions).nth(1).click();
  await page.locator(format(MENU_ITEM, "duplicate")).click();
  await expect(page.locator(TREE.fields)).toHaveCount(4);
});

test("Escape closes the menu", async ({ page }) => {
  await page.locator(selectors.modes).click();
  await expect(page.locator(MENU)).toHaveCount(1);
  await page.keyboard.press("Escape");
  await expect(page.locator(MENU)).toHaveCount(0);
});

test("the text is made compact", async ({ page }) => {
  await page.locator(selectors.modes).click();
  await page.getByRole("button", { name: "Text" }).click();
  await page.getByTitle(Tool.Compact).click();
  await expect(page.locator(selectors.text)).toHaveValue('{"name":"Sencha","price":12,"tags":["green"]}');
});
