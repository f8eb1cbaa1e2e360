import {
  $,
  $getByAltText,
  $getById,
  $getByLabel,
  $getByPlaceholder,
  $getByRole,
  $getByTestId,
  $getByText,
  $getByTitle,
  usePage,
  WebElement,
} from "@pomkit/components";
import { errorOf } from "@pomkit/test-support";
import { inspect } from "node:util";
import { expect } from "vitest";
import { idsOf, test } from "./on-page";

const controls = (prefix) => `
  <button id="${prefix}role">Go</button> <p id="${prefix}text">Hello</p> <input id="${prefix}label" aria-label="Name">
  <input id="${prefix}placeholder" placeholder="Search"> <img id="${prefix}alt" alt="Logo">
  <i id="${prefix}title" title="Tip"></i> <b id="${prefix}test" data-testid="mark"></b>`;

test("every $getBy function works at top level and inside an element", async ({ page }) => {
  await page.setContent(`${controls("decoy-")}<nav>${controls("")}</nav>`);
  const nav = $("nav");
  const pairs = {
    role: [$getByRole("button", { name: "Go" }), nav.$getByRole("button", { name: "Go" })],
    text: [$getByText("Hello"), nav.$getByText("Hello")],
    label: [$getByLabel("Name"), nav.$getByLabel("Name")],
    placeholder: [$getByPlaceholder("Search"), nav.$getByPlaceholder("Search")],
    alt: [$getByAltText("Logo"), nav.$getByAltText("Logo")],
    title: [$getByTitle("Tip"), nav.$getByTitle("Tip")],
    test: [$getByTestId("mark"), nav.$getByTestId("mark")],
    role$: [$getById(/role$/), nav.$getById(/role$/)],
  } as const;
  for (const [key, [everywhere, inside]] of Object.entries(pairs)) {
    const id = key.replace("$", "");
    expect([await idsOf(everywhere), await idsOf(inside)]).toEqual([[`decoy-${id}`, id], [id]]);
  }
});

const shop = `
  <li><b id="decoy">€0</b></li>
  <section aria-label="Cart"><ul>
    <li>Tea <b id="tea">€4</b><button onclick="this.parentNode.remove()">Remove</button></li>
    <li>Jam <b id="jam">€3</b><button onclick="this.parentNode.remove()">Remove</button></li>
  </ul></section>`;

const cart = $getByRole("region", { name: "Cart" }).with({
  rows: $getByRole("listitem").with({ price: $("b"), remove: $getByRole("button") }),
  get cheapest(): WebElement {
    return this.rows.last().price;
  },
  async empty() {
    while (await this.rows.count()) await this.rows.first().remove.click();
  },
});

test("children, getters and methods follow their element", async ({ page }) => {
  await page.setContent(shop);
  await cart.rows.hasText("Tea").price.expect().toHaveText("€4");
  expect(await idsOf(cart.cheapest)).toEqual(["jam"]);
  await cart.empty();
  expect(await page.locator("li").count()).toBe(1);
});

test("subElements and withMethods add to each other, and a later child replaces an earlier one", async ({ page }) => {
  await page.setContent(shop);
  const list = $("ul")
    .subElements({ price: $("i") })
    .subElements({ price: $("b") })
    .withMethods({
      prices() {
        return this.price.allTextContents();
      },
    });
  expect(await list.prices()).toEqual(["€4", "€3"]);
});

test("on moves a whole chain to a Page, a Frame, a Locator or a FrameLocator", async ({ page, context }) => {
  await page.setContent(`<main>${shop}</main><aside>${shop.replaceAll('id="', 'id="aside-')}</aside><iframe></iframe>`);
  const frame = page.frames()[1]!;
  await frame.setContent(shop.replaceAll('id="', 'id="frame-'));
  const other = await context.newPage();
  await other.setContent(shop.replaceAll('id="', 'id="other-'));
  const roots = [page.locator("aside"), frame, page.frameLocator("iframe"), other];
  const found = await usePage(page, () => Promise.all(roots.map((root) => idsOf(cart.rows.first().on(root).price))));
  expect(found).toEqual([["aside-tea"], ["frame-tea"], ["frame-tea"], ["other-tea"]]);
});

test("$(a).$(b).$(c).with({ d }) is the chain a, b, c, d, also as a child", async ({ page }) => {
  await page.setContent(`
    <b><i><u id="no-a"></u></i></b> <a><i><u id="no-b"></u></i><b><u id="no-c"></u><i><u id="yes"></u></i></b></a>
    <p><a><b><i><u id="nested"></u></i></b></a></p>`);
  const chained = $("a")
    .$("b")
    .$("i")
    .with({ d: $("u") });
  expect(await idsOf(chained.d)).toEqual(["yes", "nested"]);
  expect(await idsOf($("p").with({ chained }).chained.d)).toEqual(["nested"]);
  expect(await idsOf($("p").$(chained).d)).toEqual(["nested"]);
});

test("a named row inside a named table needs both names", async ({ page }) => {
  const table = (name) =>
    `<table aria-label="${name}"><tr id="${name}-ada"><td>Ada<tr id="${name}-bob"><td>Bob</table>`;
  await page.setContent(table("Guests") + table("Staff"));
  const staff = $getByRole("table", { name: "Staff" }).with({ ada: $getByRole("row", { name: "Ada" }) });
  expect(await idsOf(staff.ada)).toEqual(["Staff-ada"]);
});

test("a shared element is unchanged by use, and one child finds its own under each parent", async ({ page }) => {
  await page.setContent(
    `<nav><b id="nav"></b></nav><p><b id="p"></b></p><iframe srcdoc="<b id='framed'></b>"></iframe>`,
  );
  const child = $("b");
  const [nav, p, iframe] = [$("nav"), $("p"), $("iframe")];
  const [one, two] = [nav.with({ child }), p.with({ child })];
  const framed = iframe.contentFrame();
  const outside = framed.owner();
  expect([await idsOf(one.child), await idsOf(two.child), await idsOf(child)]).toEqual([["nav"], ["p"], ["nav", "p"]]);
  expect("child" in nav).toBe(false);
  expect([await idsOf(framed.$("b")), await idsOf(outside.$("b")), await idsOf(iframe.$("b"))]).toEqual([
    ["framed"],
    [],
    [],
  ]);
});

test("a child that was made from its own parent is not nested twice", async ({ page }) => {
  await page.setContent(`<p><b id="one"></b></p><p><b id="two"></b></p>`);
  const p = $("p");
  expect(await idsOf(p.with({ bold: p.$("b") }).last().bold)).toEqual(["two"]);
});

test("nested frames, and nth or a getBy function on a frame, all apply", async ({ page }) => {
  await page.setContent(`<b title="T" id="top"></b><iframe></iframe><iframe title="Outer" id="outer"></iframe>`);
  await page.frames()[1]!.setContent(`<b title="T" id="first"></b>`);
  await page
    .frames()[2]!
    .setContent(`<b title="T" id="second"></b><iframe srcdoc="<b title='T' id='deep'></b>"></iframe>`);
  const frames = $("iframe")
    .contentFrame()
    .with({
      inner: $("iframe")
        .contentFrame()
        .with({ tip: $getByTitle("T") }),
    });
  expect(await idsOf(frames.nth(1).$getByTitle("T"))).toEqual(["second"]);
  expect(await idsOf(frames.first().$getByTitle("T"))).toEqual(["first"]);
  expect(await idsOf(frames.nth(1).inner.tip)).toEqual(["deep"]);
  expect(await idsOf($getByTitle("Outer").contentFrame().$("b"))).toEqual(["second"]);
  expect(await idsOf(frames.last().owner())).toEqual(["outer"]);
});

test("parent is the component as it was refined, so a method can reach a sibling", async ({ page }) => {
  await page.setContent(`<p><b id="b1"></b><i><u></u></i></p><p><b id="b2"></b><i><u></u></i></p>`);
  const line = $("p").with({
    bold: $("b"),
    mark: $("i")
      .$("u")
      .withMethods({
        sibling() {
          return this.parent<{ bold: WebElement }>().bold;
        },
      }),
  });
  expect(await idsOf(line.nth(1).mark.sibling())).toEqual(["b2"]);
  expect(line.bold.parent()).toBe(line);
  expect(line.parent()).toBeUndefined();
});

test("a portal child starts again from the page", async ({ page }) => {
  await page.setContent(`<nav></nav><dialog open><b id="ok"></b></dialog><b></b>`);
  expect(
    await idsOf(
      $("nav").with({
        dialog: $("dialog")
          .portal()
          .with({ ok: $("b") }),
      }).dialog.ok,
    ),
  ).toEqual(["ok"]);
});

test("an element made from a Locator uses that Locator's page, and cannot be moved to another", async ({
  page,
  context,
}) => {
  await page.setContent(shop);
  const list = $(page.locator("ul")).with({ prices: $("b") });
  const other = await context.newPage();
  expect(await idsOf(list.prices)).toEqual(["tea", "jam"]);
  expect((await errorOf(() => list.on(other).count())).message).toContain("made from a Locator of another page");
});

test("a child may be called name, title or description", async ({ page }) => {
  await page.setContent(`<p><b id="n"></b><i id="t"></i><u id="d"></u></p>`);
  const card = $("p").with({ name: $("b"), title: $("i"), description: $("u") });
  expect(await Promise.all([card.name, card.title, card.description].map(idsOf))).toEqual([["n"], ["t"], ["d"]]);
  expect(Object.keys(card.first())).toEqual(["name", "title", "description"]);
});

test.for(["click", "nth", "locator", "$getByRole", "then", "toString", "timeout"])(
  "a child called %s is refused where it is defined",
  async (name) => {
    expect(await errorOf(() => $("p").with({ [name]: $("b") }))).toMatchObject({
      code: "POMKIT_RESERVED_NAME",
      message: `"locator('p')" cannot have a member called "${name}": every element has one. Choose another name.`,
    });
  },
);

test("an element returned from an async function is returned as it is", async ({ page }) => {
  await page.setContent(shop);
  const row = cart.rows.first();
  expect(await (async () => row)()).toBe(row);
});

test("locator and _ are Playwright's Locator, named by the property path", async ({ page }) => {
  await page.setContent(shop);
  const { price } = cart.rows.nth(1);
  expect([price.locator.description(), String(price._), String(price)]).toEqual([
    "rows.price",
    "rows.price",
    "rows.price",
  ]);
  expect(await price._.and(page.locator("#jam")).count()).toBe(1);
  expect(price.describe("The price").locator.description()).toBe("The price");
  expect(String($("li").first().locator)).toBe("locator('li').first()");
  expect(inspect(price)).toBe("WebElement<rows.price>");
});

test("getText is the text content, and empty for an empty element", async ({ page }) => {
  await page.setContent(`<p></p><b>Hi <i>there</i></b>`);
  expect([await $("p").getText(), await $("b").getText()]).toEqual(["", "Hi there"]);
});

test.for<[string, () => unknown]>([
  ["An element takes a selector or a Locator, but got undefined.", () => $(undefined as never)],
  ['An element takes a selector or a Locator, but got "".', () => new WebElement("")],
  ["hasText() takes a string or a RegExp, but got undefined.", () => $("p").hasText(undefined as never)],
  ["has() takes a selector, an element or a Locator, but got null.", () => $("p").has(null as never)],
  ["filter({ hasText }) takes a string or a RegExp, but got 4.", () => $("p").filter({ hasText: 4 as never })],
  ['nth() takes a whole number, "first" or "last", but got 1.5.', () => $("p").nth(1.5)],
  ["on() takes a Page, a Frame, a Locator or a FrameLocator, but got undefined.", () => $("p").on(undefined as never)],
  ['with({ bold }) takes an element, a method or a getter, but got "b".', () => $("p").with({ bold: "b" })],
  [
    'clone() takes { selector, hasLocator, hasNotLocator, hasText, hasNotText, nth }, not "text".',
    () => $("p").clone({ text: "a" } as never),
  ],
])("bad input is refused: %s", async ([message, call]) => {
  const error = await errorOf(call);
  expect([error.code, error.message.slice(0, message.length)]).toEqual(["POMKIT_INVALID_ARGUMENT", message]);
});
