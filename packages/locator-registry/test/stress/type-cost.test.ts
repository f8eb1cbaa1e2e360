import { typeCheck } from "@pomkit/test-support";
import { expect, test } from "vitest";

function suite(count) {
  const paths = Array.from({ length: count }, (_, i) => `main.section@s${i % 50}.form@f${i % 7}.input@field${i}`);
  return `
    import type { Page } from "@playwright/test";
    import { createRegistryWithAccessors } from "@pomkit/locator-registry";
    type Paths = "main" | ${paths.map((path) => `"${path}"`).join(" | ")};
    declare const page: Page;
    const { add, getNestedLocator, getLocatorSchema } = createRegistryWithAccessors<Paths>(page);
    ${paths
      .map((path, i) => {
        const query = `getLocatorSchema("${path}").filter("main", { hasText: "x" }).nth(1).getNestedLocator();`;
        return `add("${path}").getByRole("button", { name: "x" }); getNestedLocator("${path}"); ${i % 10 ? "" : query}`;
      })
      .join("\n")}`;
}

// The count is exact, so it can gate CI where a timing cannot.
test.for([
  [1000, 25_000],
  [5000, 125_000],
] as const)(
  "%i paths, added, resolved and one in ten queried, cost at most %i instantiations",
  async ([count, budget], { annotate }) => {
    const { stdout, exitCode, instantiations } = await typeCheck({ "suite.ts": suite(count) }, { noEmit: true });
    expect(exitCode, stdout).toBe(0);
    await annotate(`${instantiations} instantiations`);
    expect(instantiations).toBeLessThanOrEqual(budget);
  },
);

test("a module of 1,000 paths, each read through locatorsOf, costs at most 25 instantiations for each", async ({
  annotate,
}) => {
  const paths = Array.from({ length: 1000 }, (_, i) => `main.section@s${i % 50}.input@field${i}`);
  const source = `
    import type { Page } from "@playwright/test";
    import { defineLocators, locatorsOf } from "@pomkit/locator-registry";
    declare const page: Page;
    const ui = locatorsOf(page, defineLocators({ ${paths.map((path) => `"${path}": (l) => l.getByRole("button", { name: "x" })`).join()} }));
    ${paths.map((path) => `ui["${path}"].click();`).join("\n")}`;
  const { stdout, exitCode, instantiations } = await typeCheck({ "suite.ts": source }, { noEmit: true });
  expect(exitCode, stdout).toBe(0);
  await annotate(`${instantiations} instantiations`);
  expect(instantiations).toBeLessThanOrEqual(25_000);
});

test("what the package returns can be exported with declarations", async () => {
  const source = `
    import type { Page } from "@playwright/test";
    import { createRegistryWithAccessors, defineLocators, locatorsOf, mount } from "@pomkit/locator-registry";
    declare const page: Page;
    export const module = defineLocators({ a: (l) => l.locator("a") });
    export const mounted = mount("b", module);
    export const ui = locatorsOf(page, defineLocators({ ...module, ...mounted }));
    export const bundle = createRegistryWithAccessors<"a" | "a.b">(page);
    export const { registry, add, getLocator, getLocatorSchema } = bundle;
    export const seed = registry.createReusable.getByRole("button").first();
    export const started = add("a");
    export const builder = add("a").locator("a");
    export const reused = add("a.b", { reuse: seed });
    export const query = getLocatorSchema("a.b");
    export const patch = query.update();`;
  expect((await typeCheck({ "a.ts": source }, { declaration: true, skipLibCheck: false })).stdout).toBe("");
});
