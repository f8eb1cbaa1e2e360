import { audit } from "pomkit";
import { expect, test } from "../tests/fixtures";
import { rewordOrderPage } from "./reworded";

test.beforeEach(async ({ page, orderPage }) => {
  await rewordOrderPage(page, ">Billing<", ">Invoice address<");
  await orderPage.navigation.gotoThisPage({ params: { id: 7 } });
});

test("fills in the billing address", async ({ orderPage }) => {
  test.fail(true, "The page was changed on purpose.");
  await orderPage.fillAddress("billing", "2 Kettle Road", "Jorhat");
});

test("audits the whole page", async ({ page, orderPage }) => {
  await page.setViewportSize({ width: 900, height: 700 });
  await orderPage.getNestedLocator("main.payment.button@pay").waitFor();

  const result = await audit(orderPage, { screenshot: "test-results/audit.png" });

  console.log(result);
  expect(result.entries.filter(({ status }) => status === "missing")).toMatchObject([{ path: "main.form.billing" }]);
});
