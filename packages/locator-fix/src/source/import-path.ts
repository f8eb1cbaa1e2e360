import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { createPathsMatcher, getTsconfig } from "get-tsconfig";

const ENDINGS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs", ".json"];
const configs = new Map<string, never>();

function fileAt(path: string): string | undefined {
  const stem = path.replace(/\.[cm]?jsx?$/, "");
  const guesses = [path, ...[stem, join(path, "index")].flatMap((start) => ENDINGS.map((ending) => start + ending))];
  return guesses.find((guess) => statSync(guess, { throwIfNoEntry: false })?.isFile());
}

/** The file that an import names, as Playwright finds it: beside the importer, by `paths`, or in a package. */
export function importedFile(specifier: string, importer: string): string | undefined {
  try {
    if (specifier.startsWith(".")) return fileAt(resolve(dirname(importer), specifier));
    const config = getTsconfig(importer, "tsconfig.json", configs) ?? getTsconfig(importer, "jsconfig.json", configs);
    const mapped = (config && createPathsMatcher(config)?.(specifier)) ?? [];
    return mapped.map(fileAt).find(Boolean) ?? fileAt(createRequire(importer).resolve(specifier));
  } catch {
    return undefined;
  }
}
