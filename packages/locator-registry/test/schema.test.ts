import {
  createRegistryWithAccessors,
  GetByMethod,
  type GetLocatorBase,
  type LocatorSchemaWithoutPath,
} from "@pomkit/locator-registry";
import { sharedPageTest as test } from "@pomkit/test-support";
import { expect } from "vitest";

test("locatorMethod picks the field, with its options", async ({ page }) => {
  await page.setContent(`<h1>decoy</h1><h2 data-is="role">A</h2><p data-is="text">Hi</p><p>Hi there</p>
    <input data-is="label" aria-label="L"><input data-is="placeholder" placeholder="P"><img data-is="altText" alt="Alt">
    <i data-is="title" title="T"></i><u>no</u><u data-is="locator">yes</u><iframe data-is="frameLocator"></iframe>
    <i data-is="testId" data-testid="t"></i><i data-is="dataCy" data-cy='say "hi"'></i><i data-is="id" id="a.b"></i>`);
  const fields = {
    role: "heading",
    roleOptions: { level: 2 },
    text: "Hi",
    textOptions: { exact: true },
    label: "L",
    placeholder: "P",
    altText: "Alt",
    title: "T",
    locator: "u",
    locatorOptions: { hasText: "yes" },
    frameLocator: "iframe",
    testId: "t",
    dataCy: 'say "hi"',
    id: "a.b",
  } as const;
  const { registry, getLocator } = createRegistryWithAccessors(page);
  for (const locatorMethod of Object.values(GetByMethod)) {
    registry.addSchema(locatorMethod, { ...fields, locatorMethod });
    expect(await getLocator(locatorMethod).getAttribute("data-is")).toBe(locatorMethod);
  }
  expect(registry.paths()).toHaveLength(11);
});

test("schemas are shared between pages and spread into each other, past segments that only describe", async ({
  page,
}) => {
  await page.setContent(
    "<h1>Hello decoy</h1><button>Next</button><main><h1>Hello</h1><button>Next</button><button>Back</button></main>",
  );
  type Common = "main";
  type Paths = Common | "main.heading" | "main.button" | "main.button@back" | "main.actions.next";
  const addCommon = (locators: GetLocatorBase<Common>) =>
    locators.addSchema("main", { locator: "main", locatorMethod: GetByMethod.locator });
  const addPage = (locators: GetLocatorBase<Paths>) => {
    addCommon(locators);
    const button: LocatorSchemaWithoutPath = { role: "button", locatorMethod: GetByMethod.role };
    locators.addSchema("main.heading", { ...button, role: "heading", roleOptions: { name: "Hello" } });
    locators.addSchema("main.button", button);
    locators.addSchema("main.button@back", { ...button, roleOptions: { name: "Back" } });
    locators.addSchema("main.actions.next", { ...button, roleOptions: { name: "Next" } });
  };
  const { registry, getNestedLocator } = createRegistryWithAccessors<Paths>(page);
  addPage(registry);
  const paths = ["main.heading", "main.button", "main.button@back", "main.actions.next"] as const;
  const texts = await Promise.all(paths.map((path) => getNestedLocator(path).allTextContents()));
  expect(texts).toEqual([["Hello"], ["Next", "Back"], ["Back"], ["Next"]]);
  expect(() => addCommon(registry)).toThrow('The path "main" is registered twice.');
});

test("a schema's filter is the first step, and addFilter narrows a sub-path", async ({ page }) => {
  await page.setContent(
    `<section>Warm <button>Reset 1</button></section><section>Cold <button>Keep</button><button>Reset 2</button></section>`,
  );
  const { registry, getLocatorSchema } = createRegistryWithAccessors(page);
  registry.addSchema("section@colours", { locator: "section", locatorMethod: GetByMethod.locator });
  registry.addSchema("section@colours.reset", {
    role: "button",
    filter: { hasText: "Reset" },
    locatorMethod: GetByMethod.role,
  });
  const reset = getLocatorSchema("section@colours.reset").addFilter("section@colours", { hasText: /cold/i }).nth(0);
  expect(await reset.getNestedLocator().textContent()).toBe("Reset 2");
});

test("a schema that is declared but not added, or lacks its field, is an error", ({ page }) => {
  const { registry, getLocator } = createRegistryWithAccessors<"main">(page);
  expect(() => registry.addSchema("main", { text: "Hi", locatorMethod: GetByMethod.role })).toThrow(
    'addSchema("main") has the locatorMethod "role" but no "role" field.',
  );
  expect(() => registry.addSchema("main", { locatorMethod: "css" as never })).toThrow(
    "takes a locatorMethod of role, text,",
  );
  expect(() => getLocator("main")).toThrow('Unknown path "main". Register it with add().');
});
