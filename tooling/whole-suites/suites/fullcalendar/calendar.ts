import type { Page } from "@playwright/test";

export class Calendar {
  private readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  get title() {
    return this.page.locator(".fc-center h2");
  }

  get next() {
    return this.page.getByRole("button", { name: "next" });
  }

  get today() {
    return this.page.getByRole("button", { name: "today" });
  }

  async show(view: string) {
    await this.page.locator(`.fc-${view}-button`).click();
  }
}
