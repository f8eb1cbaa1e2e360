import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { tarballArgumentsIn } from "../../src/documents.js";
import { commitAll, copyRepository, run } from "../../src/repository.js";
import { emptyProject, folder, NEWEST_PLAYWRIGHT, specOf } from "./project";

// Of the five core helpers, this one has the most siblings.
const HELPER = "page-object";
const clone = join(folder, "pomkit");

beforeAll(() => {
  mkdirSync(clone);
  copyRepository(clone);
});

/** Runs the README's command in a new project beside the clone. */
function packInto(project) {
  const args = tarballArgumentsIn(`packages/${HELPER}/README.md`)!;
  return run(project.path, "npm", "--prefix", "../pomkit", "run", "tarballs", "--", ...args);
}

test.for([
  ["npm", "package-lock.json", ["ci", "--no-audit", "--no-fund"]],
  ["pnpm", "pnpm-lock.yaml", ["install", "--frozen-lockfile"]],
] as const)("what the README's way installs with %s, a colleague gets from git alone", ([manager, lockfile, ci]) => {
  const project = emptyProject("module", { "a.spec.js": specOf(HELPER), ".gitignore": "node_modules\n" });
  const printed = packInto(project);
  if (manager === "pnpm") project.write({ "pnpm-workspace.yaml": /^overrides:\n( {2}.*\n)+/m.exec(printed)![0] });
  const line = new RegExp(`^${manager} (.*)`, "m").exec(printed)![1]!;
  const args = line.replace("@playwright/test", `$&@${NEWEST_PLAYWRIGHT}`).replaceAll('"', "").split(" ");
  run(project.path, manager, ...args, "--prefer-offline");
  for (const file of ["package.json", lockfile]) {
    const text = readFileSync(join(project.path, file), "utf8");
    expect(text, file).toContain(`file:vendor/pomkit-${HELPER}-`);
    expect(text, file).not.toMatch(/file:(\/|\.\.)/);
  }

  run(project.path, "git", "init", "--quiet");
  commitAll(project.path);
  const second = join(folder, "colleague", manager);
  run(folder, "git", "clone", "--quiet", project.path, second);
  rmSync(project.path, { recursive: true });
  run(second, manager, ...ci, "--prefer-offline");
  expect(run(second, "npx", "--no", "playwright", "test")).toContain("1 passed");
});

test("one helper takes at most 500 packages, and builds only itself and its siblings", () => {
  if (!existsSync(join(clone, "node_modules"))) packInto(emptyProject("module"));
  expect(readdirSync(join(clone, "node_modules/.pnpm")).length).toBeLessThanOrEqual(500);
  const built = readdirSync(join(clone, "packages")).filter((name) =>
    existsSync(join(clone, "packages", name, "dist")),
  );
  expect(built).toEqual(["locator-registry", "page-object", "session-storage", "step-decorator"]);
});
