import { expect, test } from "pomkit";
import { LoginPage } from "./pages/login";
import { Shell } from "./pages/shell";

test("logs in", async ({ page }) => {
  const login = new LoginPage(page);
  await page.goto("login.html");
  await login.email.fill("ada@example.com");
  await login.password.fill("not a secret");
  await login.submit.click();
  await expect(page).toHaveURL(/index\.html$/);
  await expect(page.getByPlaceholder("E-mail")).toBeHidden();
});

for (const name of ["tables", "forms"] as const) {
  test(`opens the ${name}`, async ({ page }) => {
    await page.goto("blank.html");
    await new Shell(page).getNestedLocator(`sidebar.${name}`).click();
    await expect(page).toHaveURL(`${name}.html`);
  });
}
