import { createRegistryWithAccessors, defineLocators, mount } from "@pomkit/locator-registry";
import { secondCopyOf, sharedPageTest as test } from "@pomkit/test-support";
import { expect } from "vitest";

const buttons = "<button>Save</button><button>Save all</button><button>Delete</button>";

test("branches of a seed are independent of each other and of the seed", async ({ page }) => {
  await page.setContent(buttons);
  const { add, registry, getLocator } = createRegistryWithAccessors(page);
  const seed = registry.createReusable.getByRole("button");
  const [save, remove] = [seed.filter({ hasText: "Save" }), seed.filter({ hasText: "Delete" })];
  add("save", { reuse: save }).last();
  add("saves", { reuse: save });
  add("delete", { reuse: remove });
  add("all", { reuse: seed });
  const texts = await Promise.all(registry.paths().map((path) => getLocator(path).allTextContents()));
  expect(texts).toEqual([["Save all"], ["Save", "Save all"], ["Delete"], ["Save", "Save all", "Delete"]]);
});

test("a reused seed takes one patch of its own strategy", async ({ page }) => {
  await page.setContent(buttons);
  const { add, registry, getLocator } = createRegistryWithAccessors(page);
  const seed = registry.createReusable.getByRole("button", { exact: true });
  const save: any = add("save", { reuse: seed }).getByRole({ name: "Save" });
  expect(await getLocator("save").allTextContents()).toEqual(["Save"]);
  expect(() => save.getByRole({ name: "Delete" })).toThrow("A path takes one strategy");
  expect(() => (add("other", { reuse: seed }) as any).getByText("x")).toThrow(
    "It can be patched only with getByRole()",
  );
  expect(registry.paths()).toContain("other");
});

test("a reused path is copied as it stands", async ({ page }) => {
  await page.setContent(buttons);
  const { add, getLocator } = createRegistryWithAccessors(page);
  const original = add("save").getByRole("button", { name: "Save" });
  add("copy", { reuse: "save" }).last();
  original.first();
  expect([await getLocator("save").textContent(), await getLocator("copy").textContent()]).toEqual([
    "Save",
    "Save all",
  ]);
});

test("reusing itself, an unknown path or something else throws and registers nothing", ({ page }) => {
  const { add, registry } = createRegistryWithAccessors(page);
  expect(() => add("a", { reuse: "a" })).toThrow('"a" cannot reuse itself.');
  expect(() => add("a", { reuse: "b" })).toThrow('Unknown path "b", used by "a".');
  expect(() => add("a", { reuse: undefined as never })).toThrow("takes a path or a seed from createReusable");
  expect(registry.paths()).toEqual([]);
});

const address = defineLocators<"row" | "error" | "street", "spinner">({
  row: (l) => l.locator("p").filter({ has: "error", hasNot: "spinner" }),
  error: (l) => l.locator("em"),
  street: (l) => l.getByLabel("Street"),
});

test("a mounted module's paths move, with the references among them", async ({ page }) => {
  await page.setContent(`<input aria-label="Street" value="decoy"><main><fieldset><input aria-label="Street" value="Elm">
    <p><em>wrong</em></p><p><u>decoy</u></p><p><em>busy</em><progress></progress></p></fieldset></main>`);
  const billing = defineLocators({ billing: (l) => l.getByRole("group"), ...mount("billing", address) });
  const { registry, getNestedLocator } = createRegistryWithAccessors(page);
  registry.addAll(
    defineLocators({
      main: (l) => l.locator("main"),
      error: (l) => l.locator("u"),
      spinner: (l) => l.locator("progress"),
      ...mount("main", billing),
    }),
  );
  expect(registry.paths().slice(3)).toEqual([
    "main.billing",
    "main.billing.row",
    "main.billing.error",
    "main.billing.street",
  ]);
  expect(await getNestedLocator("main.billing.street").inputValue()).toBe("Elm");
  expect(await getNestedLocator("main.billing.row").allTextContents()).toEqual(["wrong"]);
});

test("a module may have a path called __proto__", ({ page }) => {
  const { registry } = createRegistryWithAccessors(page);
  registry.addAll(defineLocators({ ["__proto__"]: (l) => l.locator("b") }));
  expect(registry.paths()).toEqual(["__proto__"]);
});

test("a bad module names its entry", ({ page }) => {
  const { registry } = createRegistryWithAccessors(page);
  expect(() => defineLocators({ main: "main" } as never)).toThrow('The module entry "main" takes a function');
  expect(() => mount("a b" as never, address)).toThrow('Invalid path "a b"');
  expect(() => registry.addAll({ main: () => undefined } as never)).toThrow("a function that returns a strategy call");
  registry.addAll(address);
  expect(() => registry.addAll(address)).toThrow('The path "row" is registered twice.');
});

test("a module from another copy of the package works in this one", async ({ page }) => {
  await page.setContent('<input aria-label="Street" value="Elm">');
  const { registry, getLocator } = createRegistryWithAccessors(page);
  const other: any = secondCopyOf("@pomkit/locator-registry", import.meta.url);
  expect(other.mount).not.toBe(mount);
  registry.addAll(other.mount("home", address));
  expect(await getLocator("home.street").inputValue()).toBe("Elm");
});
