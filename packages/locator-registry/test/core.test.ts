import { runInNewContext } from "node:vm";
import { createRegistryWithAccessors, defineLocators } from "@pomkit/locator-registry";
import {
  createStrategy,
  formatDefinition,
  formatStrategy,
  locate,
  locatorTree,
  onRegistry,
  onResolve,
  scopeOf,
} from "@pomkit/locator-registry/core";
import { secondCopyOf, sharedPageTest as test } from "@pomkit/test-support";
import { expect } from "vitest";

const cart = defineLocators({
  cart: (l) => l.getByRole("region", { name: "Cart" }),
  "cart.row": (l) => l.locator("li").filter({ has: "badge" }).nth(2).many(),
  badge: (l) => l.locator("b"),
});

test("subscribers hear of registries and resolutions from another copy of the package, until they stop", ({ page }) => {
  const heard: string[] = [];
  const stops = [
    onRegistry((tree) => heard.push(`new ${tree.label}`)),
    onResolve(({ tree, chain }) => heard.push(`${tree.label}: ${chain.map(({ name }) => name).join(" > ")}`)),
  ];
  const other: any = secondCopyOf("@pomkit/locator-registry", import.meta.url);
  expect(other.createRegistryWithAccessors).not.toBe(createRegistryWithAccessors);
  const { registry } = other.createRegistryWithAccessors(page, { label: "Shop" });
  registry.addAll(cart);
  registry.getNestedLocator("cart.row");
  registry.getLocator("cart.row");
  registry.getLocatorSchema("cart.row").remove("cart").getNestedLocator();
  locate(page, registry[locatorTree]().chain("cart"));
  for (const stop of stops) stop();
  registry.getNestedLocator("cart");
  expect(heard).toEqual(["new Shop", "Shop: cart > cart.row", "Shop: cart.row", "Shop: cart.row"]);
});

test("a tree's chains are frozen and need no registry", ({ page }) => {
  const { registry } = createRegistryWithAccessors(page);
  registry.addAll(cart);
  const chain = registry[locatorTree]().chain("cart.row");
  const { definition } = chain[1]!;
  expect(
    [chain, chain[1], definition, definition.strategy, definition.steps, ...definition.steps].every(Object.isFrozen),
  ).toBe(true);
  expect(formatDefinition(definition)).toBe("locator('li').filter({ has: locator('b') }).nth(2)");
  expect(scopeOf(page, chain).locator("i").toString()).toBe("getByRole('region', { name: 'Cart' }).locator('i')");
});

test.for(["it's", 'a "b"', "a\\b", "a\nb\r\u2028", "\u001b[31m", "\ud800"])(
  "formatted text %j reads back as itself",
  (text) => {
    for (const quote of ["'", '"'] as const) {
      const code = formatStrategy(createStrategy("getByText", text), quote);
      expect(code).toMatch(/^[ -~]+$/);
      expect(runInNewContext(code, { getByText: (value) => value })).toBe(text);
    }
  },
);
