import { test as base, expect } from "@playwright/test";
import { pageFixtures, PageObject, route } from "@pomkit/page-object";

class OrderPage extends PageObject {
  constructor(page) {
    super(page, "", route("/orders/:id"));
  }

  defineLocators() {
    this.add("title").getByRole("heading");
  }
}

const test = base.extend(pageFixtures({ orderPage: OrderPage }));
test.use({ baseURL: "http://localhost" });

test("goes to a route", async ({ page, orderPage }) => {
  await page.route("**", (request) => request.fulfill({ contentType: "text/html", body: "<h1>Order</h1>" }));
  await orderPage.navigation.gotoThisPage({ params: { id: 7 } });
  await orderPage.navigation.expectThisPage();
  expect(orderPage.navigation.params()).toEqual({ id: "7" });
  await expect(orderPage.getNestedLocator("title")).toHaveText("Order");
});
