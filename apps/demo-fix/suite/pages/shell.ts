import type { Page } from "@playwright/test";
import { PageObject } from "pomkit";

/** The sidebar beside every page of the app. */
export class Shell extends PageObject<"sidebar" | "sidebar.tables" | "sidebar.forms"> {
  constructor(page: Page) {
    super(page, process.env.APP_URL ?? "", "/blank.html");
  }

  protected defineLocators() {
    this.add("sidebar").locator("#side-menu");
    this.add("sidebar.tables").getByRole("link", { name: "Tables" });
    this.add("sidebar.forms").getByRole("link", { name: "Forms" });
  }
}
