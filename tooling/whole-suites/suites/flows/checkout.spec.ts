import { expect, test, type Page } from "pomkit";

async function redeem(page: Page, code: string) {
  await page.getByPlaceholder("Voucher code").fill(code);
  await page.getByRole("button", { name: "Redeem" }).click();
}

test.describe("checkout", () => {
  test.beforeEach(({ page }) => page.goto("/checkout"));

  test("standard delivery is free", async ({ page }) => {
    await expect(page.locator("#total")).toHaveText("Total: €50");
  });

  test("a voucher lowers the total", async ({ page }) => {
    await redeem(page, "TEA10");
    await expect(page.locator("#total")).toHaveText("Total: €40");
  });

  test("the order is placed", async ({ page }) => {
    await test.step("pay", async () => {
      await page.getByRole("button", { name: "Place order" }).click();
    });
    await expect(page.getByRole("heading", { name: "Thank you for your order" })).toBeVisible();
  });

  test("the tax follows the country", async ({ page }) => {
    await page.locator("#country").selectOption("SE");
    await expect(page.locator("#tax")).toHaveText("Includes 25% VAT");
  });

  test("express delivery costs more", async ({ page }) => {
    const delivery = page.getByRole("combobox", { name: "Delivery" });
    await delivery.selectOption({ label: "Express" });
    await expect(page.locator("#total")).toHaveText("Total: €59");
  });

  test("a guest gets the receipt", async ({ page }) => {
    await page.getByText("Continue as guest").click();
    await page.getByLabel("Email").fill("ada@example.com");
    await expect(page.locator("#receipt")).toHaveText("The receipt goes to ada@example.com");
  });
});
