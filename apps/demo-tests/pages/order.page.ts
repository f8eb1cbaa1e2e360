import type { Page } from "@playwright/test";
import { defineLocators, mount, PageObject, route, step, type PathsOf, type Route } from "pomkit";
import { address, header } from "./shared.locators";

const locators = defineLocators({
  ...header,
  main: (l) => l.getByRole("main"),
  "main.heading": (l) => l.getByRole("heading", { level: 1 }),
  "main.form": (l) => l.getByRole("form", { name: "Addresses" }),
  "main.form.shipping": (l) => l.getByRole("group", { name: "Shipping" }),
  ...mount("main.form.shipping", address),
  "main.form.billing": (l) => l.getByRole("group", { name: "Billing" }),
  ...mount("main.form.billing", address),
  "main.form.button@save": (l) => l.getByRole("button", { name: "Save" }),
  "main.form.result": (l) => l.locator("output"),
  "main.payment": (l) => l.frameLocator("iframe[title=Payment]"),
  "main.payment.input@code": (l) => l.getByLabel("Voucher code"),
  "main.payment.button@pay": (l) => l.getByRole("button", { name: "Pay" }),
  "main.payment.result": (l) => l.locator("output"),
});

export class OrderPage extends PageObject<PathsOf<typeof locators>, { urlPathType: Route<"/orders/:id"> }> {
  constructor(page: Page) {
    super(page, "", route("/orders/:id"));
  }

  protected defineLocators() {
    this.locatorRegistry.addAll(locators);
  }

  protected override pageActionsToPerformAfterNavigation() {
    return [() => this.getNestedLocator("main.heading").waitFor()];
  }

  @step((kind) => `Fill in the ${kind} address`)
  async fillAddress(kind: "shipping" | "billing", street: string, city: string) {
    await this.getNestedLocator(`main.form.${kind}.input@street`).fill(street);
    await this.getNestedLocator(`main.form.${kind}.input@city`).fill(city);
  }

  @step
  async pay(voucher: string) {
    await this.getNestedLocator("main.payment.input@code").fill(voucher);
    await this.getNestedLocator("main.payment.button@pay").click();
  }
}
