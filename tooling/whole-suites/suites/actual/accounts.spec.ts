import { expect, test } from "pomkit";
import { AccountPage } from "./pages/account.js";
import { Sidebar } from "./pages/sidebar.js";
import { startFresh } from "./pages/start.js";

test.beforeEach(({ page }) => startFresh(page));

test("a new account counts in the total", async ({ page }) => {
  const sidebar = new Sidebar(page);
  await sidebar.createAccount("Wallet", "100");
  await expect(new AccountPage(page).name).toHaveText("Wallet");
  await expect(sidebar.total).toHaveText("100.00");
});

test("a payment lowers the balance", async ({ page }) => {
  await new Sidebar(page).createAccount("Wallet", "100");
  const account = new AccountPage(page);
  await expect(account.balance).toHaveText("100.00");
  await account.addNew.click();
  await account.fillCell("debit", "12.50");
  await page.getByTestId("add-button").click();
  await expect(account.balance).toHaveText("87.50");
  await expect(account.rows).toHaveCount(2);
});

test("a cancelled transaction leaves no draft", async ({ page }) => {
  await new Sidebar(page).createAccount("Wallet", "100");
  await page.getByRole("button", { name: "Add New" }).click();
  const draft = page.getByTestId("new-transaction");
  await expect(draft).toBeVisible();
  await page.getByTestId("cancel-button").click();
  await expect(draft).toBeHidden();
});

test("the dialog for a new account can be closed", async ({ page }) => {
  await new Sidebar(page).addAccount.click();
  const create = page.getByRole("button", { name: "Create local account" });
  await expect(create).toBeVisible();
  await page.getByRole("button", { name: "Close" }).click();
  await expect(create).not.toBeVisible();
});
