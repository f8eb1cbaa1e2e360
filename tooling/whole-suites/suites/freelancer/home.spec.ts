import { expect, test } from "pomkit";

test.beforeEach(({ page }) => page.goto("/"));

test("the masthead names the site", async ({ page }) => {
  await expect(page.locator("header.masthead h1")).toHaveText("Start Bootstrap");
});

test("the navigation leads to the contact form", async ({ page }) => {
  await page.getByRole("link", { name: "Contact" }).click();
  await expect(page.getByRole("heading", { name: "Contact Me" })).toBeInViewport();
});

test("the portfolio has six projects", async ({ page }) => {
  await expect(page.locator("a.portfolio-item")).toHaveCount(6);
});

test("a project opens and closes", async ({ page }) => {
  await page.locator('[href="#portfolio-modal-1"]').click();
  const project = page.locator("#portfolio-modal-1");
  await expect(project).toBeVisible();
  await project.getByRole("link", { name: "Close Project" }).click();
  await expect(page.locator("#portfolio-modal-1")).toBeHidden();
});

test("the theme is offered for download", async ({ page }) => {
  const download = page.getByRole("link", { name: "Download Now!" });
  await download.scrollIntoViewIfNeeded();
  await expect(download).toBeInViewport();
});

test("the form keeps what is typed", async ({ page }) => {
  const phone = page.getByPlaceholder("Phone Number");
  await page.getByPlaceholder("Email Address").fill("buyer@shop.test");
  await phone.fill("5550100");
  await expect(phone).toHaveValue("5550100");
});

test("a missing name is pointed out until it is given", async ({ page }) => {
  await page.locator("#sendMessageButton").click();
  await expect(page.getByText("Please enter your name.")).toBeVisible();
  await page.locator("#name").pressSequentially("Buyer");
  await expect(page.getByText("Please enter your name.")).toBeHidden();
});

test("the footer links to Twitter", async ({ page }) => {
  await expect(page.locator("footer a:has(.fa-twitter)")).toHaveAttribute("href", /^#/);
});

test("a phone shows the links behind the menu button", async ({ page }) => {
  await page.setViewportSize({ width: 400, height: 800 });
  const about = page.getByRole("link", { name: "About" });
  await expect(about).toBeHidden();
  await page.getByRole("button", { name: "Toggle navigation" }).click();
  await expect(about).toBeVisible();
});
