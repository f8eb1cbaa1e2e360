import type { Locator, Page } from "@playwright/test";

/** A plain class, which knows nothing of pomkit. */
export class LoginPage {
  readonly email: Locator;
  readonly password: Locator;
  readonly submit: Locator;

  constructor(page: Page) {
    const form = page.getByRole("form");
    this.email = form.getByPlaceholder("E-mail");
    this.password = form.getByPlaceholder("Password");
    this.submit = form.locator(".btn-success");
  }
}
