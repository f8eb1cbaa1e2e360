import { createRegistryWithAccessors } from "@pomkit/locator-registry";
import { sharedPageTest as test } from "@pomkit/test-support";
import fc from "fast-check";
import { expect } from "vitest";

const text = fc.oneof(
  fc.string({ minLength: 1, unit: "grapheme" }),
  fc.constantFrom('a "b"', "it's", "a >> b", /^a.b$/i),
);
const exact = fc.option(fc.record({ exact: fc.boolean() }), { nil: undefined });
const call = (name, ...args) => fc.tuple(name, ...args);
const only = fc.constant;

const strategy = fc.oneof(
  call(
    only("getByRole"),
    fc.constantFrom("button", "row"),
    fc.record({ name: text, pressed: fc.boolean() }, { requiredKeys: [] }),
  ),
  call(fc.constantFrom("getByText", "getByLabel", "getByPlaceholder", "getByAltText", "getByTitle"), text, exact),
  call(only("getByTestId"), text),
  call(only("locator"), fc.constantFrom("p", ".a > b", "xpath=.."), fc.record({ hasText: text }, { requiredKeys: [] })),
  call(only("frameLocator"), only("iframe")),
);

test("random chains give the selector of the chain written by hand", ({ page }) => {
  const other = page.getByRole("img");
  const step = fc.oneof(
    call(
      only("filter"),
      fc.record(
        { hasText: text, hasNotText: text, visible: fc.boolean(), has: only("other"), hasNot: only("other") },
        { requiredKeys: [] },
      ),
    ),
    call(only("nth"), fc.integer({ min: -1, max: 5 })),
    call(fc.constantFrom("first", "last")),
    call(fc.constantFrom("and", "or"), only("other")),
  );
  const withLocators = (name, argument) => {
    if (name !== "filter") return argument === "other" ? other : argument;
    return { ...argument, ...(argument.has && { has: other }), ...(argument.hasNot && { hasNot: other }) };
  };
  const chains = fc.array(fc.tuple(strategy, fc.array(step, { maxLength: 3 })), { minLength: 1, maxLength: 5 });
  const property = fc.property(chains, (links: any[]) => {
    const { add, getNestedLocator, getLocatorSchema } = createRegistryWithAccessors(page);
    add("other").getByRole("img");
    let scope: any = page;
    let byHand: any;
    let path = "";
    for (const [[kind, ...args], steps] of links) {
      path = path ? `${path}.link` : "link";
      const started = add(path);
      const builder = started[kind](...args).describe("");
      byHand = kind === "frameLocator" ? scope.frameLocator(...args).owner() : scope[kind](...args);
      for (const [name, argument] of steps) {
        builder[name](argument);
        byHand = byHand[name](withLocators(name, argument));
      }
      scope = kind === "frameLocator" ? byHand.contentFrame() : byHand;
    }
    expect(getNestedLocator(path).toString()).toBe(byHand.toString());
    expect(getLocatorSchema(path).getNestedLocator().toString()).toBe(byHand.toString());
  });
  fc.assert(property, { seed: 20_260_101, numRuns: 500 });
});
