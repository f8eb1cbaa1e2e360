import { rmSync } from "node:fs";
import { join } from "node:path";
import { codeOf, PomkitError, show } from "@pomkit/runtime";
import { readSource, replaceFile, type Quote } from "@pomkit/source-edit";
import { reasonOf } from "../reason";
import { contentsOf, type FolderContents } from "./folder-contents";
import { indexText, isGenerated } from "./index-text";

/** The settings of one pass over a tree of folders. */
export interface Pass {
  root: string;
  quotes: Quote;
  force: boolean;
  log: (message: string) => void;
  warn: (message: string) => void;
}

/** Returns whether the folder has an index afterwards. */
function updateIndex(folder: string, { indexes }: FolderContents, specifiers: string[], pass: Pass): boolean {
  const entry = indexes.find(({ name }) => name.toLowerCase() === "index.ts");
  const file = join(folder, entry?.name ?? "index.ts");
  const old = entry?.isFile() ? readSource(file).text : undefined;
  const isOurs = old !== undefined && isGenerated(old);
  // An index.ts would hide an index.tsx from every import of the folder.
  const hasTsx = indexes.some(({ name }) => name.toLowerCase() === "index.tsx");
  const isWanted = !hasTsx && (specifiers.length > 0 || folder === pass.root);

  if (hasTsx) pass.warn(`${show(join(folder, "index.tsx"))} is this folder's index, so no index.ts was written.`);
  if (!isWanted) {
    if (!isOurs) return hasTsx || entry !== undefined;
    rmSync(file, { force: true });
    pass.log(`Removed ${show(file)}`);
    return hasTsx;
  }
  if (entry && !isOurs && !pass.force) {
    pass.warn(`${show(file)} was not written by generate-index, so it was left alone. Use --force to replace it.`);
    return true;
  }
  // Git on Windows checks files out with CRLF, which is no reason to touch them.
  const text = indexText(specifiers, pass.quotes).replaceAll("\n", old?.includes("\r\n") ? "\r\n" : "\n");
  if (text === old) return true;
  replaceFile(file, text);
  pass.log(`Wrote ${show(file)}`);
  return true;
}

/** Brings the indexes at and under a folder up to date, and returns whether the folder has one. */
export function updateIndexes(folder: string, pass: Pass): boolean {
  try {
    const contents = contentsOf(folder);
    const nested = contents.folders
      .filter((name) => updateIndexes(join(folder, name), pass))
      // Beside cart.ts, "./cart" would mean the file, and "./index" always means the index itself.
      .map((name) => (contents.modules.has(name) || name === "index" ? `${name}/index` : name));
    const specifiers = [...contents.modules, ...nested].sort().map((name) => `./${name}`);
    return updateIndex(folder, contents, specifiers, pass);
  } catch (cause) {
    if (cause instanceof PomkitError) throw cause;
    if (codeOf(cause) === "ENOENT" && folder !== pass.root) return false; // It was deleted during this pass.
    const message = `Cannot update the index of ${show(folder)}: ${reasonOf(cause)}`;
    throw new PomkitError("POMKIT_INDEX_FAILED", message, { cause });
  }
}
