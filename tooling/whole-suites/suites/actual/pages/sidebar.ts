import type { Locator, Page } from "@playwright/test";

export class Sidebar {
  private readonly page: Page;
  readonly addAccount: Locator;
  readonly more: Locator;

  constructor(page: Page) {
    this.page = page;
    this.addAccount = page.getByRole("button", { name: "Add account" }).first();
    this.more = page.getByRole("button", { name: "More" });
  }

  get total() {
    return this.page.getByTestId("__global!accounts-balance");
  }

  async open(name: string) {
    await this.page.getByRole("link", { name }).click();
  }

  async createAccount(name: string, balance: string) {
    await this.addAccount.click();
    await this.page.getByRole("button", { name: "Create local account" }).click();
    await this.page.getByLabel("Name").fill(name);
    await this.page.getByLabel("Balance").fill(balance);
    await this.page.getByRole("button", { name: "Create", exact: true }).click();
    await this.page.waitForURL(/accounts\/\w/);
  }
}
