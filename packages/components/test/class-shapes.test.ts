import { runPlaywright, type PlaywrightRun } from "@pomkit/test-support";
import { transformSync } from "esbuild";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { moduleOfClasses } from "./class-shapes";

const source = moduleOfClasses(60, 2026);
const byTsc = (target) =>
  ts.transpileModule(source, { compilerOptions: { target, module: ts.ModuleKind.ESNext } }).outputText;
const byEsbuild = (target) => transformSync(source, { loader: "ts", minify: true, target }).code;

// The older targets turn fields and #private members into calls of helpers.
const builds = {
  "playwright.ts": source,
  "built/tsc.mjs": byTsc(ts.ScriptTarget.ES2022),
  "built/tsc-es2020.mjs": byTsc(ts.ScriptTarget.ES2020),
  "built/esbuild.mjs": byEsbuild("es2022"),
  "built/esbuild-es2020.mjs": byEsbuild("es2020"),
};

const spec = `
import { $, expect, test } from "@pomkit/components";
${Object.keys(builds)
  .map((file, index) => `import { cases as cases${index} } from "./${file}";`)
  .join("\n")}

const form = (id) => '<form><p><b id="' + id + '"></b></p><i class="' + id + '"></i></form>';

function check(file, cases) {
  test(file, async ({ page, browser }) => {
    const other = await browser.newPage();
    await page.setContent(form("one") + "<nav>" + form("two") + "</nav>");
    await other.setContent(form("other"));
    const ways = {
      nth: [(top) => top.nth(1), page.locator("form").nth(1)],
      filter: [(top) => top.filter({ has: ".two" }), page.locator("form").filter({ has: page.locator(".two") })],
      on: [(top) => top.on(other), other.locator("form")],
      nesting: [(top) => $("nav").with({ top }).top, page.locator("nav form")],
      twice: [(top) => top.last().on(other), other.locator("form").last()],
    };
    const known = new Map();
    const idsOf = (locator) => {
      const key = (locator.page() === page) + String(locator.describe(""));
      if (!known.has(key)) known.set(key, locator.evaluateAll((nodes) => nodes.map(({ id }) => id).join()));
      return known.get(key);
    };
    const faults = [];
    let followed = 0;
    for (const { source, Class, checks } of cases) {
      const top = new Class("form");
      for (const { name, mustFollow, reach } of checks) {
        await reach(top);
        for (const [way, [refine, byHand]] of Object.entries(ways)) {
          try {
            const [found] = await reach(refine(top));
            const ids = await idsOf(typeof found.locator === "function" ? found : found.locator);
            if (ids === (await idsOf(byHand.locator("b")))) followed++;
            else faults.push(name + " reached " + ids + " after " + way + " in " + source);
          } catch (error) {
            if (mustFollow || error.code !== "POMKIT_CANNOT_REFINE") faults.push(name + " after " + way + ": " + error.message + " in " + source);
          }
        }
      }
    }
    expect(faults.filter((_, index) => index % 5 === 0).slice(0, 6)).toEqual([]);
    expect(followed).toBeGreaterThan(cases.length * 3);
  });
}
${Object.keys(builds)
  .map((file, index) => `check("${file}", cases${index});`)
  .join("\n")}
`;

let run: PlaywrightRun;
beforeAll(async () => {
  const config = { timeout: 200_000, build: { external: ["**/packages/*/dist/**", "**/built/**"] } };
  run = await runPlaywright({ ...builds, "shapes.spec.js": spec }, { config });
});

test.for(Object.keys(builds))("in %s, each member follows a refinement or refuses it", (file) => {
  const { status, errors } = run.test(file);
  expect(errors.map(({ message }) => message).join("\n")).toBe("");
  expect(status).toBe("passed");
});
