import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { repositoryFiles, root } from "../src/repository.js";

/** What a module loads at run time. Only `import type` is erased: `import { type A }` still loads the file. */
function valueImports(name, text) {
  const found: string[] = [];
  const visit = (node: ts.Node) => {
    const isImport = ts.isImportDeclaration(node) && node.importClause?.phaseModifier !== ts.SyntaxKind.TypeKeyword;
    const isExport = ts.isExportDeclaration(node) && !node.isTypeOnly;
    const isCall = ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
    const specifier = isImport || isExport ? node.moduleSpecifier : isCall ? node.arguments[0] : undefined;
    if (specifier && ts.isStringLiteral(specifier)) found.push(specifier.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(name, text, ts.ScriptTarget.Latest));
  return found.filter((specifier) => specifier.startsWith("."));
}

function circlesIn(sources: Record<string, string>) {
  const circles: string[] = [];
  const done = new Set<string>();
  const visit = (file: string, trail: string[]) => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(" -> "));
    if (done.has(file)) return;
    done.add(file);
    for (const specifier of valueImports(file, sources[file])) {
      const path = posix.join(posix.dirname(file), specifier);
      const target = [path, `${path.replace(/\.js$/, "")}.ts`, `${path}/index.ts`].find((each) => each in sources);
      if (target) visit(target, [...trail, file]);
    }
  };
  for (const file of Object.keys(sources)) visit(file, []);
  return circles;
}

test("a circle of value imports is found, and one through a type is not", () => {
  const sources = { "a.ts": 'import { b } from "./x/b";', "x/b.ts": 'export { c } from "../c.js";' };
  expect(circlesIn({ ...sources, "c.ts": 'import("./a");' })).toEqual(["a.ts -> x/b.ts -> c.ts -> a.ts"]);
  expect(circlesIn({ ...sources, "c.ts": 'import type { A } from "./a";' })).toEqual([]);
});

test("no source file is in a circle of value imports", () => {
  const files = repositoryFiles().filter((file) => /\.[cm]?[jt]sx?$/.test(file));
  expect(circlesIn(Object.fromEntries(files.map((file) => [file, readFileSync(join(root, file), "utf8")])))).toEqual(
    [],
  );
});
