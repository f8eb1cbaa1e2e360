// A git URL installs the repository's root, so the root manifest stands in for the meta-package and both command-line
// tools. Their siblings are on no registry, so this builds everything from source into the root's dist.
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, extname, join, posix } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "tsup";
import { library } from "../tsup.base.js";
import { inlined, packageNamed, packages, withSiblings } from "./workspace.js";

const exportsOf = ({ manifest: { exports } }) =>
  Object.entries(typeof exports === "string" ? { ".": exports } : exports).filter(([path]) => !path.endsWith(".json"));

const nameOf = (file) => basename(file, extname(file));

/** The builds in a package's own configuration, each with its entries by name and from the root. */
async function buildsOf({ path, directory }) {
  const { default: builds } = await import(pathToFileURL(join(path, "tsup.config.js")).href);
  return [builds].flat().map(({ entry, ...options }) => ({
    ...options,
    entry: Array.isArray(entry)
      ? entry.map((file) => posix.join(directory, file))
      : Object.fromEntries(Object.entries(entry).map(([name, file]) => [name, posix.join(directory, file)])),
  }));
}

/** Writes a tsconfig under which each import of one of our packages leads to its source. */
function writeTsconfig() {
  const sourceOf = (target) =>
    (target.import?.default ?? target.default ?? target).replace(/dist\/(.*)\.c?js$/, "src/$1.ts");
  const paths = [...packages, ...inlined].flatMap((each) =>
    exportsOf(each).map(([subpath, target]) => [
      each.manifest.name + subpath.slice(1),
      [posix.join(each.directory, sourceOf(target))],
    ]),
  );
  const tsconfig = {
    extends: "../tsconfig.base.json",
    compilerOptions: { baseUrl: "..", ignoreDeprecations: "6.0", paths: Object.fromEntries(paths) },
    include: ["../packages/pomkit/src"],
  };
  mkdirSync(".scratch", { recursive: true });
  writeFileSync(".scratch/tsconfig.json", JSON.stringify(tsconfig));
  return ".scratch/tsconfig.json";
}

/** The meta-package's entries, and those that a sibling does not export but loads by path from beside itself. */
async function libraryEntries(meta) {
  const entries = {};
  for (const each of withSiblings([meta])) {
    const exported = each === meta ? [] : exportsOf(each).map(([path]) => (path === "." ? "index" : basename(path)));
    for (const { entry } of await buildsOf(each)) {
      const named = Array.isArray(entry) ? entry.map((file) => [nameOf(file), file]) : Object.entries(entry);
      for (const [name, file] of named) if (!exported.includes(name)) entries[name] = file;
    }
  }
  return entries;
}

export async function bundleForGit() {
  const meta = packageNamed("pomkit");
  const fromSource = { config: false, clean: false, tsconfig: writeTsconfig() };
  rmSync("dist", { recursive: true, force: true });
  await build({ ...library(await libraryEntries(meta)), ...fromSource });
  for (const name of ["skills", "CHANGELOG.md"]) cpSync(join(meta.path, name), name, { recursive: true });

  // A tool finds its other files by relative paths, so it keeps its whole build and its layout.
  for (const tool of packages.filter(({ manifest }) => manifest.bin)) {
    const home = join("dist", tool.folder);
    for (const options of await buildsOf(tool))
      await build({ ...options, ...fromSource, dts: false, outDir: join(home, options.outDir ?? "dist") });
    cpSync(join(tool.path, "bin"), join(home, "bin"), { recursive: true });
  }
}
