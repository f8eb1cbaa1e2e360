import { inspect } from "node:util";
import { $, $getByRole } from "@pomkit/components";
import { diagnose } from "@pomkit/locator-doctor";
import { errorOf, sharedPageTest as test, test as testInNewContext } from "@pomkit/test-support";
import { expect } from "vitest";
import { loginHtml, loginOn, registryOn, USER } from "./login-page";

const FORM = "main.section.form";
const verdict = (diagnosis) => String(diagnosis).split("\n").slice(0, 2);

test("a chain that works is not broken", async ({ page }) => {
  const diagnosis = await diagnose(await loginOn(page), USER);
  expect(diagnosis).toMatchObject({ path: USER, brokenAt: undefined, fault: undefined, suggestions: [] });
  expect(diagnosis.links.map(({ count }) => count)).toEqual([1, 1, 1, 1, 1]);
});

test("a renamed middle link is blamed, and its new name suggested", async ({ page }) => {
  const diagnosis = await diagnose(await loginOn(page, loginHtml.replace("Login", "Sign in")), USER);
  expect(inspect(diagnosis)).toMatchInlineSnapshot(`
    "main.section.form.fields.user is broken at main.section.form
    Closest inside main.section: getByRole('form', { name: 'Sign in' })
      ✓ main               locator('main')                       1 match
      ✓ main.section       locator('section')                    1 match
      ✗ main.section.form  getByRole('form', { name: 'Login' })  0 matches"
  `);
  expect(diagnosis).toMatchObject({ brokenAt: FORM, fault: "missing" });
  expect(await diagnosis.suggestions[0]?.locator.getAttribute("aria-label")).toBe("Sign in");
});

test.for<[string, (form: HTMLElement) => void, string, string]>([
  ["hidden", (form) => (form.hidden = true), FORM, "It is there, but hidden"],
  ["hidden", (form) => (form.parentElement!.style.display = "none"), "main.section", "It is there, but hidden"],
  ["hidden", (form) => (form.querySelector("input")!.style.visibility = "hidden"), USER, "It is there, but hidden"],
  ["ambiguous", (form) => form.after(form.cloneNode(true)), FORM, "It has 2 matches, where one is needed"],
  ["outside", (form) => document.body.append(form), FORM, "It is there, but outside main.section"],
  ["missing", (form) => form.remove(), FORM, "Nothing similar inside main.section"],
])("fault %# is told apart as %s", async ([fault, change, brokenAt, explanation], { page }) => {
  const login = await loginOn(page);
  await login.getNestedLocator(FORM).evaluate(change);
  const diagnosis = await diagnose(login, USER);
  expect([diagnosis.fault, ...verdict(diagnosis)]).toEqual([
    fault,
    `${USER} is broken${brokenAt === USER ? "" : ` at ${brokenAt}`}`,
    explanation,
  ]);
  expect(await Promise.all(diagnosis.suggestions.map(({ locator }) => locator.count()))).toEqual(
    diagnosis.suggestions.map(() => 1),
  );
});

test("an element outside its parent is reached through a portal", async ({ page }) => {
  const login = await loginOn(page);
  await login.getNestedLocator(FORM).evaluate((form) => document.body.append(form));
  expect((await diagnose(login, USER)).suggestions[0]?.code).toBe("getByRole('form', { name: 'Login' }).portal()");
});

test("an element inside a frame is reached through that frame", async ({ page }) => {
  const html = `<main><iframe title="Ad"></iframe><iframe name="pay" srcdoc="<button>Pay</button>"></iframe></main>`;
  const shop = await registryOn(page, html, {
    main: (l) => l.locator("main"),
    "main.pay": (l) => l.getByRole("button", { name: "Pay" }),
  });
  const { fault, suggestions, ...diagnosis } = await diagnose(shop, "main.pay");
  expect([diagnosis.brokenAt, fault, suggestions[0]?.code]).toEqual([
    "main.pay",
    "inFrame",
    `frameLocator('iframe[name="pay"]').getByRole('button', { name: 'Pay' })`,
  ]);
  expect(await suggestions[0]?.locator.textContent()).toBe("Pay");
});

test.for([
  [
    `<iframe title="Checkout" srcdoc="<button>Pay</button>"></iframe>`,
    "frame",
    "missing",
    `frameLocator('iframe[title="Checkout"]')`,
  ],
  [
    `<iframe title="Pay" srcdoc="<button>Pay</button>"></iframe>`.repeat(2),
    "frame",
    "ambiguous",
    "frameLocator('[title=Pay]').first()",
  ],
  [`<iframe title="Pay" hidden srcdoc="<button>Pay</button>"></iframe>`, "frame", "hidden", undefined],
  [
    `<iframe title="Pay" srcdoc="<button>Buy now</button>"></iframe>`,
    "frame.pay",
    "missing",
    "getByRole('button', { name: 'Buy now' })",
  ],
])("frame links: %s", async ([html, brokenAt, fault, code], { page }) => {
  const shop = await registryOn(page, html, {
    frame: (l) => l.frameLocator("[title=Pay]"),
    "frame.pay": (l) => l.getByRole("button", { name: "Pay" }),
  });
  const diagnosis = await diagnose(shop, "frame.pay");
  expect([diagnosis.brokenAt, diagnosis.fault, diagnosis.suggestions[0]?.code]).toEqual([brokenAt, fault, code]);
});

test("the filter or index that removed the matches is named, for a query too", async ({ page }) => {
  const list = await registryOn(page, "<ul><li>Green tea</li><li>Milk</li></ul>", {
    item: (l) => l.getByRole("listitem").many(),
  });
  const byIndex = await diagnose(list.getLocatorSchema("item").filter({ hasText: "Milk" }).nth(3));
  expect([byIndex.fault, verdict(byIndex)[1]]).toEqual(["filtered", "nth(3) leaves none of 1 match"]);
  const byText = await diagnose(list.getLocatorSchema("item").filter({ hasText: "Green teas" }).nth(0));
  expect(verdict(byText)[1]).toBe("filter({ hasText: 'Green teas' }) leaves none of 2 matches");
  expect(await byText.suggestions[0]?.locator.textContent()).toBe("Green tea");
  expect((await diagnose(list, "item")).brokenAt).toBeUndefined();
});

test("an ancestor with several matches is innocent when one of them holds every twin", async ({ page }) => {
  const html = "<section></section><section><a href=#>Edit name</a><a href=#>Edit photo</a></section>";
  const profile = await registryOn(page, html, {
    card: (l) => l.locator("section"),
    "card.edit": (l) => l.getByRole("link", { name: "Edit" }),
  });
  const { brokenAt, suggestions } = await diagnose(profile, "card.edit");
  expect([brokenAt, ...suggestions.map(({ code }) => code)]).toEqual([
    "card.edit",
    "getByRole('link', { name: 'Edit name' })",
    "getByRole('link', { name: 'Edit photo' })",
  ]);
});

test("a portal does not depend on the links above it", async ({ page }) => {
  const app = await registryOn(page, "<dialog open><button>Yes</button></dialog>", {
    gone: (l) => l.locator("aside"),
    "gone.dialog": (l) => l.getByRole("dialog").portal(),
    "gone.dialog.ok": (l) => l.getByRole("button", { name: "OK" }),
  });
  expect((await diagnose(app, "gone.dialog")).brokenAt).toBeUndefined();
  expect((await diagnose(app, "gone.dialog.ok")).brokenAt).toBe("gone.dialog.ok");
});

test("an empty root is blamed, and not the first link under it", async ({ page }) => {
  const diagnosis = await diagnose($("li").on(page.locator("aside")));
  expect([diagnosis.brokenAt, String(diagnosis)]).toEqual([
    "locator('aside')",
    "locator('li') is broken at its root, locator('aside'), which has 0 matches",
  ]);
});

test("a malformed selector is blamed on its link", async ({ page }) => {
  const app = await registryOn(page, "<main></main>", {
    main: (l) => l.locator("main["),
    "main.b": (l) => l.locator("b"),
  });
  expect(await diagnose(app, "main.b")).toMatchObject({ brokenAt: "main", fault: "invalid" });
});

test("a component is diagnosed by itself or by a property path, with its source", async ({ page }) => {
  await page.setContent(`<ul><li><b class="unit-price">4</b></li></ul>`);
  const cart = $("ul")
    .with({ rows: $getByRole("listitem").with({ price: $(".price") }) })
    .on(page);
  for (const diagnosis of [await diagnose(cart, "rows.price"), await diagnose(cart.rows.first().price)]) {
    expect([diagnosis.brokenAt, diagnosis.suggestions[0]?.code]).toEqual(["rows.price", "locator('.unit-price')"]);
    expect(diagnosis.links.at(-1)?.source?.file).toBe(import.meta.filename);
  }
});

testInNewContext("bad input, and a page that never answers, get errors", async ({ page }) => {
  const login = await loginOn(page);
  await expect(diagnose(page as never)).rejects.toThrow(
    "diagnose() takes a Locator, a page object, a registry, a query or a component",
  );
  await expect(diagnose(login, "mian")).rejects.toThrow('Did you mean "main"?');
  const dialog = page.waitForEvent("dialog");
  await page.evaluate(() => setTimeout(() => alert("wait")));
  await dialog;
  expect((await errorOf(() => diagnose(login, USER, { timeout: 200 }))).code).toBe("POMKIT_TIMEOUT");
});
