import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { createPathsMatcher, getTsconfig, parseTsconfig, type TsConfigResult } from "get-tsconfig";

const ENDINGS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs", ".json"];
const configs = new Map<string, never>();

const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() === true;

function fileAt(path: string): string | undefined {
  const stem = path.replace(/\.[cm]?jsx?$/, "");
  const guesses = [path, ...[stem, join(path, "index")].flatMap((start) => ENDINGS.map((ending) => start + ending))];
  return guesses.find(isFile);
}

/** A tsconfig and those that it refers to. Playwright takes the `paths` of them all. */
function withReferences(given: string, seen = new Set<string>()): TsConfigResult[] {
  const path = [given, `${given}.json`, join(given, "tsconfig.json")].find(isFile);
  if (path === undefined || seen.has(path)) return [];
  seen.add(path);
  const config = parseTsconfig(path, configs);
  const others = (config.references ?? []).flatMap((each) => withReferences(resolve(dirname(path), each.path), seen));
  return [{ path, config }, ...others];
}

/** The file that an import names, as Playwright finds it: beside the importer, by `paths`, or in a package. */
export function importedFile(specifier: string, importer: string, tsconfig?: string): string | undefined {
  try {
    if (specifier.startsWith(".")) return fileAt(resolve(dirname(importer), specifier));
    const nearest = (name: string): string | undefined => getTsconfig(importer, name, configs)?.path;
    const path = tsconfig ?? nearest("tsconfig.json") ?? nearest("jsconfig.json");
    const all = path === undefined ? [] : withReferences(path);
    const mapped = all.flatMap((config) => createPathsMatcher(config)?.(specifier) ?? []);
    return mapped.map(fileAt).find(Boolean) ?? fileAt(createRequire(importer).resolve(specifier));
  } catch {
    return undefined;
  }
}
