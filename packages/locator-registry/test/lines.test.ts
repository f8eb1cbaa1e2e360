import { createRequire } from "node:module";
import { join } from "node:path";
import { createRegistryWithAccessors } from "@pomkit/locator-registry";
import { locatorTree, onResolve } from "@pomkit/locator-registry/core";
import { writeScratch } from "@pomkit/test-support";
import { afterAll, expect, test } from "vitest";

afterAll(onResolve(() => {}));

const PATHS = 300;
const many = Array.from({ length: PATHS }, (_, index) => `add("p${index + 1}").getByText("${index}");`).join("\n");

/** A function that has `p1` on line 1, `p2` on line 2 and so on, and then the given lines. */
function largePageObject(...lines: string[]) {
  const folder = writeScratch({ "page.cjs": `module.exports = (add, role) => { ${[many, ...lines].join("\n")} };` });
  const define = createRequire(import.meta.url)(join(folder, "page.cjs"));
  return (role?: string) => {
    const { add, registry } = createRegistryWithAccessors(undefined as never, { label: "Shop" });
    define(add, role);
    return (path) => registry[locatorTree]().chain(path)[0]?.definition.source?.();
  };
}

const branches = [
  'if (role === "admin") { add("menu").locator("nav"); add("tools").locator("a").first(); }',
  'else { add("menu").locator("nav"); add("tools").locator("a").last(); }',
];

test("every copy of a large page object knows each path's line", () => {
  const build = largePageObject('add("copy", { reuse: "p1" });');
  for (let copy = 0; copy < 5; copy++) {
    const sourceOf = build();
    expect(["p1", "p200", "p201", "p300", "copy"].map((path) => sourceOf(path)?.line)).toEqual([1, 200, 201, 300, 301]);
  }
});

test("so does each copy of one that differs from test to test", () => {
  const build = largePageObject(...branches);
  const lines = ["admin", "guest", "admin", "guest"].map((role) => build(role)("menu")?.line);
  expect(lines).toEqual([301, 302, 301, 302]);
});

test("a copy that takes another branch is never given the first one's line", () => {
  const build = largePageObject(...branches);
  const lines = ["admin", "admin", "admin", "guest"].map((role) => build(role)("menu")?.line);
  expect(lines).toEqual([301, 301, 301, undefined]);
});

test("nor is a twin of the same name in another file", () => {
  const [one, other] = [largePageObject(), largePageObject()];
  const files = [one, one, one, other].map((build) => build()("p300")?.file);
  expect(files.map((file) => file === files[0])).toEqual([true, true, true, false]);
  expect(files[3]).toMatch(/page\.cjs$/);
});
