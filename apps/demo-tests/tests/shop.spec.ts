import { openPopup } from "pomkit";
import { HelpPage } from "../pages/help.page";
import { expect, test } from "./fixtures";

test("one address module serves shipping and billing", async ({ orderPage }) => {
  await orderPage.navigation.gotoThisPage({ params: { id: 7 } });
  await expect(orderPage).toHaveValidLocators();

  await orderPage.fillAddress("shipping", "1 Leaf Lane", "Uji");
  await orderPage.fillAddress("billing", "2 Kettle Road", "Jorhat");
  await orderPage.getNestedLocator("main.form.button@save").click();

  await expect(orderPage.getNestedLocator("main.form.result")).toHaveText(
    "Saved: 1 Leaf Lane, Uji, 2 Kettle Road, Jorhat",
  );
});

test("pays inside a frame", async ({ orderPage, log }) => {
  await orderPage.navigation.gotoThisPage({ params: { id: 9 } });

  log.info("Paying for", orderPage.navigation.params());
  await orderPage.pay("TEA-2048");

  await expect(orderPage.getNestedLocator("main.payment.result")).toHaveText("Paid");
});

test("reads a table by its headers, and follows a row to its route", async ({ ordersPage, orderPage }) => {
  await ordersPage.navigation.gotoThisPage();
  expect(await ordersPage.table.records()).toContainEqual({ Order: "8", Tea: "Assam", Status: "Shipped", Total: "€9" });

  const cell = await ordersPage.table.cell({ Tea: "Oolong" }, "Order");
  await cell.$getByRole("link").click();

  await orderPage.navigation.expectThisPage();
  expect(orderPage.navigation.params()).toEqual({ id: "9" });
});

test("subscribes to the newsletter", async ({ homePage }) => {
  await homePage.navigation.gotoThisPage();
  await homePage.subscribe("tea@shop.test");
  await expect(homePage.getNestedLocator("main.form@newsletter.result")).toHaveText("Saved: tea@shop.test");
});

test("opens the help in a new tab", async ({ page, homePage }) => {
  await homePage.navigation.gotoThisPage();

  const help = await openPopup(page, HelpPage, () => homePage.getNestedLocator("header.nav.link@help").click());

  await help.navigation.expectThisPage();
  await expect(help.getNestedLocator("main.heading")).toHaveText("How to brew");
});
