import type { Locator, Page } from "@playwright/test";

export class StockTable {
  private readonly page: Page;
  readonly search: Locator;
  readonly rows: Locator;
  readonly summary: Locator;
  readonly next: Locator;

  constructor(page: Page) {
    this.page = page;
    this.search = page.getByPlaceholder("Search");
    this.rows = page.locator("#stock tbody tr[data-index]");
    this.summary = page.locator(".pagination-info");
    this.next = page.getByRole("link", { name: "›" });
  }

  get pageSize() {
    return this.page.locator(".page-list button");
  }

  tool(title: string) {
    return this.page.getByTitle(title, { exact: true });
  }

  header(field: string) {
    return this.page.locator(`th[data-field="${field}"] .sortable`);
  }
}
