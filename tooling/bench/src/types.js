import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import ts from "typescript";
import { interleave, printHeading, printRatio, runNode, scratchFile, timed } from "./measure.js";

const options = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: "nodenext",
  target: "es2022",
  types: ["node"],
};

/**
 * Each path is added and resolved once, and one in ten is queried. The floor does the same with plain Locators.
 *
 * Both sides only declare their functions. Given a constant with an initialiser, of any type, the compiler walks all
 * earlier statements again for each use.
 */
function suite(count, isFloor) {
  const paths = Array.from({ length: count }, (_, i) => `main.section@s${i % 50}.form@f${i % 7}.input@field${i}`);
  const query = (path) =>
    isFloor
      ? `get("${path}").filter({ hasText: "x" }).nth(1);`
      : `query("${path}").filter("main", { hasText: "x" }).nth(1).getNestedLocator();`;
  return [
    `import type { Locator } from "@playwright/test";`,
    `type Paths = "main" | ${paths.map((path) => `"${path}"`).join(" | ")};`,
    isFloor
      ? `declare const add: (path: Paths) => Locator, get: (path: Paths) => Locator;`
      : `import type { AddAccessor, GetLocatorSchemaAccessor, GetNestedLocatorAccessor } from "pomkit";
         declare const add: AddAccessor<Paths>, get: GetNestedLocatorAccessor<Paths>;
         declare const query: GetLocatorSchemaAccessor<Paths>;`,
    ...paths.map(
      (path, i) => `add("${path}").getByRole("button", { name: "x" }); get("${path}"); ${i % 10 ? "" : query(path)}`,
    ),
  ].join("\n");
}

/** The compiler's own "Check time", which leaves out the start-up and parsing that both sides share. */
function checking(isFloor) {
  const file = scratchFile(`check-${isFloor}.ts`, suite(5000, isFloor));
  const project = scratchFile(`check-${isFloor}.json`, JSON.stringify({ compilerOptions: options, files: [file] }));
  const tsc = createRequire(import.meta.url).resolve("typescript/lib/tsc.js");
  return () => 1000 * Number(/Check time:\s+([\d.]+)s/.exec(runNode(tsc, "-p", project, "--extendedDiagnostics"))[1]);
}

function completing(isFloor) {
  const start = `${suite(1000, isFloor)}\nget("main.`;
  const file = scratchFile(`edit-${isFloor}.ts`, "");
  let edits = 0;
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ts.convertCompilerOptionsFromJson(options, ".").options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => String(name === file ? edits : 0),
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === file ? `${start}"); // ${edits}` : readFileSync(name, "utf8")),
  });
  return timed(() => {
    edits++;
    const { entries } = service.getCompletionsAtPosition(file, start.length, {});
    if (entries.length !== 1001) throw new Error(`The editor offered ${entries.length} paths.`);
  });
}

printHeading("Types");
printRatio(
  "Type-check 5,000 paths; a plain `(path: Paths) => Locator`",
  await interleave([false, true].map(checking), { rounds: 11, warmUp: 0 }),
  2,
);
printRatio("Completion after an edit, 1,000 paths; the same", await interleave([false, true].map(completing)), 2);
