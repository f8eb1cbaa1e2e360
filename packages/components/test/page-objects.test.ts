import type { Page } from "@playwright/test";
import { $getByLabel, buildPageObject, Table, WebElement } from "@pomkit/components";
import { errorOf } from "@pomkit/test-support";
import { expect } from "vitest";
import { test } from "./on-page";

class HomePage {
  readonly title = "Home";
}
class UserSettingsPage {
  readonly title = "Settings";
}
const module = { HomePage, UserSettingsPage, Header: HomePage, helper: () => 1, limit: 3 };

test("keys follow suffix and lowerCaseFirst, and only classes get one", () => {
  expect(Object.keys(buildPageObject(module))).toEqual(["home", "userSettings", "header"]);
  expect(buildPageObject(module, { suffix: "" }).userSettingsPage).toBeInstanceOf(UserSettingsPage);
  expect(buildPageObject(module, { lowerCaseFirst: false }).Home.title).toBe("Home");
});

test("a class is built when it is first read, and once", () => {
  let built = 0;
  const pages = buildPageObject({
    CountedPage: class {
      readonly number = ++built;
    },
  });
  expect([built, pages.counted.number, pages.counted.number]).toEqual([0, 1, 1]);
});

test("a constructor that takes an argument gets the current page, also when it is inherited", ({ page }) => {
  class CartPage {
    constructor(readonly page: Page) {}
  }
  const pages = buildPageObject({ CartPage, GiftPage: class extends CartPage {} });
  expect([pages.cart.page === page, pages.gift.page === page]).toEqual([true, true]);
});

test("two classes with one key are an error", async () => {
  expect(await errorOf(() => buildPageObject({ HomePage, homePage: UserSettingsPage }))).toMatchObject({
    code: "POMKIT_DUPLICATE_PAGE",
    message: '"HomePage" and "homePage" would both be called "home". Rename one, or pass another suffix.',
  });
});

test("a class with the suffix wins its key over one without", () => {
  expect(buildPageObject({ HomePage, Home: UserSettingsPage }).home.title).toBe("Home");
  expect(buildPageObject({ Home: UserSettingsPage, HomePage }).home).toBeInstanceOf(HomePage);
});

test("the result can be spread when the module also exports components", async ({ page }) => {
  await page.setContent("<header>Shop</header>");
  class Row extends WebElement {}
  class Field extends WebElement {
    constructor(label: string) {
      super($getByLabel(label));
    }
  }
  class Header extends WebElement {
    // The text "constructor(page)" means nothing here.
    constructor() {
      super("header");
    }
  }
  const pages = { ...buildPageObject({ HomePage, Row, Field, Header, Table }) };
  expect([pages.home.title, await pages.header.getText(), "row" in pages]).toEqual(["Home", "Shop", false]);
  expect((await errorOf(() => (pages as any).field.click())).code).toBe("POMKIT_INVALID_ARGUMENT");
});
