import { createRegistryWithAccessors } from "@pomkit/locator-registry";
import { errorOf, sharedPageTest as base, warningsOf } from "@pomkit/test-support";
import { expect } from "vitest";

type Paths = "list" | "list.item" | "list.item.action.buy" | "sale";
const BUY = "list.item.action.buy";

const test = base.extend("shop", async ({ page }) => {
  await page.setContent(`<li><button>Buy decoy</button></li><ul>
    <li><button>Buy tea</button><a href="#">About tea</a></li>
    <li><b>sale</b><button>Buy milk</button><button>Save milk</button></li></ul>`);
  const shop = createRegistryWithAccessors<Paths>(page);
  shop.add("list").locator("ul");
  shop.add("list.item").getByRole("listitem").first();
  shop.add(BUY).getByRole("button", { name: "Buy" });
  shop.add("sale").locator("b");
  return { ...shop, query: () => shop.getLocatorSchema(BUY).clearSteps("list.item") };
});

const texts = (query) => query.getNestedLocator().allTextContents();

test("steps go on the named link, or on the last, and never on the registry", async ({ shop }) => {
  expect(await texts(shop.query())).toEqual(["Buy tea", "Buy milk"]);
  expect(await texts(shop.query().filter("list.item", { has: "sale" }))).toEqual(["Buy milk"]);
  expect(await texts(shop.query().filter({ hasText: "tea" }))).toEqual(["Buy tea"]);
  expect(await texts(shop.query().nth("list.item", "last"))).toEqual(["Buy milk"]);
  expect(await texts(shop.query().nth(1))).toEqual(["Buy milk"]);
  expect(await shop.getNestedLocator(BUY).allTextContents()).toEqual(["Buy tea"]);
});

test("clearSteps keeps the strategy's options", async ({ shop }) => {
  expect(await texts(shop.query().nth(0).clearSteps())).toEqual(["Buy tea", "Buy milk"]);
});

test("update merges options, removes undefined ones and keeps steps", async ({ shop }) => {
  expect(await texts(shop.query().update().getByRole({ name: "Save" }))).toEqual(["Save milk"]);
  expect(await texts(shop.query().update().getByRole({ exact: true }))).toEqual([]);
  expect(await texts(shop.query().update().getByRole("button"))).toEqual(["Buy tea", "Buy milk"]);
  expect(await texts(shop.query().update().getByRole("link", { name: undefined }))).toEqual(["About tea"]);
  expect(await texts(shop.query().nth("last").update().getByRole(undefined, { name: /milk/ }))).toEqual(["Save milk"]);
});

test("update to another strategy needs its first argument", async ({ shop }) => {
  expect(await texts(shop.query().update().getByText(/About/))).toEqual(["About tea"]);
  expect(() => shop.query().update().getByText({ exact: true })).toThrow(
    "A change from getByRole() to getByText() takes a string or a RegExp, but got { exact: true }.",
  );
});

test("replace drops the old options and keeps steps", async ({ shop }) => {
  expect(await texts(shop.query().nth("last").replace().getByRole("button"))).toEqual(["Save milk"]);
  expect(await texts(shop.query().replace("list").locator("body"))).toEqual(["Buy decoy", "Buy tea", "Buy milk"]);
});

test("a removed link is skipped, and a removed last link throws until it is brought back", async ({ shop }) => {
  expect(await texts(shop.query().remove("list"))).toEqual(["Buy decoy", "Buy tea", "Buy milk"]);
  const query = shop.query().remove();
  expect((await errorOf(() => query.getNestedLocator())).code).toBe("POMKIT_LINK_REMOVED");
  expect(() => query.getLocator()).toThrow("Bring it back with update() or replace().");
  expect(await texts(query.clone().update().getByRole())).toEqual(["Buy tea", "Buy milk"]);
  expect(() => query.clone().getLocator()).toThrow("is removed");
  expect(await texts(query.replace().locator("a"))).toEqual(["About tea"]);
});

test("methods change the query itself, and clone branches it", async ({ shop }) => {
  const query = shop.query();
  const branch = query.clone().nth(0);
  expect(query.nth(1)).toBe(query);
  expect([await texts(query), await texts(branch)]).toEqual([["Buy milk"], ["Buy tea"]]);
});

test("getLocator is the last link alone, and describe names it", async ({ shop }) => {
  const locator = shop.query().describe("Any buy button").getLocator();
  expect([await locator.count(), locator.description()]).toEqual([3, "Any buy button"]);
});

test("a query may filter by the path that it copied", async ({ shop }) => {
  const query = shop.getLocatorSchema("sale").replace().locator("li").filter({ has: "sale" });
  expect(await query.getLocator().locator("button").count()).toBe(2);
});

test("a sub-path that is not a link lists the links", ({ shop }) => {
  const message =
    '"list.item.action" is not a link of this query. Its links are "list", "list.item", "list.item.action.buy".';
  const query: any = shop.query();
  for (const method of ["clearSteps", "update", "replace", "remove"])
    expect(() => query[method]("list.item.action")).toThrow(message);
  expect(() => query.nth("list.item.action", 0)).toThrow(message);
  expect(() => query.filter("list")).toThrow('filter() takes an options object, but got "list".');
});

test("skip leaves an ancestor out, and unskip brings it back with its steps", async ({ shop }) => {
  const query = shop.getLocatorSchema(BUY).skip("list.item");
  expect(await texts(query)).toEqual(["Buy tea", "Buy milk"]);
  expect(await texts(query.skip("list"))).toEqual(["Buy decoy", "Buy tea", "Buy milk"]);
  expect(await texts(query.unskip("list").unskip("list.item"))).toEqual(["Buy tea"]);
  expect((await errorOf(() => query.unskip("sale" as never))).code).toBe("POMKIT_UNKNOWN_PATH");
});

test("null in an update removes one option, or all of them", async ({ shop }) => {
  const all = ["Buy tea", "Buy milk", "Save milk"];
  expect(await texts(shop.query().update().getByRole({ name: null }))).toEqual(all);
  expect(await texts(shop.query().update().getByRole("button", null))).toEqual(all);
  expect(await texts(shop.query().update().getByRole(null))).toEqual(all);
  expect(await texts(shop.query().update().getByRole("button", undefined))).toEqual(["Buy tea", "Buy milk"]);
  expect(await texts(shop.query().update().getByRole({ pressed: null }))).toEqual(["Buy tea", "Buy milk"]);
  expect(await texts(shop.query().update().locator("a", { has: null }))).toEqual(["About tea"]);
  expect(
    (
      await errorOf(() =>
        shop
          .query()
          .update()
          .getByTestId(null as never),
      )
    ).code,
  ).toBe("POMKIT_INVALID_ARGUMENT");
});

test("visible() is a step of paths, seeds and queries", async ({ page }) => {
  await page.setContent("<p hidden>hidden</p><p>shown</p>");
  const { add, registry, getLocatorSchema } = createRegistryWithAccessors(page);
  add("path").locator("p").visible().first();
  add("seed", { reuse: registry.createReusable.locator("p").visible() });
  add("all").locator("p");
  for (const query of [getLocatorSchema("path"), getLocatorSchema("seed"), getLocatorSchema("all").visible()])
    expect(await texts(query)).toEqual(["shown"]);
});

test("an option that would be ignored gets one warning, which names the nearest", async ({ page }) => {
  const warnings = await warningsOf(() => {
    const { add } = createRegistryWithAccessors(page, { strictChain: true } as never);
    for (const path of ["a", "b"]) add(path).getByRole("button", { nmae: "Buy" } as never);
    add("c")
      .getByText("Buy", { exact: true })
      .filter({ text: "tea" } as never);
  });
  expect(warnings).toEqual([
    expect.stringMatching(/"strictChain". The nearest is "strictChains"/),
    expect.stringMatching(/^getByRole\(\) does not know the option "nmae". The nearest is "name"/),
    expect.stringMatching(/"text". The nearest is "hasText"/),
  ]);
});
