import { test } from "pomkit";
import { filters, products, stock } from "./pages/stock.js";

test.beforeEach(({ goto }) => goto("/stock"));

test("a product is restocked", async () => {
  const matcha = products.hasText("Matcha");
  await matcha.restock.click();
  await matcha.quantity.expect().toHaveText("13");
});

test("a product is archived", async () => {
  await products.hasText("Oolong").archive.click();
  await products.product.expect().toHaveText(["Sencha", "Matcha"]);
});

test("the counts are reset", async () => {
  await stock.reset.click();
  await stock.total.expect().toHaveText("0 in stock");
});

test("another warehouse is shown", async () => {
  await filters.warehouse.selectOption("Porto");
  await stock.heading.expect().toHaveText("Stock in Porto");
});

test("only low stock is listed", async () => {
  await filters.showLowStock();
  await products.product.expect().toHaveText(["Matcha"]);
});
