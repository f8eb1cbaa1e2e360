import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { checkOptions, invalidArgument, PomkitError, show } from "@pomkit/runtime";
import { reasonOf } from "../reason";
import { updateIndexes, type Pass } from "./update-indexes";
import { watchFolder } from "./watch-folder";

/** The options of `generateIndexFile`. */
export interface GenerateIndexOptions {
  /** Prints each file that is written or removed. Warnings are always printed. */
  cliLog?: boolean;
  /** The quotes around the exported paths. The default is `'`. */
  quotes?: "'" | '"';
  /** Keeps the indexes up to date, and the process alive, until `closeAll()`. */
  watch?: boolean;
  /** Replaces `index.ts` files that a person wrote. While watching, only those that were there at the start. */
  force?: boolean;
}

/** What `generateIndexFile` returns. */
export interface IndexWatchers {
  /** Stops watching at once, and resolves when the watchers are released. Without `watch` it does nothing. */
  closeAll: () => Promise<void>;
}

const CHOICES: Record<string, readonly unknown[]> = {
  cliLog: [true, false],
  quotes: ["'", '"'],
  watch: [true, false],
  force: [true, false],
};

function checkArguments(folder: unknown, options: GenerateIndexOptions): void {
  if (typeof folder !== "string" || folder === "")
    throw invalidArgument("generateIndexFile()", "a folder's path", folder);
  checkOptions("generateIndexFile()", options, Object.keys(CHOICES));
  for (const [name, value] of Object.entries(options)) {
    const choices = CHOICES[name] ?? [];
    if (value !== undefined && !choices.includes(value))
      throw invalidArgument(`The option ${name}`, choices.join(" or "), value);
  }
}

function checkFolder(folder: string): void {
  const exists = existsSync(folder);
  if (exists && statSync(folder).isDirectory()) return;
  const message = exists ? `${show(folder)} is a file, not a folder.` : `The folder ${show(folder)} does not exist.`;
  throw new PomkitError("POMKIT_NO_FOLDER", message);
}

/**
 * Writes an `index.ts` that exports every module of a folder, and does the same in each folder under it.
 *
 * A generated index starts with a comment that marks it. Only files with that mark are replaced, or removed when their
 * folder has nothing left to export, and one that is already right is not touched. Any other `index.ts` is left alone
 * with a warning, and its folder is still exported. So is a folder with an `index.tsx`, even under `--force`. Where
 * the file system ignores case, `Index.ts` is the index too.
 *
 * The options (`GenerateIndexOptions`) are `watch`, `cliLog`, `quotes` and `force`. The result is an `IndexWatchers`.
 * Errors have the code `POMKIT_NO_FOLDER`, `POMKIT_INVALID_ARGUMENT` or `POMKIT_INDEX_FAILED`. While watching, they
 * are warnings.
 *
 * @example
 * generateIndexFile("./pages", { quotes: '"' });
 */
export function generateIndexFile(folder: string, options: GenerateIndexOptions = {}): IndexWatchers {
  checkArguments(folder, options);
  checkFolder(folder);

  const warned = new Set<string>();
  const pass: Pass = {
    root: resolve(folder),
    quotes: options.quotes ?? "'",
    force: options.force ?? false,
    log: (message) => {
      if (options.cliLog) console.log(message);
    },
    warn: (message) => {
      if (!warned.has(message)) console.warn(`Warning: ${message}`);
      warned.add(message);
    },
  };
  updateIndexes(pass.root, pass);
  if (!options.watch) return { closeAll: () => Promise.resolve() };

  const closeAll = watchFolder(
    pass.root,
    () => updateIndexes(pass.root, { ...pass, force: false }),
    (error) => pass.warn(reasonOf(error)),
  );
  pass.log(`Watching ${show(pass.root)}`);
  return { closeAll };
}
