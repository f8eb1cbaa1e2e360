import type { Locator, Page } from "@playwright/test";

/** A page object as Playwright's own guide writes one. It knows nothing of pomkit. */
export class OrderPage {
  readonly page: Page;
  readonly billing: Locator;
  readonly street: Locator;

  constructor(page: Page) {
    this.page = page;
    this.billing = page.getByRole("group", { name: "Billing" });
    this.street = this.billing.getByLabel("Street");
  }

  async goto(id: number) {
    await this.page.goto(`/orders/${id}`);
  }
}
