import type { Locator } from "@playwright/test";
import { audit, diagnose } from "@pomkit/locator-doctor";
import { errorOf, sharedPageTest as test } from "@pomkit/test-support";
import fc from "fast-check";
import { expect } from "vitest";
import { registryOn } from "./login-page";

test("diagnose takes a Locator, and splits it into links", async ({ page }) => {
  await page.setContent("<ul><li>Tea <button>Remove it</button></li><li>Rice</li></ul><button>Delete</button>");
  const row = page.getByRole("list").locator("li", { hasText: "Tea" });
  const diagnosis = await diagnose(row.getByRole("button", { name: "Remove item" }).describe("Remove"), { timeout: 0 });
  expect(diagnosis.links.map(({ code, count }) => [code, count])).toEqual([
    ["getByRole('list')", 1],
    ["locator('li').filter({ hasText: 'Tea' })", 1],
    ["getByRole('button', { name: 'Remove item' })", 0],
  ]);
  expect(diagnosis.suggestions[0]?.code).toBe("getByRole('button', { name: 'Remove it' })");
  expect((await diagnose(row)).brokenAt).toBeUndefined();
});

test("a suggestion for a plain Locator uses Playwright's calls only", async ({ page }) => {
  await page.setContent('<main></main><span id="grand-total"></span><button>Pay</button>');
  const first = async (locator) => (await diagnose(locator)).suggestions[0]?.code;
  expect(await first(page.locator("#total"))).toBe("locator('#grand-total')");
  expect(await first(page.locator("main").getByRole("button", { name: "Pay" }))).toBe(
    "page.getByRole('button', { name: 'Pay' })",
  );
});

test("a Locator that Playwright itself cannot print is refused by name", async ({ page }) => {
  expect(await errorOf(() => diagnose(page.locator("a[")))).toMatchObject({ code: "POMKIT_INVALID_ARGUMENT" });
});

test("random chains with awkward text survive print and parse", async ({ page }) => {
  const awkward = [
    "'",
    '"',
    "`",
    "\\",
    "\n",
    ">>",
    ").first(",
    "${x}",
    "/",
    " ",
    "é",
    "😀",
    "\u2028",
    "\u0007",
    "}",
    "a",
  ];
  const text = fc.array(fc.constantFrom(...awkward), { minLength: 1, maxLength: 5 }).map((parts) => parts.join(""));
  const pattern = fc.constantFrom(/a\/b/i, /[/)]'x/, /^"\d+"$/, /a >> b/, /\p{L}+/u);
  const words = fc.oneof(text, text, pattern);
  type Call = (from: any) => any;
  const byText = fc.constantFrom("getByText", "getByLabel", "getByPlaceholder", "getByAltText", "getByTitle");
  const strategy: fc.Arbitrary<Call> = fc.oneof(
    fc.tuple(byText, words, fc.boolean()).map(
      ([kind, value, exact]) =>
        (from) =>
          from[kind](value, { exact }),
    ),
    fc.tuple(words, fc.boolean()).map(
      ([name, exact]) =>
        (from) =>
          from.getByRole("heading", { name, exact, level: 2 }),
    ),
    words.map((id) => (from) => from.getByTestId(id)),
    fc.constantFrom("div > p", "//a[@x='1']", "text=Hi", "a >> b", "..").map((css) => (from) => from.locator(css)),
  );
  const step: fc.Arbitrary<Call> = fc.oneof(
    strategy,
    fc.tuple(fc.constantFrom("hasText", "hasNotText"), words).map(
      ([key, value]) =>
        (from) =>
          from.filter({ [key]: value }),
    ),
    fc.tuple(fc.constantFrom("has", "hasNot"), strategy).map(
      ([key, inner]) =>
        (from) =>
          from.filter({ [key]: inner(page) }),
    ),
    fc.tuple(fc.constantFrom("and", "or", "locator"), strategy).map(
      ([kind, inner]) =>
        (from) =>
          from[kind](inner(page).last()),
    ),
    fc.integer({ min: -2, max: 3 }).map((index) => (from) => from.nth(index)),
    fc.boolean().map((visible) => (from) => from.filter({ visible })),
    text.map((description) => (from) => from.describe(description)),
  );
  const chains = fc.tuple(strategy, fc.array(step, { maxLength: 4 })).map(([first, rest]) => {
    return rest.reduce((locator: Locator, call) => call(locator), first(page));
  });
  for (const locator of fc.sample(chains, { seed: 12, numRuns: 120 })) {
    const code = (await diagnose(locator, { timeout: 0 })).links.map((link) => link.code).join(".");
    // The test may run code, to check the parser against JavaScript's own.
    // eslint-disable-next-line @typescript-eslint/no-implied-eval
    const rebuilt = new Function("page", `return page.${code.replace(/(?<=[( ])(getBy\w+|locator)\(/g, "page.$&")}`);
    expect(String(rebuilt(page))).toBe(String(locator.describe("")));
  }
});

test("frames are links too", async ({ page }) => {
  await page.setContent('<iframe id="pay" srcdoc="<button>Pay today</button>"></iframe>');
  const diagnosis = await diagnose(page.frameLocator("#pay").getByRole("button", { name: "Pay now" }));
  expect(diagnosis.links.map(({ count }) => count)).toEqual([1, 0]);
  expect(await diagnosis.suggestions[0]?.locator.textContent()).toBe("Pay today");
});

test("a search of every frame is diagnosed and audited", async ({ page }) => {
  const registry = await registryOn(page, '<iframe srcdoc="<button>Pay</button>"></iframe><iframe></iframe>', {
    frames: (l) => l.frameLocator(),
    "frames.pay": (l) => l.getByRole("button"),
  });
  expect((await audit(registry)).entries.map(({ status }) => status)).toEqual(["ok", "ok"]);
  expect((await diagnose(registry, "frames.pay")).brokenAt).toBeUndefined();
  expect((await diagnose(page.frameLocator().getByRole("link"))).fault).toBe("missing");
});

const behindModal = `<div aria-hidden="true"><main><button>Save</button></main></div>
  <div role="dialog" aria-modal="true"><h2>New order</h2><button>Create</button></div>`;
const modalPaths = {
  main: (l) => l.getByRole("main"),
  "main.save": (l) => l.getByRole("button", { name: "Save" }),
  "main.create": (l) => l.getByRole("button", { name: "Create" }).portal(),
};

test("a modal that hides the app is named, and nothing is suggested", async ({ page }) => {
  const diagnosis = await diagnose(await registryOn(page, behindModal, modalPaths), "main.save");
  expect(diagnosis).toMatchObject({ fault: "covered", suggestions: [] });
  expect(String(diagnosis)).toContain('It is there, but behind the dialog "New order"');
});

test("an element that is hidden for its own reasons is not laid on a modal", async ({ page }) => {
  await page.setContent('<main hidden><button>Save</button></main><div role="dialog" aria-modal="true">Hi</div>');
  expect((await diagnose(page.getByRole("button"))).fault).toBe("hidden");
});

test("the audit checks a portal child whatever its parent's state", async ({ page }) => {
  const { entries } = await audit(await registryOn(page, behindModal, modalPaths));
  expect(entries.map(({ status }) => status)).toEqual(["missing", "unreachable", "ok"]);
});

test("under locateOnlyVisible the audit passes a parent with no size, and a hidden element is named so", async ({
  browser,
}) => {
  const page = await browser.newPage({ locateOnlyVisible: true });
  const html = '<div id="modal-root"><button style="position:fixed">OK</button></div><p hidden>Sorry</p>';
  const registry = await registryOn(page, html, {
    modal: (l) => l.locator("#modal-root"),
    "modal.ok": (l) => l.getByRole("button"),
  });
  expect((await audit(registry)).entries.map(({ status }) => status)).toEqual(["ok", "ok"]);
  expect((await diagnose(page.getByText("Sorry").first())).fault).toBe("hidden");
  await page.close();
});
