import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { launchOptions } from "@pomkit/test-support/chromium";
import { afterAll, inject } from "vitest";
import { outsideFolder, packageNamed, readJson, root, run, tarballName, withSiblings } from "../../src/repository.js";

const rootManifest = readJson(root, "package.json");
export const NEWEST_PLAYWRIGHT = rootManifest.devDependencies["@playwright/test"];
export const OLDEST_PLAYWRIGHT = rootManifest.peerDependencies["@playwright/test"].replace("^", "");

export const folder = outsideFolder();
afterAll(() => rmSync(folder, { recursive: true }));

export const tarballOf = (name) => join(inject("tarballs"), tarballName(packageNamed(name)));

/** The tarballs of a package and of the siblings that it depends on, which are on no registry. */
export const tarballsFor = (name): string[] =>
  withSiblings([packageNamed(name)]).map(({ folder: each }) => tarballOf(each));

export const specOf = (name) => readFileSync(join(import.meta.dirname, "specs", `${name}.spec.js`), "utf8");

/** Runs a project's tests. npx would add a quarter to the smallest run. */
export const playwrightIn = (path, ...args) =>
  run(path, process.execPath, "node_modules/@playwright/test/cli.js", "test", ...args);

/** A user's project with nothing installed. */
export function emptyProject(type, files: Record<string, string> = {}) {
  const path = mkdtempSync(join(folder, "project-"));
  const write = (more: Record<string, string>) => {
    for (const [name, content] of Object.entries(more)) writeFileSync(join(path, name), content);
  };
  const config = { use: { launchOptions: launchOptions(), locatorUsage: true } };
  write({
    "package.json": JSON.stringify({ private: true, type }),
    "playwright.config.ts": `export default ${JSON.stringify(config)};`,
    ...files,
  });
  return { path, write, playwright: (...args) => playwrightIn(path, ...args) };
}

/** The same with these packages installed by npm, or by pnpm if it has the settings file of pnpm. */
export function createProject(type, install: string[], files: Record<string, string> = {}) {
  const project = emptyProject(type, files);
  const command = "pnpm-workspace.yaml" in files ? ["pnpm", "add"] : ["npm", "install", "--no-audit", "--no-fund"];
  run(project.path, command[0], ...command.slice(1), "--save-dev", "--prefer-offline", ...install);
  return project;
}
