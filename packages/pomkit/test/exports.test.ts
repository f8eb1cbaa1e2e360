import { createRequire } from "node:module";
import { typeCheck } from "@pomkit/test-support";
import ts from "typescript";
import { expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };

const require = createRequire(import.meta.url);
// The redacting reporter has an entry of its own.
const helpers = Object.keys(manifest.dependencies).filter((name) => name !== "@pomkit/redact");

test.for([".d.cts", ".d.ts"])("%s has every value and type of the helpers and of Playwright, and no more", (ending) => {
  const files = ["pomkit", "@playwright/test", ...helpers].map((name) =>
    require
      .resolve(name)
      .replace(/\.js$/, ".d.ts")
      .replace(/\.cjs$/, ending),
  );
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const [own, ...others] = files.map((file) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
    return checker.getExportsOfModule(module).map(({ name }) => name);
  });
  expect(new Set(own)).toEqual(new Set([...others.flat(), "PomkitOptions"]));
});

test("a file compiles with its import changed, and Route means both", async () => {
  const source = `
    import test, { expect, devices, defineConfig, mergeTests, PageObject, route } from "pomkit";
    import type { Page, Route, TestInfo } from "pomkit";
    export const config = defineConfig({ use: devices["Desktop Chrome"] });
    const refuse = (request: Route) => request.abort();
    mergeTests(test)("one", async ({ page, log }, info: TestInfo) => {
      await page.route("**", refuse);
      await expect(page.locator("p")).toBeAbsent();
    });
    export abstract class Base<Pattern extends string> extends PageObject<"a", { urlPathType: Route<Pattern> }> {}
    export const make = <Pattern extends string>(pattern: Pattern): Route<Pattern> => route(pattern);
    export const read = <Pattern extends string>(path: Route<Pattern>): Pattern => path.pattern;
    export const anyRoute: Route<string> = route("/a");
    export const loose: Route<any> = route("/a");
    export const inferred: "/a/:id" = read(route("/a/:id"));
    export type PatternOf<R> = R extends Route<infer Pattern> ? Pattern : never;
    export const pattern: PatternOf<ReturnType<typeof route<"/b">>> = "/b";
    // @ts-expect-error -- it is another route's
    export const other: PatternOf<ReturnType<typeof route<"/b">>> = "/c";
    export interface Titled<Pattern extends string> extends Route<Pattern> { title: string }
    export class Order extends Base<"/orders/:id"> {
      constructor(page: Page) { super(page, "", route("/orders/:id")); }
      protected defineLocators() {}
      open() { return this.navigation.gotoThisPage({ params: { id: "1" } }); }
      // @ts-expect-error -- the route has no such parameter
      miss() { return this.navigation.gotoThisPage({ params: { key: "1" } }); }
    }`;
  expect((await typeCheck({ "a.mts": source, "b.cts": source }, { declaration: true })).stdout).toBe("");
});

test.for([
  ["ESM", (name) => import(name)],
  ["CommonJS", require],
] as const)("in %s they are the helpers' and Playwright's own values", async ([, load]) => {
  const pomkit = await load("pomkit");
  for (const helper of ["@playwright/test", ...helpers]) {
    const values = Object.entries(await load(helper)).filter(([name]) => !["test", "expect", "default"].includes(name));
    // In CommonJS, Playwright's module is its `test`, whose `step` is no export.
    const exported = values.filter(([name]) => helper !== "@playwright/test" || name !== "step");
    for (const [name, value] of exported) expect(pomkit[name] === value, name).toBe(true);
  }
  expect(pomkit.default === pomkit.test && pomkit.test !== require("@playwright/test").test).toBe(true);
  expect(pomkit.expect === require("@pomkit/locator-doctor").expect).toBe(true);
  expect((await load("pomkit/reporter")).default).toBe((await load("@pomkit/locator-doctor/reporter")).default);
  for (const name of ["pomkit/redact", "@pomkit/report-logger/reporter"])
    expect((await load(name)).default).toBe((await load("@pomkit/redact")).default);
});

test.for(["pomkit", "pomkit/reporter", "pomkit/redact", "@pomkit/redact", ...helpers])(
  "import and require give the same values of %s",
  async (name) => {
    const [imported, required] = [await import(name), require(name)];
    // Playwright's own `require` has its private members too.
    const isPrivate = (key) => !Object.hasOwn(imported, key) && Object.hasOwn(require("@playwright/test"), key);
    const keys = Object.keys(required).filter((key) => !isPrivate(key));
    expect(Object.keys(imported).sort()).toEqual(keys.sort());
    for (const key of keys) expect(imported[key] === required[key], key).toBe(true);
  },
);
