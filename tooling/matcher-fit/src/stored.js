// The facts of each page, with a search for each of its links. An element is stored as its key.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { brotliCompressSync, brotliDecompressSync } from "node:zlib";

const folder = join(import.meta.dirname, "../facts");
const fileOf = (ui) => join(folder, `${ui}.json.br`);

/** The names under which the small pages and the generated ones are stored, beside the UIs. */
export const [SMALL, GENERATED] = ["small-pages", "generated-pages"];

export const storedUis = () =>
  readdirSync(folder)
    .map((name) => name.replace(".json.br", ""))
    .filter((ui) => ui !== SMALL && ui !== GENERATED)
    .sort();
export const readPages = (ui) => JSON.parse(brotliDecompressSync(readFileSync(fileOf(ui))));
export const writePages = (ui, pages) => writeFileSync(fileOf(ui), brotliCompressSync(JSON.stringify(pages)));
