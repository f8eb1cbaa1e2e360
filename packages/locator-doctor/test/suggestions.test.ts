import { diagnose } from "@pomkit/locator-doctor";
import { test } from "@pomkit/test-support";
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
  expect([brokenAt, ...suggestions.map(({ code }) => code)]).toEqual(["it", ...codes]);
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
