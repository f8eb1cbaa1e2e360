import { existsSync, lstatSync, mkdirSync, realpathSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { PomkitError, show } from "@pomkit/runtime";
import { replaceFile } from "@pomkit/source-edit";
import { reasonOf } from "../../reason";

function attempt(file: string, action: () => void): void {
  try {
    action();
  } catch (cause) {
    if (cause instanceof PomkitError) throw cause;
    throw new PomkitError("POMKIT_NOT_WRITTEN", `Cannot write ${show(file)}: ${reasonOf(cause)}`, { cause });
  }
}

/** Refuses a file that must not be written, before any time is spent on the page. */
export function checkOutFile(file: string, force: boolean): void {
  attempt(file, () => {
    if (/[/\\]$/.test(file) || statSync(file, { throwIfNoEntry: false })?.isDirectory()) {
      throw new PomkitError("POMKIT_NOT_WRITTEN", `--out ${show(file)} is a folder. Give the name of a file.`);
    }
    if (!force && lstatSync(file, { throwIfNoEntry: false })) {
      throw new PomkitError("POMKIT_FILE_EXISTS", `${show(file)} exists. Use --force to replace it.`);
    }
  });
}

export function writeOutFile(file: string, text: string, force: boolean): void {
  checkOutFile(file, force);
  attempt(file, () => {
    mkdirSync(dirname(file), { recursive: true });
    if (force && existsSync(file) && statSync(file).isFile()) replaceFile(realpathSync(file), text);
    else writeFileSync(file, text, { flag: force ? "w" : "wx" });
  });
}
