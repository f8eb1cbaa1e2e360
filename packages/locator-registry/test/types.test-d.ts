import type { Locator, Page } from "@playwright/test";
import {
  createRegistryWithAccessors,
  defineLocators,
  mount,
  type AddAccessor,
  type GetLocatorAccessor,
  type GetLocatorSchemaAccessor,
  type GetNestedLocatorAccessor,
  type LocatorRegistry,
  type PathsOf,
} from "@pomkit/locator-registry";
import { expectTypeOf, test } from "vitest";

declare const page: Page;
type Paths = "main" | "main.form" | "main.form.row.user" | "aside";
const { registry, add, getLocator, getNestedLocator, getLocatorSchema } = createRegistryWithAccessors<Paths>(page);

test("accessors take the declared paths only", () => {
  expectTypeOf(add).toEqualTypeOf<AddAccessor<Paths>>();
  expectTypeOf(getLocator).toEqualTypeOf<GetLocatorAccessor<Paths>>();
  expectTypeOf(getNestedLocator).toEqualTypeOf<GetNestedLocatorAccessor<Paths>>();
  expectTypeOf(getLocatorSchema).toEqualTypeOf<GetLocatorSchemaAccessor<Paths>>();
  expectTypeOf(getNestedLocator).toEqualTypeOf<(path: Paths) => Locator>();
  // @ts-expect-error a typo in the path
  add("mian");
  // @ts-expect-error a filter's path is checked too
  add("main").locator("main").filter({ has: "mian" });
});

test("malformed literals are not paths", () => {
  type Bad = "" | ".a" | "a." | "a..b" | "a b" | "a\tb" | "a\u00a0b" | "a\u3000";
  expectTypeOf<Parameters<GetLocatorAccessor<Bad | "ok@1">>[0]>().toEqualTypeOf<"ok@1">();
  // @ts-expect-error an empty segment
  defineLocators({ "a..b": (l) => l.locator("b") });
  // @ts-expect-error whitespace in the prefix
  mount("a b", defineLocators({ c: (l) => l.locator("b") }));
});

test("a path takes one strategy, with Playwright's arguments", () => {
  expectTypeOf(add("main").getByRole).parameters.toEqualTypeOf<Parameters<Page["getByRole"]>>();
  expectTypeOf(add("main")).not.toHaveProperty("filter");
  expectTypeOf(add("main").locator("main").first()).not.toHaveProperty("getByRole");
});

test("a seed allows one patch of its own strategy", () => {
  const reused = add("main", { reuse: registry.createReusable.getByRole("button").first() });
  expectTypeOf(reused).not.toHaveProperty("getByText");
  expectTypeOf(reused.getByRole({ name: "Save" })).not.toHaveProperty("getByRole");
  // @ts-expect-error not a declared path
  add("main", { reuse: "other" });
});

test("a query's sub-paths are the declared prefixes of its path", () => {
  const query = getLocatorSchema("main.form.row.user")
    .nth("main.form", 1)
    .update("main")
    .getByRole({ name: undefined });
  expectTypeOf<Parameters<typeof query.remove>[0]>().toEqualTypeOf<
    "main" | "main.form" | "main.form.row.user" | undefined
  >();
  // @ts-expect-error replace needs the first argument
  query.replace().getByRole({ name: "Save" });
});

test("a registry can be given to a function that knows fewer paths, but not more", () => {
  expectTypeOf(registry).toExtend<LocatorRegistry<"main">>();
  expectTypeOf(registry).not.toExtend<LocatorRegistry<Paths | "footer">>();
});

test("generic code can use the paths that it adds to its caller's", () => {
  const header = <More extends string>(own: LocatorRegistry<"header" | More>) => own.getLocator("header");
  expectTypeOf(header).returns.toEqualTypeOf<Locator>();
});

test("a module's paths are inferred, and follow a mount", () => {
  const address = defineLocators({
    street: (l) => l.getByLabel("Street"),
    row: (l) => l.locator("p").filter({ has: "street" }),
  });
  const checkout = defineLocators({
    main: (l) => l.locator("main").filter({ has: "main.row" }),
    ...mount("main", address),
  });
  expectTypeOf<PathsOf<typeof checkout>>().toEqualTypeOf<"main" | "main.street" | "main.row">();
  createRegistryWithAccessors<PathsOf<typeof checkout> | "more">(page).registry.addAll(checkout);
  // @ts-expect-error the registry does not declare these paths
  registry.addAll(checkout);
  // @ts-expect-error a filter names a path that the module lacks
  defineLocators({ row: (l) => l.locator("p").filter({ has: "stret" }) });
  // @ts-expect-error a declared path has no definition
  defineLocators<"a" | "b">({ a: (l) => l.locator("a") });
});
