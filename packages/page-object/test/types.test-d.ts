import type { Page, test as playwrightTest } from "@playwright/test";
import {
  openPopup,
  pageFixtures,
  PageObject,
  route,
  type BaseUrlTypeFromOptions,
  type FullUrlTypeFromOptions,
  type PageFixtures,
  type Route,
  type UrlPathTypeFromOptions,
  type UrlTypeOptions,
} from "@pomkit/page-object";
import { json, type SessionStorage } from "@pomkit/session-storage";
import { expectTypeOf, test } from "vitest";

declare const base: typeof playwrightTest;
declare const page: Page;
declare const allOptional: PageObject<"a", { urlPathType: Route<"/all{/:page}"> }>;

abstract class ShopPage<Paths extends string, Options extends UrlTypeOptions = UrlTypeOptions> extends PageObject<
  Paths | "nav",
  Options
> {
  constructor(page: Page, path: UrlPathTypeFromOptions<Options>) {
    super(page, "https://shop.test", path);
  }

  protected defineLocators() {
    this.add("nav").getByRole("navigation");
  }

  async arrive() {
    await this.navigation.expectThisPage();
  }
}

abstract class StringBasePage<Options extends UrlTypeOptions> extends PageObject<
  "nav",
  { baseUrlType: string; urlPathType: UrlPathTypeFromOptions<Options> }
> {
  constructor(page: Page, path: UrlPathTypeFromOptions<Options>) {
    super(page, "https://shop.test", path);
  }
}

class CartPage extends ShopPage<"total"> {
  constructor(page: Page) {
    super(page, "/cart");
  }
}

class UserPage extends ShopPage<"name", { urlPathType: RegExp }> {}
class OrderPage extends ShopPage<"id", { urlPathType: Route<"/orders/:id"> }> {}

test("URL types follow the options", () => {
  expectTypeOf<BaseUrlTypeFromOptions<{ urlPathType: RegExp }>>().toEqualTypeOf<string>();
  expectTypeOf<FullUrlTypeFromOptions<{ baseUrlType: RegExp }>>().toEqualTypeOf<RegExp>();
  expectTypeOf(new CartPage(page).fullUrl).toEqualTypeOf<string>();
  expectTypeOf(new UserPage(page, /u/).fullUrl).toEqualTypeOf<RegExp>();
  expectTypeOf<StringBasePage<{ urlPathType: RegExp }>["urlPath"]>().toEqualTypeOf<RegExp>();
  // @ts-expect-error the path was declared as a RegExp
  new UserPage(page, "/u");
});

test("with a RegExp part there are no goto methods", () => {
  expectTypeOf(new CartPage(page).navigation).toHaveProperty("gotoThisPage");
  expectTypeOf(new UserPage(page, /u/).navigation).not.toHaveProperty("gotoThisPage");
  expectTypeOf<PageObject<"a", { baseUrlType: RegExp }>["navigation"]>().not.toHaveProperty("goto");
});

test("a route's parameters are required and typed", async () => {
  const { navigation } = new OrderPage(page, route("/orders/:id"));
  await navigation.gotoThisPage({ params: { id: 7 }, query: { tab: "items" } });
  expectTypeOf(navigation.params()).toEqualTypeOf<{ id: string }>();
  // @ts-expect-error the params are missing
  await navigation.gotoThisPage();
  // @ts-expect-error not a parameter of the route
  await navigation.gotoThisPage({ params: { id: 7, other: 1 } });
  await new CartPage(page).navigation.gotoThisPage();
  await allOptional.navigation.gotoThisPage();
  // @ts-expect-error a string path has no params
  await new CartPage(page).navigation.gotoThisPage({ params: { id: 7 } });
  type Files = PageObject<"a", { urlPathType: Route<"/:a-:b.json{/by/:user{/:role}}/x\\:y/*rest"> }>;
  expectTypeOf<ReturnType<Files["navigation"]["params"]>>().toEqualTypeOf<{
    a: string;
    b: string;
    rest: string[];
    user?: string;
    role?: string;
  }>();
});

test("paths are typed, and the registry is protected", () => {
  const cart = new CartPage(page);
  expectTypeOf(cart.getNestedLocator).parameter(0).toEqualTypeOf<"total" | "nav">();
  expectTypeOf(cart).not.toHaveProperty("locatorRegistry");
});

test("fixtures and popups have their class's type", () => {
  const classes = { cartPage: CartPage };
  const alone = base.extend(pageFixtures(classes));
  const amongOthers = base.extend<PageFixtures<typeof classes> & { count: number }>({
    ...pageFixtures(classes),
    count: 1,
  });
  alone.beforeEach(({ cartPage }) => expectTypeOf(cartPage).toEqualTypeOf<CartPage>());
  amongOthers.beforeEach(({ cartPage }) => expectTypeOf(cartPage).toEqualTypeOf<CartPage>());
  expectTypeOf(openPopup(page, CartPage, () => 1)).resolves.toEqualTypeOf<CartPage>();
  // @ts-expect-error the constructor needs more than a page
  pageFixtures({ userPage: UserPage });
});

test("page objects can be built on another page fixture", () => {
  class Cart {
    constructor(readonly page: Page) {}
  }
  const withAdmin = base.extend<{ adminPage: Page }>({ adminPage: ({ page }, use) => use(page) });
  withAdmin.extend(pageFixtures({ adminCart: Cart }, { page: "adminPage" }))("typed", ({ adminCart, adminPage }) => {
    expectTypeOf(adminCart).toEqualTypeOf<Cart>();
    expectTypeOf(adminPage).toEqualTypeOf<Page>();
  });
});

test("the storage schema types sessionStorage, and a generic base class keeps a plain one", async () => {
  const schema = { visits: json<number>() };
  abstract class Base<Options extends UrlTypeOptions> extends PageObject<never, Options> {
    protected defineLocators() {}
    async logIn() {
      await this.sessionStorage.set({ token: "abc" });
      const plain: SessionStorage = this.sessionStorage;
      await this.navigation.expectThisPage({ timeout: 1 });
      return [plain, await this.sessionStorage.get<string>(["token"]), this.navigation.isCurrent({ exact: true })];
    }
  }
  class Order extends Base<{ storage: typeof schema; urlPathType: Route<"/orders/:id"> }> {}
  const order = new Order({} as Page, "", route("/orders/:id"), { sessionStorage: { schema } });
  expectTypeOf(await order.sessionStorage.get("visits")).toEqualTypeOf<number | null>();
  await order.navigation.goto({ params: { id: 1 }, runPostNavigationActions: false });
  await order.navigation.expectThisPage({ params: { id: 1 }, query: { tab: "a" } });
  // @ts-expect-error not in the schema
  await order.sessionStorage.set({ visit: 1 });
  // @ts-expect-error the route needs its id
  await order.navigation.goto();
  // @ts-expect-error not a parameter of the route
  order.navigation.isCurrent({ params: { idd: 1 } });
});
