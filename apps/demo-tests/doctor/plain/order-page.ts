import type { Locator, Page } from "@playwright/test";

/** A page object as Playwright's own guide writes one. It knows nothing of pomkit. */
export class OrderPage {
  readonly page: Page;
  readonly form: Locator;
  readonly street: Locator;

  constructor(page: Page) {
    this.page = page;
    this.form = page.getByRole("form", { name: "Addresses" });
    this.street = this.form.getByRole("group", { name: "Billing" }).getByLabel("Street");
  }

  async goto(id: number) {
    await this.page.goto(`/orders/${id}`);
  }
}
