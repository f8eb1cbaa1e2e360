import type { Page } from "@playwright/test";
import { $getByRole, $table, PageObject, type PathsOf } from "pomkit";
import { header } from "./shared.locators";

/** Paths for the page's fixed parts, and a component for its table. */
export class OrdersPage extends PageObject<PathsOf<typeof header>> {
  readonly table = $table($getByRole("table", { name: "Orders" })).on(this.page);

  constructor(page: Page) {
    super(page, "", "/orders");
  }

  protected defineLocators() {
    this.locatorRegistry.addAll(header);
  }

  protected override pageActionsToPerformAfterNavigation() {
    return [() => this.table.waitFor()];
  }
}
