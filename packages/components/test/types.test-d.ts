import type { Locator, Page } from "@playwright/test";
import { $, $getByRole, $table, buildPageObject, expect, WebElement, type PageObjects } from "@pomkit/components";
import { expectTypeOf, test } from "vitest";

declare const page: Page;

const cart = $("ul").with({
  rows: $("li").with({ price: $("b") }),
  async total(tax: number) {
    return (await this.rows.price.count()) * tax;
  },
  get firstPrice(): WebElement {
    return this.rows.first().price;
  },
  row(text: string) {
    // @ts-expect-error this has the children that were given, and no others
    expectTypeOf(this.columns);
    return this.rows.hasText(text);
  },
});

test("refinements keep children and methods", () => {
  expectTypeOf(cart.nth(1).filter({ has: "b" }).on(page)).toEqualTypeOf(cart);
  expectTypeOf(cart.first().total(2)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(cart.row("Tea").price).toEqualTypeOf<WebElement>();
  expectTypeOf(cart.firstPrice).toEqualTypeOf<WebElement>();
  expectTypeOf(cart.rows.getAll()).toEqualTypeOf<Promise<(typeof cart.rows)[]>>();
  expectTypeOf(cart.rows.map((row) => row.price.getText())).toEqualTypeOf<Promise<string[]>>();
  expectTypeOf($("main").$(cart)).toEqualTypeOf(cart);
});

test("a getter in a with of its own needs no annotation", () => {
  const { lastRow } = cart.with({
    get lastRow() {
      return this.rows.last();
    },
  });
  expectTypeOf(lastRow).toEqualTypeOf(cart.rows);
});

test("actions have Playwright's types", () => {
  expectTypeOf<Parameters<WebElement["click"]>>().toEqualTypeOf<Parameters<Locator["click"]>>();
  expectTypeOf(cart.evaluate((node, extra) => node.id.length + extra, 1)).toEqualTypeOf<Promise<number>>();
  void cart.expect().not.toHaveScreenshot("a.png", { mask: [cart.rows, page.locator("b")], maxDiffPixels: 1 });
  // @ts-expect-error not a role
  $getByRole("buton");
  // @ts-expect-error not a matcher for a Locator
  void cart.expect().toHaveURL("/");
});

test("a name that every element has is refused", () => {
  $("p").with({ name: $("b"), title: $("i") });
  $("p").with(Object.fromEntries(["a", "b"].map((tag) => [tag, $(tag)])));
  // @ts-expect-error click is an action
  $("p").with({ click: $("b") });
  // @ts-expect-error so is fill, even as a method
  $("p").withMethods({ fill: () => Promise.resolve() });
  // @ts-expect-error await would call it
  $("p").subElements({ then: $("b") });
});

test("an extended expect brings its matchers' types", () => {
  const extended = expect.extend({
    toHaveTag: async (locator: Locator, tag: string) => ({ pass: true, message: () => tag }),
  });
  expectTypeOf(cart.expect(extended).toHaveTag("ul")).toEqualTypeOf<Promise<void>>();
  // @ts-expect-error the tag is a string
  void cart.softExpect(extended).toHaveTag(1);
});

test("a table's headers may be given", () => {
  const users = $table<"Name" | "Email">("table").first();
  expectTypeOf(users.records()).toEqualTypeOf<Promise<Record<"Name" | "Email", string>[]>>();
  // @ts-expect-error not a header
  void users.cell({ Name: "Ada" }, "Mail");
});

test("PageObjects has a key for each class", () => {
  class HomePage {
    title = "";
  }
  const module = { HomePage, limit: 1 };
  expectTypeOf<PageObjects<typeof module>>().toEqualTypeOf<{ readonly home: HomePage }>();
  expectTypeOf(buildPageObject(module, { suffix: "", lowerCaseFirst: false })).toEqualTypeOf<{
    readonly HomePage: HomePage;
  }>();
});
