import { expect, test } from "pomkit";

test.beforeEach(({ page }) => page.goto("/orders"));

test("the orders are refreshed", async ({ page }) => {
  await page.getByRole("button", { name: "Refresh" }).click();
  await expect(page.getByRole("alert")).toHaveText("Up to date");
});

test("the orders are exported", async ({ page }) => {
  await page.getByRole("button", { name: "Export CSV" }).click();
  await expect(page.getByRole("alert")).toHaveText("Exported 3 orders");
});

test("an order is duplicated", async ({ page }) => {
  const order = page.getByRole("row", { name: "1002" });
  await order.getByRole("button", { name: "Duplicate" }).click();
  await expect(page.getByRole("row", { name: "1004" })).toContainText("Bob");
});

test("an order is cancelled", async ({ page }) => {
  const row = page.getByRole("row").filter({ hasText: "Cleo" });
  await row.getByRole("button", { name: "Cancel order" }).click();
  await expect(row.getByRole("cell").nth(2)).toHaveText("Cancelled");
});

test("only shipped orders are listed", async ({ page }) => {
  await page.getByLabel("Status").selectOption("shipped");
  await expect(page.locator("tbody tr")).toHaveText([/Ada/]);
});

test("the note for the courier is changed", async ({ page }) => {
  await page.getByRole("button", { name: "Edit note" }).click();
  await page.getByLabel("Delivery note").fill("Leave it with a neighbour.");
  await page.getByRole("button", { name: "Save note" }).click();
  await expect(page.getByRole("blockquote")).toHaveText("Leave it with a neighbour.");
});
