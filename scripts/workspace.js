import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

const projectsIn = (group) =>
  (existsSync(join(root, group)) ? readdirSync(join(root, group)) : [])
    .map((folder) => ({ folder, directory: `./${group}/${folder}`, path: join(root, group, folder) }))
    .filter(({ path }) => existsSync(join(path, "package.json")))
    .map((each) => ({ ...each, manifest: readJson(each.path, "package.json") }));

/** The published packages. */
export const packages = projectsIn("packages");

/** The private packages that are inlined into the builds. */
export const inlined = projectsIn("internal");

/** Every project of the workspace but its root. */
export const projects = [...packages, ...inlined, ...projectsIn("apps"), ...projectsIn("tooling")];

/** The package that a user named on the command line, by its folder, its name or its command. */
export function packageNamed(name, among = packages) {
  const found = among.find(({ folder, manifest }) =>
    [folder, manifest.name, ...Object.keys(manifest.bin ?? {})].includes(name),
  );
  if (found) return found;
  console.error(`There is no package "${name}". There are: ${among.map(({ folder }) => folder).join(", ")}.`);
  process.exit(1);
}

/** Some projects, and all that they depend on. `followsDev` says which of the `devDependencies` count. */
function withLinked(chosen, followsDev) {
  const found = new Set(chosen);
  for (const from of found) {
    const { dependencies = {}, devDependencies = {} } = from.manifest;
    for (const to of projects) {
      const { name } = to.manifest;
      if (name in dependencies || (name in devDependencies && followsDev(from, to))) found.add(to);
    }
  }
  return [...found];
}

/** Packages with the siblings that they depend on. */
export const withSiblings = (chosen) => withLinked(chosen, () => false);

/** Packages with all that their builds read: their siblings, and what is inlined into them. */
export const withBuildInputs = (chosen) =>
  withLinked(chosen, (from, to) => inlined.includes(to) || (inlined.includes(from) && packages.includes(to)));

/** Projects with all that it takes to run or test them, but without what only another project's tests use. */
export const withRunInputs = (chosen) =>
  withLinked(chosen, (from, to) => chosen.includes(from) || packages.includes(to) || inlined.includes(to));

export const tarballName = ({ manifest }) =>
  `${manifest.name.replace("@", "").replace("/", "-")}-${manifest.version}.tgz`;
