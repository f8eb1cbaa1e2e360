import { $, $getByRole, $table, WebElement } from "@pomkit/components";
import { locate, locatorTree, onResolve, operandsOf, type Resolution } from "@pomkit/locator-registry/core";
import { errorOf } from "@pomkit/test-support";
import { expect, onTestFinished } from "vitest";
import { idsOf, test } from "./on-page";

class Row extends WebElement {
  readonly price = this.$("b");
  get remove() {
    return this.$("span").$("button").optional();
  }
  get total() {
    return this.price.getText();
  }
}
const cart = $getByRole("region", { name: "Cart" }).with({ rows: new Row("li").many(), note: $("p") });

function published() {
  const all: Resolution[] = [];
  onTestFinished(onResolve((resolution) => all.push(resolution)));
  return all;
}

const namesIn = (chain: Resolution["chain"]) => chain.map(({ name }) => name);
const top = "getByRole('region', { name: 'Cart' })";

test("a tree lists an element and its descendants, and reading it publishes nothing", async ({ page }) => {
  await page.setContent(`<section aria-label="Cart"><li><b id="a"></b><li><b id="b"></b></section>`);
  const all = published();
  const tree = cart[locatorTree]();
  expect(tree.paths()).toEqual([top, "rows", "rows.price", "rows.remove", "note"]);
  expect(namesIn(tree.chain("rows.remove"))).toEqual([top, "rows", "rows.remove via locator('span')", "rows.remove"]);
  expect(tree.chain("rows.remove").map(({ definition }) => definition.many ?? definition.optional)).toEqual([
    undefined,
    true,
    undefined,
    true,
  ]);
  const last = cart.rows.last()[locatorTree]();
  expect([last.paths(), namesIn(last.chain())]).toEqual([
    ["rows", "rows.price", "rows.remove"],
    [top, "rows"],
  ]);
  expect(await idsOf(locate(last.root(), last.chain("rows.price")))).toEqual(["b"]);
  expect(all).toEqual([]);
  expect((await errorOf(() => tree.chain("rows.prize"))).message).toBe(
    'Unknown path "rows.prize". Did you mean "rows.price"?',
  );
});

test("an action, an assertion and locator each publish the chain with the top element's tree", async ({ page }) => {
  const all = published();
  await cart.rows.price.count();
  await cart.first().hasText("a").note.expect().toBeHidden();
  expect(cart.on(page).rows.has(cart.rows.price).$("i").locator).toBeDefined();
  expect(all.map(({ chain }) => namesIn(chain))).toEqual([
    [top, "rows", "rows.price"],
    [top, "note"],
    [top, "rows", "rows.locator('i')"],
  ]);
  expect(all.map(({ tree, root }) => [tree.label, tree.paths().length, root === page])).toEqual(
    Array(3).fill([top, 5, true]),
  );
  expect(operandsOf(all[2]!.chain[1]!.definition)[0]?.operand).toMatchObject({
    from: "match",
    chain: [{ name: "rows.price" }],
  });
});

test("the label is the class, else the description, else the code", () => {
  const elements = [
    new Row("li").describe("x").nth(1).price,
    cart.describe("Basket").note,
    $("a").$("b").first(),
    $table("table"),
  ];
  const labels = elements.map((element) => element[locatorTree]().label);
  expect(labels).toEqual(["Row", "Basket", "locator('a').locator('b')", "locator('table')"]);
});

test("names are unique even where the code repeats", () => {
  const outer = $("a")
    .$("a")
    .describe("x")
    .with({ x: $("a").$("a").$("a") });
  expect(new Set(namesIn(outer.x.$("a").$("a")[locatorTree]().chain())).size).toBe(7);
});

test("recursive getters give a finite tree", () => {
  class Folder extends WebElement {
    readonly label = this.$("b");
    get folders(): Folder {
      return this.$(new Folder("li"));
    }
    get self() {
      return this.first();
    }
  }
  const item = (): WebElement =>
    $("li").with({
      get sub() {
        return item();
      },
    });
  expect(new Folder("ul")[locatorTree]().paths()).toEqual(["Folder", "label", "folders", "folders.label"]);
  expect(item()[locatorTree]().paths()).toEqual(["locator('li')", "sub"]);
});

test("each link knows the line that wrote it", () => {
  const lines = [
    $("a"),
    $getByRole("link"),
    $("a").$("b"),
    $("a").$getByText("b"),
    new Row("li").first(),
    $table("table"),
  ].map((element) => element[locatorTree]().chain().at(-1)?.definition.source?.()?.file);
  expect(lines).toEqual(Array(6).fill(expect.stringMatching(/locator-tree\.test\.ts$/)));
});
