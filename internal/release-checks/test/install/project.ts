import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { launchOptions } from "@pomkit/test-support/chromium";
import { afterAll } from "vitest";
import { outsideFolder, packages, readJson, root, run } from "../../src/repository.js";

const rootManifest = readJson(root, "package.json");
export const NEWEST_PLAYWRIGHT = rootManifest.devDependencies["@playwright/test"];
export const OLDEST_PLAYWRIGHT = rootManifest.peerDependencies["@playwright/test"].replace("^", "");

export const folder = outsideFolder();
afterAll(() => rmSync(folder, { recursive: true }));

let packed = false;

export function tarballOf(name) {
  if (!packed) run(root, "pnpm", "-r", "--filter", "./packages/*", "pack", "--pack-destination", folder);
  packed = true;
  const { version } = packages.find(({ manifest }) => manifest.name === name)!.manifest;
  return join(folder, `${name.replace("@", "").replace("/", "-")}-${version}.tgz`);
}

/** The tarballs of a package and of the siblings that it depends on, which are on no registry. */
export function tarballsFor(name): string[] {
  const { dependencies = {} } = packages.find(({ manifest }) => manifest.name === name)!.manifest;
  const siblings = Object.keys(dependencies).filter((each) => each.startsWith("@pomkit/"));
  return [...new Set([tarballOf(name), ...siblings.flatMap(tarballsFor)])];
}

export const specOf = (name) => readFileSync(join(import.meta.dirname, "specs", `${name}.spec.js`), "utf8");

/** A user's project with these packages installed by npm. */
export function createProject(type, install: string[], files: Record<string, string> = {}) {
  const path = join(folder, `project-${readdirSync(folder).length}`);
  mkdirSync(path);
  const write = (more: Record<string, string>) => {
    for (const [name, content] of Object.entries(more)) writeFileSync(join(path, name), content);
  };
  const config = { use: { launchOptions: launchOptions(), locatorUsage: true } };
  write({
    "package.json": JSON.stringify({ private: true, type }),
    "playwright.config.ts": `export default ${JSON.stringify(config)};`,
    ...files,
  });
  run(path, "npm", "install", "--save-dev", "--no-audit", "--no-fund", "--prefer-offline", ...install);
  return { path, write, playwright: (...args) => run(path, "npx", "--no", "playwright", "test", ...args) };
}
