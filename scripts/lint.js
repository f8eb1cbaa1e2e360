// Checks the format, the types and the lint rules of everything, or of the packages that are named. For everything, it
// also checks for unused code, and checks the examples in the docs and the API reports.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { runSideBySide } from "./run.js";
import { build, install } from "./steps.js";
import { packageNamed, projects } from "./workspace.js";

// Projects in one process share the parsing of Playwright's and Node's types, which is most of the work for a small one.
// But ESLint keeps each project's types until it ends, and needs gigabytes for all of them.
const PROJECTS_FOR_ONE_ESLINT = 6;

const named = process.argv.slice(2).map((name) => packageNamed(name, projects));
const isWhole = named.length === 0;
const folders = (isWhole ? projects : named).map(({ directory }) => directory);
const typed = folders.filter((folder) => existsSync(join(folder, "tsconfig.json")));
const linted = [...folders, ...(isWhole ? ["scripts", "*.js"] : [])];
const groups = [];
while (linted.length > 0) groups.push(linted.splice(0, PROJECTS_FOR_ONE_ESLINT));

install();
build(named);
await runSideBySide([
  ...(isWhole ? [["turbo", "run", "test:lint", "--only"]] : []),
  ...(typed.length > 0 ? [["tsc", "--build", "--force", ...typed]] : []),
  ...groups.map((group) => ["eslint", "--no-error-on-unmatched-pattern", ...group]),
  ["prettier", "--check", ...(isWhole ? ["."] : folders)],
]);
