import { lstatSync, readdirSync, statSync, type Dirent } from "node:fs";
import { join } from "node:path";

/** What matters to the index of one folder. */
export interface FolderContents {
  /** Source files, without their extensions. */
  modules: Set<string>;
  folders: string[];
  /** `index.ts` and `index.tsx`, if they are there, in any case that the file system takes for those names. */
  indexes: Dirent[];
}

const INDEX = /^index\.tsx?$/;
const SOURCE = /\.tsx?$/;
const NOT_EXPORTED = /\.(spec|test)\.tsx?$|\.d(\.[^.]+)?\.ts$/;

export const isSkipped = (name: string): boolean => name.startsWith(".") || name === "node_modules";

function leadsToFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false; // The link is dangling, or a loop.
  }
}

/** Links to folders are never followed: they can loop, or lead to folders that the user did not name. */
export function contentsOf(folder: string): FolderContents {
  const entries = readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !isSkipped(name));
  // Where case is ignored, index.ts is there without being listed: it is Index.ts.
  const isIndex = ({ name }: Dirent): boolean => {
    const lower = name.toLowerCase();
    if (!INDEX.test(lower) || name === lower) return INDEX.test(lower);
    return (
      !entries.some((entry) => entry.name === lower) && !!lstatSync(join(folder, lower), { throwIfNoEntry: false })
    );
  };
  const sources = entries
    .filter((entry) => SOURCE.test(entry.name) && !NOT_EXPORTED.test(entry.name) && !isIndex(entry))
    .filter((entry) => entry.isFile() || (entry.isSymbolicLink() && leadsToFile(join(folder, entry.name))));
  return {
    modules: new Set(sources.map(({ name }) => name.replace(SOURCE, ""))),
    folders: entries.filter((entry) => entry.isDirectory()).map(({ name }) => name),
    indexes: entries.filter(isIndex),
  };
}
