import { formatDefinition } from "@pomkit/locator-registry/core";
import { sharedPageTest as test } from "@pomkit/test-support";
import { expect } from "vitest";
import { classesOf, lastingName, linkFacts, parseFacts, readFacts, waysToName } from "../src/index";

test.for([
  ["Cart (3)", "Cart"],
  ["show 4 new notifications", "new notifications"],
  ["Choose date, selected date is Mar 14, 2026", "Choose date"],
  ["Report for 14 March 2026", "Report"],
  ["Bericht vom 14. März 2026", "Bericht vom"],
  ["Synced 5 minutes ago", "Synced"],
  ["Shop API v1.4.2-beta.1", "Shop API"],
  ["Pay $1,240.50", "Pay"],
  ["Order #1042", "Order"],
  ["Invoice INV-2031", "Invoice"],
  ["Write to ada@example.test", "Write"],
  ["\uf015 Home", "Home"],
  ["🔔 Alerts", "Alerts"],
  ["E-mail *", "E-mail"],
  ["1–10 of 57", ""],
  ["Enable 2FA", "Enable 2FA"],
  ["May I help?", "May I help?"],
  ["Terms, in short", "Terms, in short"],
])("what lasts of %j is %j", ([name, lasting]) => {
  expect(lastingName(name!).name).toBe(lasting);
});

test("classes that tell a state, a look or a build are passed over", () => {
  const passing = "MuiAutocomplete-hasClearIcon Mui-focused is-open tab--active css-1x2y3z h3 btn MuiButton-sizeSmall";
  const item: any = { attributes: { class: `${passing} MuiAutocomplete-root cart__total` } };
  expect(classesOf(item)).toEqual(["MuiAutocomplete-root", "cart__total"]);
});

test("the first way to name an element holds no user, icon, badge, value or state", async ({ page }) => {
  await page.setContent(`<header><button aria-haspopup="menu" id="me"><span class="avatar">AL</span> Ada Lovelace</button>
    <button aria-haspopup="menu">My Account</button></header><h1>Welcome back, Ada!</h1>
    <a href="#"><span class="material-icons">mail</span> Inbox <span class="badge">new</span></a>
    <input value="shoes" aria-label="Address 1"><input aria-label="Address 2"><h2>Results for "shoes"</h2>
    <button aria-label="Show password"></button><button>3 rows</button><button><img alt="Print"></button>`);
  const items = linkFacts(parseFacts(await page.evaluate(readFacts)));
  const wanted = items.filter(({ role }) => /button|link|heading|textbox/.test(role ?? ""));
  expect(wanted.map((item) => formatDefinition(waysToName(item)[0]!))).toMatchInlineSnapshot(`
    [
      "getById('me')",
      "getByRole('button', { name: 'My Account' })",
      "getByRole('heading', { name: 'Welcome back' })",
      "getByRole('link', { name: 'Inbox' })",
      "getByLabel('Address 1')",
      "getByLabel('Address 2')",
      "getByRole('heading', { name: 'Results' })",
      "getByRole('button', { name: /^(Show|Hide) password$/i })",
      "getByRole('button', { name: 'row' })",
      "getByRole('button', { name: 'Print' })",
    ]
  `);
});

test("an avatar shows that a word on a button in the header is the user's name", async ({ page }) => {
  await page.setContent(`<header><button id="first"><span class="avatar"></span> Ada</button>
    <button id="second"><span class="square"></span> Export</button></header>`);
  const buttons = linkFacts(parseFacts(await page.evaluate(readFacts))).filter(({ role }) => role === "button");
  expect(buttons.map((item) => formatDefinition(waysToName(item)[0]!))).toEqual([
    "getById('first')",
    "getByRole('button', { name: 'Export' })",
  ]);
});
