import { createRegistryWithAccessors } from "@pomkit/locator-registry";
import { errorOf, sharedPageTest as test } from "@pomkit/test-support";
import { expect } from "vitest";

test("a nested locator is the whole chain, and a plain one the last link alone", async ({ page }) => {
  await page.setContent(
    `<input aria-label="User" value="decoy"><main><form aria-label="Sign in"><input aria-label="User" value="ada"></form></main>`,
  );
  const { add, getLocator, getNestedLocator } = createRegistryWithAccessors(page);
  add("main").locator("main");
  add("main.form@login").getByRole("form", { name: "Sign in" });
  add("main.form@login.input@user").getByLabel("User");
  expect(await getNestedLocator("main.form@login.input@user").inputValue()).toBe("ada");
  expect(await getLocator("main.form@login.input@user").count()).toBe(2);
});

test("an unregistered prefix is skipped, until it is registered", async ({ page }) => {
  await page.setContent("<b>out</b><main><b>in main</b><p><b>in p</b></p></main>");
  const { add, getNestedLocator } = createRegistryWithAccessors(page);
  add("main.text.bold").locator("b");
  add("main").locator("main");
  expect(await getNestedLocator("main.text.bold").allTextContents()).toEqual(["in main", "in p"]);
  add("main.text").locator("p");
  expect(await getNestedLocator("main.text.bold").allTextContents()).toEqual(["in p"]);
});

test("with strictChains an unregistered prefix is an error", async ({ page }) => {
  const { add, registry, getNestedLocator } = createRegistryWithAccessors(page, { strictChains: true });
  add("main.bold").locator("b");
  const message = 'The prefix "main" of "main.bold" is not registered, and strictChains is set.';
  expect(() => getNestedLocator("main.bold")).toThrow(message);
  expect(registry.verify).toThrow(message);
});

test.for([
  ["", "it is empty"],
  [".main", "empty segment"],
  ["main.", "empty segment"],
  ["main..heading", "empty segment"],
  ["main heading", "whitespace"],
  ["main\n", "whitespace"],
  ["a\u00a0b", "whitespace"],
  ["a\u0085b", "whitespace"],
  ["a\u3000b", "whitespace"],
  [Array(101).fill("a").join("."), "it has 101 segments, and the limit is 100"],
  ["a".repeat(4097), "it has 4097 characters, and the limit is 4096"],
  [undefined, "a path is a string"],
])("malformed path %# is refused wherever it is used", async ([path, reason], { page }) => {
  const { registry, ...accessors } = createRegistryWithAccessors(page);
  for (const use of [accessors.add, accessors.getLocator, accessors.getNestedLocator, accessors.getLocatorSchema]) {
    expect(await errorOf(() => use(path!))).toMatchObject({
      code: "POMKIT_INVALID_PATH",
      message: expect.stringContaining(reason!),
    });
  }
  expect(registry.paths()).toEqual([]);
});

test("invisible whitespace is made visible in the error", ({ page }) => {
  expect(() => createRegistryWithAccessors(page).add("a\u00a0b")).toThrow(
    'Invalid path "a\\u00a0b": it contains whitespace. A path looks like "main.form@login.input@user".',
  );
});

test.for([
  "__proto__",
  "constructor",
  "søk.名前",
  "__proto__.toString",
  Array(100).fill("a").join("."),
  "a".repeat(4096),
])("unusual path %# is an ordinary path", async (path, { page }) => {
  await page.setContent("<b>found</b>");
  const { add, registry, getNestedLocator } = createRegistryWithAccessors(page);
  expect(() => getNestedLocator(path)).toThrow("Unknown path");
  add(path).locator("b");
  expect(await getNestedLocator(path).textContent()).toBe("found");
  expect(registry.paths()).toEqual([path]);
});

test("an unknown path's error suggests the nearest, or lists what there is", async ({ page }) => {
  const { add, getNestedLocator } = createRegistryWithAccessors(page, { label: "CartPage" });
  add("cart").locator("aside");
  add("cart.total").locator("output");
  expect(await errorOf(() => getNestedLocator("cart.totl"))).toMatchObject({
    code: "POMKIT_UNKNOWN_PATH",
    message: 'CartPage: Unknown path "cart.totl". Did you mean "cart.total"?',
  });
  expect(() => getNestedLocator("total")).toThrow('Did you mean "cart.total"?');
  expect(() => getNestedLocator("help")).toThrow('Register it with add(), or use one of "cart", "cart.total".');
});

test("registering a path twice shows both definitions and keeps the first", async ({ page }) => {
  await page.setContent("<h1>Hi</h1>");
  const { add, registry, getLocator } = createRegistryWithAccessors(page);
  add("title").getByRole("heading", { level: 1 }).first();
  const error = await errorOf(() => add("title").getByText(/Bye/));
  expect(error.code).toBe("POMKIT_DUPLICATE_PATH");
  expect(error.message).toMatchInlineSnapshot(`
    "The path "title" is registered twice. Rename or remove one.
      first:  getByRole('heading', { level: 1 }).first()
      second: getByText(/Bye/)"
  `);
  expect(() => add("title", { reuse: registry.createReusable.locator("p") })).toThrow("registered twice");
  expect(await getLocator("title").textContent()).toBe("Hi");
});

test("an ancestor without a strategy throws rather than leave its child unscoped", async ({ page }) => {
  const { add, getNestedLocator, getLocatorSchema } = createRegistryWithAccessors(page);
  add("main");
  add("main.button").getByRole("button");
  for (const resolve of [getNestedLocator, getLocatorSchema]) {
    expect(await errorOf(() => resolve("main.button"))).toMatchObject({
      code: "POMKIT_NO_STRATEGY",
      message: 'add("main") has no strategy. Follow it with one, such as .getByRole(…) or .locator(…).',
    });
  }
});

test("a cycle is shown, and a path used twice without one is fine", async ({ page }) => {
  await page.setContent("<p><b>x</b></p><p>y</p>");
  const { add, getLocator } = createRegistryWithAccessors(page);
  add("a").locator("a").filter({ has: "b" });
  add("b").locator("b").filter({ has: "a" });
  expect(await errorOf(() => getLocator("a"))).toMatchObject({
    code: "POMKIT_CYCLE",
    message: expect.stringContaining("a -> b -> a"),
  });
  add("bold").locator("b");
  add("line").locator("p").filter({ has: "bold" }).filter({ has: "bold" });
  expect(await getLocator("line").textContent()).toBe("x");
});

test("verify lists every problem in one error, with no browser", async () => {
  const { add, registry } = createRegistryWithAccessors(undefined as never);
  add("total").locator("output");
  expect(registry.verify).not.toThrow();
  add("empty");
  add("total");
  add("row").locator("tr").filter({ hasNot: "totl" });
  add("a").locator("a").filter({ has: "b" });
  add("b").locator("b").or("a.child");
  add("a.child").locator("i");
  const error = await errorOf(registry.verify);
  expect(error.code).toBe("POMKIT_INVALID_REGISTRY");
  expect(error.message).toMatchInlineSnapshot(`
    "The registry has 4 problems:
      - add("total") has no strategy. Follow it with one, such as .getByRole(…) or .locator(…).
      - add("empty") has no strategy. Follow it with one, such as .getByRole(…) or .locator(…).
      - Unknown path "totl", used by "row". Did you mean "total"?
      - Paths refer to each other in a cycle: a -> b -> a. Give one of them a Locator instead of a path."
  `);
});

test("verify follows a line of 20,000 references", () => {
  const { add, registry } = createRegistryWithAccessors(undefined as never);
  for (let i = 0; i < 20_000; i++)
    add(`p${i}`)
      .locator("p")
      .filter({ has: `p${i + 1}` });
  expect(registry.verify).toThrow('1 problem:\n  - Unknown path "p20000", used by "p19999".');
});

test("a root that is not one of Playwright's is named on first use", () => {
  const { add, getLocator } = createRegistryWithAccessors(undefined as never);
  add("main").locator("main");
  expect(() => getLocator("main")).toThrow("takes a Page, a Frame, a Locator or a FrameLocator, but got undefined.");
});
