import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

/** The published packages. */
export const packages = readdirSync(join(root, "packages"))
  .map((folder) => ({ folder, path: join(root, "packages", folder) }))
  .filter(({ path }) => existsSync(join(path, "package.json")))
  .map((each) => ({ ...each, manifest: readJson(each.path, "package.json") }));

/** The package that a user named on the command line, by its folder, its name or its command. */
export function packageNamed(name) {
  const found = packages.find(({ folder, manifest }) =>
    [folder, manifest.name, ...Object.keys(manifest.bin ?? {})].includes(name),
  );
  if (found) return found;
  console.error(`There is no package "${name}". There are: ${packages.map(({ folder }) => folder).join(", ")}.`);
  process.exit(1);
}

/** Packages with the siblings that they depend on. */
export function withSiblings(chosen) {
  const siblingsOf = ({ manifest }) => packages.filter((each) => each.manifest.name in (manifest.dependencies ?? {}));
  return [...new Set(chosen.flatMap((each) => [each, ...withSiblings(siblingsOf(each))]))];
}

export const tarballName = ({ manifest }) =>
  `${manifest.name.replace("@", "").replace("/", "-")}-${manifest.version}.tgz`;
