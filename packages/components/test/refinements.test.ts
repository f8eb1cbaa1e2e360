import type { Locator } from "@playwright/test";
import { $, $getByRole, type WebElement } from "@pomkit/components";
import { errorOf } from "@pomkit/test-support";
import fc from "fast-check";
import { expect } from "vitest";
import { idsOf, test } from "./on-page";

const list = `
  <li id="decoy">a b <button>Edit</button><u></u></li><p id="decoy-p"></p>
  <ul>
    <li id="a">a <u></u></li> <li id="ab" title="T">a b <button>Edit</button></li>
    <li id="b">b <button>Drop</button></li> <li id="x" hidden>x</li> <p id="p"></p>
  </ul>`;
const items = $("ul").$("li");

test.for<[string, WebElement, string[]]>([
  ["two hasText", items.hasText("a").hasText("b"), ["ab"]],
  ["nth, then a filter that holds", items.nth(1).filter({ hasText: "a" }), ["ab"]],
  ["nth, then a filter that does not", items.nth(1).filter({ has: "u" }), []],
  ["nth, then first", items.nth(1).first(), ["ab"]],
  ["hasNot, then nth", items.hasNot("u").nth(0), ["ab"]],
  ["hasNotText, then clone", items.hasNotText("x").clone(), ["a", "ab", "b"]],
  ["a filter on a role", $("ul").$getByRole("listitem").filter({ hasText: /^b/ }), ["b"]],
  ["has with a role and a name", items.has($getByRole("button", { name: "Drop" })), ["b"]],
  ["all four filters at once", items.filter({ has: "button", hasNot: "u", hasText: "b", hasNotText: "Drop" }), ["ab"]],
  ["filters given to $", $("li", { has: $("u"), hasText: "b" }), ["decoy"]],
  ["visible", items.visible().last(), ["b"]],
  ["and with a selector", items.and("[title]"), ["ab"]],
  ["and with an element", items.and($getByRole("listitem")), ["a", "ab", "b"]],
  ["or stays inside the parent", items.first().or($("p")), ["a", "p"]],
  ["clone with a selector keeps the filters", $("p").hasText("a").hasNotText("Edit").clone({ selector: "li" }), ["a"]],
  ["clone replaces a text in its place", items.hasText("a").first().clone({ hasText: "b" }), ["ab"]],
  ["clone replaces a text given to $", $("li", { hasText: "a" }).clone({ hasText: "Drop" }), ["b"]],
  [
    "clone replaces one key of a filter",
    items.filter({ hasText: "b", has: "u" }).clone({ hasLocator: "button" }),
    ["ab", "b"],
  ],
  ["clone replaces an index", items.nth(0).clone({ nth: 2 }), ["b"]],
  ["clone adds what was not there", items.clone({ hasNotLocator: "u", hasNotText: "a", nth: 0 }), ["b"]],
])("%s", async ([, element, ids], { page }) => {
  await page.setContent(list);
  expect(await idsOf(element)).toEqual(ids);
});

const menu = $("ul").with({ rows: $("li").with({ button: $("button"), mark: $("u") }), note: $("p") });

test("has looks for a child of the same tree inside each match", async ({ page }) => {
  await page.setContent(list);
  const { rows } = menu;
  expect(await idsOf(rows.has(rows.button.hasText("Drop")))).toEqual(["b"]);
  expect(await idsOf(rows.hasText("a").hasNot(rows.button))).toEqual(["a"]);
  expect(await idsOf(rows.has(rows.button.or(rows.mark)))).toEqual(["a", "ab", "b"]);
  expect(await idsOf(rows.has(page.getByText("Edit")))).toEqual(["ab"]);
});

test("has refuses to drop a refinement of its operand's ancestor", async ({ page }) => {
  await page.setContent(list);
  expect((await errorOf(() => menu.rows.has(menu.rows.last().button).count())).message).toBe(
    'has() and hasNot() look for "rows.button" inside each match, so the last() on its ancestor "rows" cannot apply. ' +
      "Put it on the element that you are filtering.",
  );
});

test("or keeps the chain of an element that is from a tree or bound with on", async ({ page, context }) => {
  await page.setContent(list);
  const mark = $("#a").$("i");
  expect(await idsOf(mark.or(menu.note))).toEqual(["p"]);
  expect(await idsOf(mark.or($("p").on(page)))).toEqual(["decoy-p", "p"]);
  const other = await context.newPage();
  await other.setContent(`<ul><p id="other"></p></ul>`);
  expect(await idsOf(menu.rows.or(menu.note).on(other))).toEqual(["other"]);
  expect((await errorOf(() => mark.on(page).or(menu.note.on(other)).count())).code).toBe("POMKIT_INVALID_LOCATOR");
});

test("operands move with a child that is nested", async ({ page }) => {
  const box = (id) => `<div><b id="${id}-b"></b><i id="${id}-i"></i></div>`;
  await page.setContent(`${box("decoy")}<nav>${box("nav")}</nav>`);
  const div = $("div");
  expect(await idsOf($("nav").with({ either: div.$("b").or(div.$("i")) }).either)).toEqual(["nav-b", "nav-i"]);
});

function tree(id: string, depth: number): string {
  const children = [0, 1, 2].map((index) => (depth > 0 ? tree(`${id}${index}`, depth - 1) : "")).join("");
  const seed = parseInt(id, 3) + id.length;
  return `<div id="n${id}" role="group" class="${["p", "q", "p q"][seed % 3]}" title="${seed % 2 ? "odd" : "even"}">w${seed % 5} ${children}</div>`;
}

type Scope = Pick<Locator, "locator" | "getByRole" | "getByTitle">;
type Refinement = [
  string,
  (element: WebElement) => WebElement,
  (locator: Locator, parent: Scope, page: Scope) => Locator,
];

const finders: [string, WebElement, (scope: Scope) => Locator][] = [
  ["div", $("div"), (scope) => scope.locator("div")],
  [".p", $(".p"), (scope) => scope.locator(".p")],
  ["group", $getByRole("group"), (scope) => scope.getByRole("group")],
  ["[title=odd]", $("[title=odd]"), (scope) => scope.getByTitle("odd")],
];
const refinements: Refinement[] = [
  ["first", (e) => e.first(), (l) => l.first()],
  ["last", (e) => e.last(), (l) => l.last()],
  ["nth(1)", (e) => e.nth(1), (l) => l.nth(1)],
  ["clone", (e) => e.clone(), (l) => l],
  ["hasText", (e) => e.hasText("w1"), (l) => l.filter({ hasText: "w1" })],
  ["hasNotText", (e) => e.hasNotText(/^w2/), (l) => l.filter({ hasNotText: /^w2/ })],
  ["has", (e) => e.has(".q"), (l, _, page) => l.filter({ has: page.locator(".q") })],
  ["hasNot", (e) => e.hasNot($(".p").$(".q")), (l, _, page) => l.filter({ hasNot: page.locator(".p").locator(".q") })],
  ["and", (e) => e.and(".p"), (l, parent) => l.and(parent.locator(".p"))],
  ["or", (e) => e.or($(".q").last()), (l, parent) => l.or(parent.locator(".q").last())],
];

test.for(["page", "frame"])(
  "random refinements in a %s select what the chain written by hand does",
  async (where, { page }) => {
    const markup = [0, 1, 2].map((index) => tree(`${index}`, 3)).join("");
    await page.setContent(`${markup}<iframe></iframe>`);
    await page.frames()[1]!.setContent(markup.replaceAll('id="', 'id="framed-'));
    const steps = fc.array(fc.constantFrom(...refinements), { maxLength: 2 });
    // Each level is refined where it is defined, and again where it is used.
    const level = fc.record({ finder: fc.constantFrom(...finders), defined: steps, used: steps });
    let nonEmpty = 0;
    await fc.assert(
      fc.asyncProperty(fc.array(level, { minLength: 1, maxLength: 3 }), async (levels) => {
        const apply = (element: WebElement, all: Refinement[]) => all.reduce((at, [, refine]) => refine(at), element);
        const top = levels.reduceRight<WebElement | undefined>((child, { finder, defined }) => {
          return apply(child ? finder[1].with({ child }) : finder[1], defined);
        }, undefined)!;
        let element: any = { child: where === "page" ? top : $("iframe").contentFrame().$(top) };
        let scope: Scope = where === "page" ? page : page.frameLocator("iframe");
        for (const { finder, defined, used } of levels) {
          const parent: Scope = scope;
          element = apply(element.child, used);
          scope = [...defined, ...used].reduce((at, [, , refine]) => refine(at, parent, page), finder[2](parent));
        }
        const expected = await idsOf(scope as Locator);
        if (expected.length > 0) nonEmpty++;
        expect(await idsOf(element)).toEqual(expected);
      }),
      { seed: 20261, numRuns: 150 },
    );
    expect(nonEmpty).toBeGreaterThan(50);
  },
);
