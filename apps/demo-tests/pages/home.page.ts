import type { Page } from "@playwright/test";
import { defineLocators, expect, PageObject, step, type PathsOf } from "pomkit";
import { header } from "./shared.locators";

const locators = defineLocators({
  ...header,
  main: (l) => l.getByRole("main"),
  "main.heading": (l) => l.getByRole("heading", { name: "Tea shop" }),
  "main.form@newsletter": (l) => l.getByRole("form", { name: "Newsletter" }),
  "main.form@newsletter.input@email": (l) => l.getByLabel("Email"),
  "main.form@newsletter.button@subscribe": (l) => l.getByRole("button", { name: "Subscribe" }),
  "main.form@newsletter.result": (l) => l.locator("output"),
});

export class HomePage extends PageObject<PathsOf<typeof locators>> {
  constructor(page: Page) {
    super(page, "", "/");
  }

  protected defineLocators() {
    this.locatorRegistry.addAll(locators);
  }

  protected override pageActionsToPerformAfterNavigation() {
    return [() => expect(this.getNestedLocator("header.status")).not.toBeEmpty()];
  }

  @step
  async logIn() {
    await this.getNestedLocator("header.button@logIn").click();
    await expect(this.getNestedLocator("header.status")).toContainText("Signed in");
  }

  @step
  async logOut() {
    await this.getNestedLocator("header.button@logOut").click();
    await expect(this.getNestedLocator("header.status")).toHaveText("Signed out");
  }

  @step
  async subscribe(email: string) {
    await this.getNestedLocator("main.form@newsletter.input@email").fill(email);
    await this.getNestedLocator("main.form@newsletter.button@subscribe").click();
  }
}
