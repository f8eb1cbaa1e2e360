// This line used to import from "@playwright/test". Nothing else has changed.
import { test } from "pomkit";
import { rewordOrderPage } from "../reworded";
import { OrderPage } from "./order-page";

test("plain classes: fills in the billing street", async ({ page }) => {
  test.fail(true, "The page was changed on purpose.");
  await rewordOrderPage(page, "Addresses", "Delivery details");
  const orderPage = new OrderPage(page);
  await orderPage.goto(7);
  await orderPage.street.fill("2 Kettle Road");
});
