// Checks the format, the types and the lint rules of everything, or of the packages that are named. For everything, it
// also checks for unused code, and checks the examples in the docs and the API reports.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { shareCompiledCode } from "../tooling/test-support/src/node-options.js";
import { runSideBySide } from "./run.js";
import { build, install } from "./steps.js";
import { inlined, packageNamed, packages, projects } from "./workspace.js";

// Projects in one process share the parsing of Playwright's and Node's types, which is most of the work for a small one.
// But ESLint keeps each project's types until it ends, and needs gigabytes for all of them.
const PROJECTS_FOR_ONE_ESLINT = 6;

const eslint = (...args) => ["eslint", "--no-error-on-unmatched-pattern", ...args];

/** The checks of some projects, each under its own tsconfig. */
function checksOf(chosen) {
  const folders = chosen.map(({ directory }) => directory);
  const typed = folders.filter((folder) => existsSync(join(folder, "tsconfig.json")));
  const checks = typed.length > 0 ? [["tsc", "--build", "--force", ...typed]] : [];
  while (folders.length > 0) checks.push(eslint(...folders.splice(0, PROJECTS_FOR_ONE_ESLINT)));
  return checks;
}

/** The packages have the same compiler options, so all of their sources are one program, and all of their tests another. */
function checksOfEverything() {
  const asOneProgram = (part) =>
    eslint(
      `--parser-options={projectService:false,project:[scripts/tsconfig.${part}.json]}`,
      ...[...packages, ...inlined].map(({ directory }) => `${directory}/${part}`),
    );
  return [
    asOneProgram("src"),
    asOneProgram("test"),
    ["turbo", "run", "test:lint", "--only"],
    ...checksOf(projects.filter((each) => !packages.includes(each) && !inlined.includes(each))),
    ["tsc", "--project", "scripts/tsconfig.src.json"],
    ["prettier", "--check", "."],
    eslint("--ignore-pattern=*/*/src/", "--ignore-pattern=*/*/test/", "packages", "internal", "scripts", "*.js"),
  ];
}

const named = process.argv.slice(2).map((name) => packageNamed(name, projects));

install();
shareCompiledCode();
build(named);
await runSideBySide(
  named.length === 0
    ? checksOfEverything()
    : [...checksOf(named), ["prettier", "--check", ...named.map(({ directory }) => directory)]],
);
