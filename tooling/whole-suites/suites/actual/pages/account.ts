import type { Locator, Page } from "@playwright/test";

export class AccountPage {
  private readonly page: Page;
  readonly name: Locator;
  readonly balance: Locator;
  readonly rows: Locator;
  readonly draft: Locator;

  constructor(page: Page) {
    this.page = page;
    this.name = page.getByTestId("account-name");
    this.balance = page.getByTestId("account-balance");
    this.rows = page.getByTestId("table").getByTestId("row");
    this.draft = page.getByTestId("new-transaction");
  }

  get addNew() {
    return this.page.getByRole("button", { name: "Add New" });
  }

  async fillCell(testId: string, text: string) {
    const cell = this.draft.getByTestId(testId);
    await cell.click();
    await cell.getByRole("textbox").fill(text);
    await this.page.keyboard.press("Tab");
  }
}
