import { expect, test } from "pomkit";
import { StockTable } from "../page-objects/stock-table.js";

test.beforeEach(({ page }) => page.goto("/"));

test("the summary counts every row", async ({ page }) => {
  await expect(new StockTable(page).summary).toHaveText("Showing 1 to 10 of 35 rows");
});

test("the next page starts at the eleventh row", async ({ page }) => {
  const table = new StockTable(page);
  await table.next.click();
  await expect(table.rows.first()).toContainText("Tea 20");
});

test("a page is chosen by its number", async ({ page }) => {
  await page.getByRole("link", { name: "4", exact: true }).click();
  await expect(new StockTable(page).rows).toHaveCount(5);
});

test("the notice of an empty search goes when it is cleared", async ({ page }) => {
  const { search } = new StockTable(page);
  await search.pressSequentially("zz");
  await expect(page.locator(".no-records-found")).toBeVisible();
  await search.clear();
  await search.press("Enter");
  await expect(page.locator(".no-records-found")).toBeHidden();
});

test("a column sorts its rows", async ({ page }) => {
  const table = new StockTable(page);
  await table.header("Price").click();
  await expect(table.rows.first()).toContainText("Tea 44");
});

test("a page can hold 25 rows", async ({ page }) => {
  const table = new StockTable(page);
  await table.pageSize.click();
  await page.getByRole("link", { name: "25" }).click();
  await expect(table.rows).toHaveCount(25);
});

test("a column can be hidden", async ({ page }) => {
  const table = new StockTable(page);
  await expect(table.header("Shelf")).toBeVisible();
  await table.tool("Columns").click();
  await page.getByLabel("Shelf").uncheck();
  await expect(table.header("Shelf")).toHaveCount(0);
});

test("the rows turn into cards", async ({ page }) => {
  await new StockTable(page).tool("Toggle").click();
  await expect(page.locator(".card-view").filter({ hasText: "Tea 10" })).toBeVisible();
});

test("without pages every row shows", async ({ page }) => {
  await page.getByTitle("Hide/Show pagination").click();
  const rows = page.locator("#stock tbody tr[data-index]");
  await expect(rows).toHaveCount(35);
});

test("one box selects the whole page", async ({ page }) => {
  await page.locator('input[name="btSelectAll"]').check();
  await expect(page.locator("#stock tr.selected")).toHaveCount(10);
});
