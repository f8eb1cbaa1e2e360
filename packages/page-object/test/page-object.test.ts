import type { Page } from "@playwright/test";
import { openPopup, PageObject } from "@pomkit/page-object";
import { errorOf, serve, test } from "@pomkit/test-support";
import { afterAll, expect } from "vitest";

const server = await serve({
  "/": `<a href="/help" target="_blank">Help</a><a href="/help">Same tab</a><button>Tea</button><button>Milk</button>`,
  "/help": "<h1>Help</h1><script>document.title = sessionStorage.topic</script>",
});
afterAll(server.close);

class ShopPage extends PageObject<"product" | "extra"> {
  readonly role = "button";
  definitions = 0;

  constructor(
    page: Page,
    readonly product: string,
  ) {
    super(page, server.origin, "/");
  }

  protected defineLocators() {
    this.definitions++;
    this.add("product").getByRole(this.role, { name: this.product });
  }
}

class HelpPage extends PageObject<"title"> {
  constructor(page: Page) {
    super(page, server.origin, "/help");
  }

  protected defineLocators() {
    this.locatorRegistry.add("title").getByRole("heading");
  }
}

test("defineLocators runs once, and sees fields and constructor properties", async ({ page }) => {
  const shop = new ShopPage(page, "Milk");
  const { add, getLocator, getNestedLocator, getLocatorSchema } = shop;
  add("extra").getByText("Tea");
  await shop.navigation.gotoThisPage();
  const locators = [getNestedLocator("product"), getLocatorSchema("product").getLocator(), getLocator("extra")];
  expect(await Promise.all(locators.map((locator) => locator.textContent()))).toEqual(["Milk", "Milk", "Tea"]);
  expect([shop.definitions, shop.label, shop.page === page]).toEqual([1, "ShopPage", true]);
});

test("a mistake in defineLocators is thrown by every use", ({ page }) => {
  class Broken extends HelpPage {
    protected override defineLocators() {
      this.add("title");
    }
  }
  const broken = new Broken(page);
  expect(() => broken.getLocator("title")).toThrow(
    'Broken: The registry has 1 problem:\n  - add("title") has no strategy.',
  );
  expect(() => broken.add("title")).toThrow("has no strategy");
});

test("something other than a Page is refused", () => {
  expect(() => new HelpPage(undefined as never)).toThrow(
    "HelpPage: the first argument must be a Page, but it is undefined.",
  );
});

test("sessionStorage seeds the page object's own origin", async ({ page }) => {
  const help = new HelpPage(page);
  await help.sessionStorage.setOnNextNavigation({ topic: "returns" });
  await page.goto(`${server.otherOrigin}/help`);
  expect(await page.title()).toBe("undefined");
  await help.navigation.gotoThisPage();
  expect(await page.title()).toBe("returns");
});

test.for([
  ["Help", []],
  ["Same tab", ["ControlOrMeta"]],
] as const)("openPopup returns the page object on the tab that %s opens", async ([name, modifiers], { page }) => {
  await page.goto(server.origin);
  const help = await openPopup(page, HelpPage, () =>
    page.getByRole("link", { name }).click({ modifiers: [...modifiers] }),
  );
  await help.navigation.expectThisPage();
  expect(help.page === page).toBe(false);
  expect(await help.getLocator("title").textContent()).toBe("Help");
});

test("openPopup fails with the action's error, or says that no tab opened", async ({ page }) => {
  await expect(openPopup(page, HelpPage, () => JSON.parse("{"))).rejects.toBeInstanceOf(SyntaxError);
  expect(await errorOf(() => openPopup(page, HelpPage, () => undefined, { timeout: 100 }))).toMatchObject({
    code: "POMKIT_NO_POPUP",
    message: expect.stringContaining("HelpPage: the action opened no tab. Timeout 100ms exceeded"),
  });
});
