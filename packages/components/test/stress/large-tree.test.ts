import { readFileSync } from "node:fs";
import { join } from "node:path";
import { typeCheck } from "@pomkit/test-support";
import { expect, test } from "vitest";

/** Five levels of 40 elements each. */
function level(depth: number): string {
  const leaves = Array.from({ length: depth === 5 ? 40 : 39 }, (_, index) => `leaf${depth}_${index}: $(".c${index}")`);
  const next = depth === 5 ? [] : [`level${depth + 1}: ${level(depth + 1)}`];
  return `$("div").with({ ${[...leaves, ...next].join(", ")}, async size${depth}() { return this.leaf${depth}_0.count(); } })`;
}

const definitions = `
  import type { Page } from "@playwright/test";
  import { $, $getByRole, $table, BrowserInstance, BrowserName, buildPageObject, test, usePage, WebElement } from "@pomkit/components";
  declare const page: Page;
  export const tree = ${level(1)};
  export const refined = tree.nth(1).level2.filter({ hasText: "a" }).level3.on(page);
  export class Form extends WebElement {
    readonly user = this.$getByLabel("User").with({ hint: $("i") });
    override timeout = 100;
    override get conditions() { return [() => this.isVisible()]; }
    check2() { return this.expect(); }
    rows() { return this.first().getAll(); }
  }
  export const mine = test.extend<{ form: Form }>({ form: ({}, use) => use(new Form("form")) });
  export const others = [$table<"A">("table").with({ tree }), tree.expect(), tree.softExpect().not, buildPageObject({ Form })] as const;
  export const values = { $getByRole, BrowserInstance, BrowserName, usePage };`;

const use = `
  import type { Page } from "@playwright/test";
  import { tree } from "./tree.js";
  declare const page: Page;
  const deepest = tree.nth(1).level2.filter({ hasText: "a" }).level3.on(page).level4.last().level5.nth(0);
  export const size: Promise<number> = deepest.size5();
  export const text: Promise<string> = deepest.leaf5_39.getText();
  // @ts-expect-error the type is exact, not any
  deepest.leaf5_40;`;

test("a tree of 200 elements in five levels keeps its types, in source and through its declarations", async () => {
  const options = { declaration: true, emitDeclarationOnly: true, skipLibCheck: false };
  const { stdout, exitCode, folder } = await typeCheck({ "tree.ts": definitions, "use.ts": use }, options);
  expect(exitCode, stdout).toBe(0);
  const declarations = readFileSync(join(folder, "out/tree.d.ts"), "utf8");
  expect(declarations).not.toMatch(/\bany\b|locator-registry|\/dist\//);
  expect((await typeCheck({ "tree.d.ts": declarations, "use.ts": use }, { noEmit: true })).stdout).toBe("");
});
