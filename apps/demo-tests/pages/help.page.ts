import type { Page } from "@playwright/test";
import { PageObject } from "pomkit";

/** The other way to declare paths: a union, and one `add` for each. */
type Paths = "main" | "main.heading";

export class HelpPage extends PageObject<Paths> {
  constructor(page: Page) {
    super(page, "", "/help");
  }

  protected defineLocators() {
    this.add("main").getByRole("main");
    this.add("main.heading").getByRole("heading");
  }
}
