import type { Locator, Page } from "@playwright/test";

const EMAIL = "E-mail";

/** A plain class, which knows nothing of pomkit. */
export class LoginPage {
  readonly email: Locator;
  readonly password: Locator;
  readonly submit: Locator;

  constructor(page: Page) {
    const form = page.getByRole("form");
    const field = (placeholder: string) => form.getByPlaceholder(placeholder);
    this.email = field(EMAIL);
    this.password = field("Password");
    this.submit = form.locator(".btn-success");
  }
}
