import { createRegistryWithAccessors, defineLocators, locatorsOf, mount } from "@pomkit/locator-registry";
import { onResolve } from "@pomkit/locator-registry/core";
import { errorOf, sharedPageTest as test } from "@pomkit/test-support";
import { expect, onTestFinished } from "vitest";

const cell = defineLocators({ b: (l) => l.locator("b") });
const locators = defineLocators({ nav: (l) => l.locator("nav"), ...mount("nav", cell) });

test("each path is its nested Locator on any root, resolved when it is read", async ({ page }) => {
  await page.setContent("<b>decoy</b><nav><b>first</b></nav><main><nav><b>second</b></nav></main>");
  const seen: unknown[] = [];
  onTestFinished(onResolve(({ chain }) => seen.push(chain.at(-1)?.name)));
  const ui = await Promise.resolve(locatorsOf(page, locators));
  expect([Object.keys(ui), seen]).toEqual([["nav", "nav.b"], []]);
  expect([await ui["nav.b"].allTextContents(), seen]).toEqual([["first", "second"], ["nav.b"]]);
  expect(await locatorsOf(page.locator("main"), locators)["nav.b"].textContent()).toBe("second");
  // @ts-expect-error -- it is read-only
  expect(() => (ui.nav = page.locator("p"))).toThrow(TypeError);
  // @ts-expect-error -- there is no such path
  expect(() => ui["nav.bb"]).toThrow('Unknown path "nav.bb". Did you mean "nav.b"?');
});

test("a registry gains the paths that it lacks, and refuses another definition of its own", async ({ page }) => {
  const { registry } = createRegistryWithAccessors(page);
  registry.add("nav").locator("nav");
  locatorsOf(registry, locators);
  locatorsOf(registry, locators);
  expect(registry.paths()).toEqual(["nav", "nav.b"]);
  const other = defineLocators({ nav: (l) => l.locator("aside") });
  expect(await errorOf(() => locatorsOf(registry, other))).toMatchObject({ code: "POMKIT_DUPLICATE_PATH" });
});

test("a wrong argument is named at once", () => {
  expect(() => locatorsOf(undefined as never, locators)).toThrow(/locatorsOf\(\).*a page object.*undefined/);
  expect(() => locatorsOf(undefined as never, undefined as never)).toThrow("A locator module");
});
