import { expect, test } from "pomkit";
import { Sidebar } from "./pages/sidebar.js";
import { startFresh } from "./pages/start.js";

test.beforeEach(({ page }) => startFresh(page));

test("a schedule starts as a repeating one", async ({ page }) => {
  await new Sidebar(page).open("Schedules");
  await page.getByRole("button", { name: "Add new schedule" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByPlaceholder("nothing").fill("Rent");
  await expect(dialog.getByLabel("Repeats")).toBeChecked();
  await dialog.getByRole("button", { name: "Cancel" }).click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("the reports show the net worth and the cash flow", async ({ page }) => {
  await new Sidebar(page).open("Reports");
  const reports = page.getByTestId("reports-page");
  await expect(reports.getByRole("heading", { name: "Net Worth" })).toBeVisible();
  await expect(reports.getByRole("heading", { name: "Cash Flow" })).toBeVisible();
});

test("a rule takes a second condition", async ({ page }) => {
  const sidebar = new Sidebar(page);
  await sidebar.more.click();
  await sidebar.open("Rules");
  await page.getByRole("button", { name: "Create new rule" }).click();
  const conditions = page.getByTestId("condition-list");
  await conditions.getByRole("button", { name: "Add entry" }).click();
  await expect(conditions.getByTestId("editor-row")).toHaveCount(2);
});

test("no payee is selected at first", async ({ page }) => {
  const sidebar = new Sidebar(page);
  await sidebar.more.click();
  await sidebar.open("Payees");
  await page.getByPlaceholder("Filter payees...").fill("Grocer");
  await expect(page.getByRole("button", { name: "No payees selected" })).toBeDisabled();
});

test("the advanced settings open on request", async ({ page }) => {
  await page.getByRole("button", { name: "More" }).click();
  await page.getByRole("link", { name: "Settings" }).click();
  await expect(page.getByRole("button", { name: "Reset budget cache" })).toBeHidden();
  await page.getByRole("button", { name: "Show advanced settings" }).click();
  await expect(page.getByRole("button", { name: "Reset budget cache" })).toBeVisible();
});

test("decimal places can be hidden", async ({ page }) => {
  const sidebar = new Sidebar(page);
  await sidebar.more.click();
  await sidebar.open("Settings");
  await page.getByLabel("Hide decimal places").click();
  await expect(page.getByLabel("Hide decimal places")).toBeChecked();
  await expect(page.getByRole("button", { name: "Export data" })).toBeEnabled();
});
