import { createRequire } from "node:module";
import ts from "typescript";
import { expect, test } from "vitest";
import manifest from "../package.json" with { type: "json" };

const helpers = Object.keys(manifest.dependencies);

test("every helper's values and types are re-exported by name", () => {
  const files = ["pomkit", ...helpers].map((name) =>
    createRequire(import.meta.url)
      .resolve(name)
      .replace(/\.cjs$/, ".d.cts"),
  );
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const [own, ...others] = files.map((file) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
    return checker.getExportsOfModule(module).map(({ name }) => name);
  });
  expect(new Set(own)).toEqual(new Set([...others.flat(), "PomkitOptions"]));
});

test.for([
  ["ESM", (name) => import(name)],
  ["CommonJS", createRequire(import.meta.url)],
] as const)("in %s they are the helpers' own values", async ([, load]) => {
  const pomkit = await load("pomkit");
  for (const helper of helpers) {
    const values = Object.entries(await load(helper)).filter(([name]) => name !== "test" && name !== "expect");
    for (const [name, value] of values) expect(pomkit[name], name).toBe(value);
  }
  expect((await load("pomkit/reporter")).default).toBe((await load("@pomkit/locator-doctor/reporter")).default);
});

test.for(["pomkit", "pomkit/reporter", "pomkit/redact", ...helpers])(
  "import and require give the same values of %s",
  async (name) => {
    const [imported, required] = [await import(name), createRequire(import.meta.url)(name)];
    expect(Object.keys(imported).sort()).toEqual(Object.keys(required).sort());
    for (const key of Object.keys(required)) expect(imported[key] === required[key], key).toBe(true);
  },
);
