import { createRegistryWithAccessors } from "@pomkit/locator-registry";
import { errorOf, sharedPageTest as test } from "@pomkit/test-support";
import { expect } from "vitest";

test.for([
  "user.name",
  "a:b",
  "1st",
  ":r1:",
  "items[0]",
  'say "hi"',
  "a\\b",
  "a >> b",
  "it's",
  "line\nbreak",
  "名前",
  "plain",
])("getById(%j) finds exactly that element", async (id, { page }) => {
  await page.setContent(`<i id="user" class="name">decoy</i><i id="items">decoy</i><b>target</b>`);
  await page.locator("b").evaluate((element, value) => (element.id = value), id);
  const { add, getLocator } = createRegistryWithAccessors(page);
  for (const [index, written] of [id, `#${id}`, `id=${id}`].entries()) {
    add(`p${index}`).getById(written);
    expect(await getLocator(`p${index}`).allTextContents()).toEqual(["target"]);
  }
});

test("a plain id resolves as #id", ({ page }) => {
  const { add, getLocator } = createRegistryWithAccessors(page);
  add("main").getById("content").describe("");
  expect(getLocator("main").toString()).toBe("locator('#content')");
});

test.for([
  /^row-\d+$/,
  /PANEL/i,
  /PANEL/,
  /^row/g,
  /row/y,
  /"/,
  /it's/u,
  /a>>b/,
  /\//,
  /[\]/]/,
  /^\p{Lo}+$/u,
  /(?<n>>)/,
  /\\"/,
  /^$|^a/,
])("getById(%s) matches as that regular expression does", async (pattern, { page }) => {
  const ids = ["row-1", "row-22", "row-x", "arrow-1", "side-panel", 'say "hi"', "it's", "a>>b", "a/b", "名前", 'q\\"'];
  await page.evaluate(
    (all) => document.body.append(...all.map((id) => Object.assign(document.createElement("p"), { id }))),
    ids,
  );
  const { add, getNestedLocator } = createRegistryWithAccessors(page);
  add("match").getById(pattern).filter({ hasNotText: "'" });
  const found = await getNestedLocator("match").evaluateAll((all) => all.map(({ id }) => id));
  expect(found).toEqual(ids.filter((id) => new RegExp(pattern).test(id)));
});

test.for([
  'article:has-text("Play")',
  '#nav :text("Home")',
  '#nav :text-is("Home")',
  '#nav :text-matches("ho?me", "i")',
  "css=button:visible",
  "article:has(b)",
  'input:right-of(:text("Password"))',
  ':nth-match(:text("Buy"), 2)',
  "xpath=//button",
  "//html/body",
  "b >> ..",
  "b >> xpath=..",
  "text=Log in",
  'text="Log in"',
  "text=/Log\\s*in/i",
  '"Log in"',
  "id=nav",
  "data-testid=pw",
  'css=[data-testid="pw"]:enabled',
  "button >> nth=-1",
  "button >> visible=true",
  "css=article >> text=Hello",
  "*css=article >> text=Hello",
  'text="some >> text"',
  "article, nav",
])("the selector %s passes through unchanged", async (selector, { page }) => {
  await page.setContent(`<nav id="nav"><a>Home</a></nav><article>Play <b>Hello</b></article><p>some >> text</p>
    <span>Password</span><input data-testid="pw"><button>Buy</button><button hidden>Buy</button><button>Log in</button>`);
  const { add, getNestedLocator } = createRegistryWithAccessors(page);
  add("it").locator(selector);
  const html = (locator) => locator.evaluateAll((all) => all.map((element) => element.outerHTML));
  const byHand = await html(page.locator(selector));
  expect(byHand).not.toEqual([]);
  expect(await html(getNestedLocator("it"))).toEqual(byHand);
});

test("a path in has or hasNot is its last link alone, and may be registered later", async ({ page }) => {
  await page.setContent("<ul><li>Tea <b>new</b></li><li>Milk</li></ul>");
  const { add, getNestedLocator } = createRegistryWithAccessors(page);
  add("list").locator("ul");
  add("list.new").locator("li").filter({ has: "list.row.badge" });
  add("list.old").locator("li").filter({ hasNot: "list.row.badge" });
  add("list.byLocator").locator("li", { has: page.locator("b") });
  expect(() => getNestedLocator("list.new")).toThrow('Unknown path "list.row.badge", used by "list.new".');
  add("list.row.badge").locator("b").or("list.row.flag");
  add("list.row.flag").locator("i");
  expect(await getNestedLocator("list.new").textContent()).toBe("Tea new");
  expect(await getNestedLocator("list.old").textContent()).toBe("Milk");
  expect(await getNestedLocator("list.byLocator").textContent()).toBe("Tea new");
});

test("a path in and or or keeps its scope", async ({ page }) => {
  await page.setContent(`<i class="x">decoy</i><main><b class="x">one</b><b>two</b><i>three</i></main>`);
  const { add, getNestedLocator } = createRegistryWithAccessors(page);
  add("main").locator("main");
  add("main.italic").locator("i");
  add("marked").locator(".x");
  add("main.either").locator("b").or("main.italic");
  add("main.both").locator("b").and("marked");
  expect(await getNestedLocator("main.either").allTextContents()).toEqual(["one", "two", "three"]);
  expect(await getNestedLocator("main.both").allTextContents()).toEqual(["one"]);
});

test("changing an options object after add changes nothing", async ({ page }) => {
  await page.setContent("<button>Save draft</button><button>Delete</button>");
  const { add, getLocator } = createRegistryWithAccessors(page);
  const options = { name: "Save" };
  const filter = { hasText: "draft" };
  add("save").getByRole("button", options).filter(filter);
  options.name = filter.hasText = "Delete";
  expect(await getLocator("save").textContent()).toBe("Save draft");
});

test("the description is the path, the last link's own, or none", ({ page }) => {
  const { add, getNestedLocator } = createRegistryWithAccessors(page);
  add("main").locator("main").describe("Content");
  add("main.title").locator("h1");
  add("main.text").locator("p").describe("");
  const descriptions = ["main", "main.title", "main.text"].map((path) => getNestedLocator(path).description());
  expect(descriptions).toEqual(["Content", "main.title", null]);
});

test("every resolve is a fresh Locator, and sees steps added since", async ({ page }) => {
  await page.setContent("<p>a</p><p>b</p>");
  const { add, getNestedLocator } = createRegistryWithAccessors(page);
  const text = add("text").locator("p").describe("");
  expect(getNestedLocator("text")).not.toBe(getNestedLocator("text"));
  text.last();
  expect(await getNestedLocator("text").textContent()).toBe("b");
});

test.for<[string, (add, page) => unknown]>([
  ["getByText() takes a string or a RegExp, but got undefined.", (add) => add("a").getByText(undefined)],
  ['getById() takes an id or a RegExp, but got "#".', (add) => add("a").getById("#")],
  ['locator() takes a selector or a Locator, but got "".', (add) => add("a").locator("")],
  ['getByRole() takes an options object, but got "Save".', (add) => add("a").getByRole("button", "Save")],
  ["filter({ has }) takes a Locator or a path, but got null.", (add) => add("a").locator("p").filter({ has: null })],
  [
    "filter({ hasNot }) takes a Locator or a path, but got { role: 'link' }.",
    (add) =>
      add("a")
        .locator("p")
        .filter({ hasNot: { role: "link" } }),
  ],
  [
    "filter({ has }) takes a Locator or a path",
    (add, page) =>
      add("a")
        .locator("p")
        .filter({ has: page.frameLocator("iframe") }),
  ],
  ["filter() takes an options object", (add, page) => add("a").locator("p").filter(page.locator("b"))],
  ["or() takes a Locator or a path, but got 1.", (add) => add("a").locator("p").or(1)],
  ['nth() takes a whole number, "first" or "last", but got 1.5.', (add) => add("a").locator("p").nth(1.5)],
  ["describe() takes a string, but got undefined.", (add) => add("a").locator("p").describe()],
])("bad argument: %s", async ([message, register], { page }) => {
  const error = await errorOf(() => register(createRegistryWithAccessors(page).add, page));
  expect(error).toMatchObject({ code: "POMKIT_INVALID_ARGUMENT", message: expect.stringContaining(message) });
});

test("a path takes exactly one strategy, before any step", ({ page }) => {
  const add: any = createRegistryWithAccessors(page).add;
  expect(() => add("a").locator("p").getByText("x")).toThrow('"a" already uses locator(). A path takes one strategy');
  expect(() => add("b").first()).toThrow('add("b") has no strategy');
});

test("Playwright's refusal names the link and is kept as the cause", async ({ page, context }) => {
  const { add, getLocator } = createRegistryWithAccessors(page);
  add("row")
    .locator("tr")
    .filter({ has: (await context.newPage()).locator("b") });
  expect(await errorOf(() => getLocator("row"))).toMatchObject({
    code: "POMKIT_INVALID_LOCATOR",
    message: expect.stringContaining('Cannot build the locator of "row"'),
    cause: { message: expect.stringContaining("same frame") },
  });
});
