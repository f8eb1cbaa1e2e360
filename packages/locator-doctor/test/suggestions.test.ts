import { diagnose } from "@pomkit/locator-doctor";
import { sharedPageTest as test } from "@pomkit/test-support";
import { expect } from "vitest";
import { registryOn } from "./login-page";

const button = (name) => (l) => l.getByRole("button", { name });

test.for<[string, string, Record<string, (l) => unknown>, string[]]>([
  [
    "reworded",
    "<button>Cancel</button><button>Save draft</button><button>Print</button>",
    { it: button("Save changes") },
    ["getByRole('button', { name: 'Save draft' })"],
  ],
  [
    "translated, keeping its id",
    "<button>Avbryt</button><button id=save>Lagre</button>",
    { it: button("Save") },
    ["getByRole('button', { name: 'Lagre' })"],
  ],
  [
    "translated, and the only one that no path claims",
    "<button>Cancel</button><button>Lagre</button>",
    { it: button("Save"), cancel: button("Cancel") },
    ["getByRole('button', { name: 'Lagre' })"],
  ],
  [
    "given another role",
    "<h2>Save</h2><a href=#>Save</a>",
    { it: button("Save") },
    ["getByRole('link', { name: 'Save' })"],
  ],
  [
    "a part of another name",
    "<button>Store</button><button>Store all</button>",
    { it: button("Stores"), all: button("Store all") },
    ["getByRole('button', { name: 'Store', exact: true })"],
  ],
  [
    "relabelled",
    "<label>E-mail address <input></label><label>Name <input></label>",
    { it: (l) => l.getByLabel("Email address") },
    ["getByLabel('E-mail address')"],
  ],
  [
    "a new test id",
    "<p data-testid=cart-sum></p><p data-testid=user></p>",
    { it: (l) => l.getByTestId("cart-total") },
    ["getByTestId('cart-sum')"],
  ],
  [
    "a new id",
    "<p id=todoCount></p><p id=other></p>",
    { it: (l) => l.getById("todo-count") },
    ["getById('todoCount')"],
  ],
  [
    "inside a shadow root",
    "<p><template shadowrootmode=open><button>Save draft</button></template></p>",
    { it: button("Save changes") },
    ["getByRole('button', { name: 'Save draft' })"],
  ],
  [
    "a name that is not code",
    `<button>Save');\u001b[2J it</button>`,
    { it: button("Save it") },
    ["getByRole('button', { name: 'Save\\');\\u001b[2J it' })"],
  ],
  [
    "given a related role",
    "<input type=checkbox role=switch>",
    { it: (l) => l.getByRole("checkbox") },
    ["getByRole('switch')"],
  ],
  [
    "a removed field, in a form with a like label",
    "<form aria-label=Voucher><button>Pay</button></form>",
    { it: (l) => l.getByLabel("Voucher code") },
    [],
  ],
  [
    "the same name in another attribute",
    `<button aria-label="Italic"></button><button aria-label="Bold"></button>`,
    { it: (l) => l.getByTitle("Bold") },
    ["getByRole('button', { name: 'Bold' })"],
  ],
  ["a lost role", "<form><input></form>", { it: (l) => l.getByRole("form") }, ["locator('form')"]],
  [
    "a card, and not its heading",
    ["Files", "Folders", "Links"].map((name) => `<div class=tile><h3>${name}</h3><p>12 items</p></div>`).join(""),
    { it: (l) => l.locator(".card").filter({ hasText: "Folders" }) },
    ["locator('.tile').filter({ hasText: 'Folders' })"],
  ],
  [
    "a container whose children are lost too",
    `<div class=promo><button>Join now</button></div><div class=checkout><label>Card number <input></label><button>Pay now</button></div>`,
    { it: (l) => l.locator(".payment"), "it.card": (l) => l.getByLabel("Card no."), "it.pay": button("Pay today") },
    ["locator('.checkout')"],
  ],
  [
    "a removed container, though a like word turns up in another",
    "<ul id=filters><li><button>Clear done</button></li></ul>",
    {
      it: (l) => l.getById("todo-list"),
      "it.tick": (l) => l.getByRole("checkbox"),
      "it.drop": (l) => l.locator(".destroy"),
    },
    [],
  ],
  [
    "a button, and not the field of the same name",
    `<input aria-label=Search><button class=find-it aria-label="Start the search"></button><button>Help</button>`,
    { it: (l) => l.locator("button.search") },
    ["getByRole('button', { name: 'Start the search' })"],
  ],
  ["a removed button, beside the field of its name", "<input aria-label=Search>", { it: button("Search") }, []],
  [
    "a link that became plain text",
    "<span>Pricing</span><a href=/jobs>Careers</a>",
    { it: (l) => l.getByRole("link", { name: "Pricing" }) },
    [],
  ],
  [
    "a button that shares a word, for a person to judge",
    "<button>Next page</button>",
    { it: button("Previous page") },
    ["getByRole('button', { name: 'Next page' })"],
  ],
  [
    "not by a class that only styles it",
    `<h1 class="h3 mb-4">Orders</h1>`,
    { it: (l) => l.locator("h1.page-header") },
    ["getByRole('heading', { name: 'Orders' })"],
  ],
  [
    "not by an icon font's character",
    `<style>i::before { content: "\\f0c7" }</style><button class=btn><i></i> Save draft</button><button>Print</button>`,
    { it: button("Save changes") },
    ["getByRole('button', { name: 'Save draft' })"],
  ],
  [
    "an attribute with a new prefix",
    `<a data-bs-target="#one">A</a><a data-bs-target="#two">B</a>`,
    { it: (l) => l.locator("[data-target='#two']") },
    [`locator('[data-bs-target=\\'#two\\']')`],
  ],
  [
    "an XPath",
    "<button id=orderSubmit>Go</button><button id=orderCancel>Stop</button>",
    { it: (l) => l.locator("//form/button[@id='submit-order']") },
    ["locator('#orderSubmit')"],
  ],
  [
    "the first of a list, which stays the first",
    "<p class=result-row>Tea</p><p class=result-row>Milk</p>",
    { it: (l) => l.locator(".result").first() },
    ["locator('.result-row').first()"],
  ],
  [
    "a removed icon button, among its like",
    ["bell", "user"].map((name) => `<a href=# class=tool-button><i class="fa fa-${name}">.</i></a>`).join(""),
    { it: (l) => l.locator(".tool-button:has(.fa-tasks)") },
    [],
  ],
  ["nothing similar", "<h1>Welcome</h1><a href=#>About us</a><input>", { it: button("Save") }, []],
  ["removed, among strangers", "<button>Cancel</button><button>Print</button>", { it: button("Save") }, []],
  [
    "removed, beside a sibling that has its own path",
    "<button>Save all</button>",
    { it: button("Save draft"), all: button("Save all") },
    [],
  ],
  ["removed, leaving a heading with its text", "<h2>Search</h2>", { it: button("Search") }, []],
])("%s", async ([, html, module, codes], { page }) => {
  const { brokenAt, suggestions } = await diagnose(await registryOn(page, html, module), "it");
  expect([brokenAt, ...suggestions.slice(0, 1).map(({ code }) => code)]).toEqual(["it", ...codes]);
  for (const { locator } of suggestions) expect(await locator.count()).toBe(1);
});

test("the same element under a sibling's path is not taken for a moved one", async ({ page }) => {
  const forms = await registryOn(page, "<form id=a></form><form id=b><button>Save</button></form>", {
    a: (l) => l.getById("a"),
    "a.save": button("Save"),
    b: (l) => l.getById("b"),
    "b.save": button("Save"),
  });
  expect(await diagnose(forms, "a.save")).toMatchObject({ fault: "missing", suggestions: [] });
});

test("a renamed element in its own group comes before its namesake elsewhere", async ({ page }) => {
  const html = `<nav><button>Save address</button></nav><fieldset><button>Save</button><button>Reset</button></fieldset>`;
  const address = await registryOn(page, html, {
    group: (l) => l.getByRole("group"),
    "group.it": button("Save address"),
  });
  const { fault, suggestions } = await diagnose(address, "group.it");
  expect([fault, suggestions[0]?.code]).toEqual(["missing", "getByRole('button', { name: 'Save' })"]);
});

test("a list gets a locator for all of its rows, and a row's child one for every row", async ({ page }) => {
  const rows = ["Tea", "Milk"].map((name) => `<div class=cart-line><b class=line-title>${name}</b></div>`).join("");
  const cart = await registryOn(page, rows, {
    old: (l) => l.locator(".cart-row").many(),
    line: (l) => l.locator(".cart-line").many(),
    "line.name": (l) => l.locator(".title"),
  });
  const first = async (path) => (await diagnose(cart, path)).suggestions[0]?.code;
  expect([await first("old"), await first("line.name")]).toEqual(["locator('.cart-line')", "locator('.line-title')"]);
});

test("a password is in no suggestion, though a row's name would hold it", async ({ page }) => {
  const html = `<table><tr><td>Secret key</td><td><input type=password></td></tr><tr><td>Name</td></tr></table>`;
  const settings = await registryOn(page, html, {
    row: (l) => l.getByRole("row", { name: "Secret keys" }),
    "row.input": (l) => l.locator("input"),
  });
  await page.locator("input").fill("hunter2");
  const diagnosis = await diagnose(settings, "row.input");
  expect(diagnosis.brokenAt).toBe("row");
  expect(
    String(diagnosis) + diagnosis.suggestions.map(({ code, locator }) => code + locator.toString()).join(),
  ).not.toContain("hunter2");
});
