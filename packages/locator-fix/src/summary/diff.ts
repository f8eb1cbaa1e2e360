import { relative, sep } from "node:path";
import { isInFolder } from "@pomkit/runtime";
import { createTwoFilesPatch } from "diff";
import type { Change } from "../plan/change";
import type { Project } from "../source/project";
import { textsWith } from "../verify/edits";

/**
 * Some changes as a unified diff, from the working folder. `git apply` takes no path that leaves it, so a diff that would is
 * from the project's root.
 *
 * @param written The changes that the files hold already.
 */
export function diffOf(project: Project, changes: readonly Change[], written: readonly Change[] = []): string {
  const before = new Map(textsWith(written));
  const texts = textsWith([...written, ...changes]).filter(([file, text]) => text !== before.get(file));
  const folder = texts.every(([{ path }]) => isInFolder(process.cwd(), path)) ? process.cwd() : project.folder;
  const patches = texts.map(([file, text]) => {
    const name = relative(folder, file.path).replaceAll(sep, "/");
    const mark = file.original.hasByteOrderMark ? "\ufeff" : "";
    const old = mark + (before.get(file) ?? file.original.text);
    const patch = createTwoFilesPatch(`a/${name}`, `b/${name}`, old, mark + text, undefined, undefined, { context: 1 });
    return patch.slice(patch.indexOf("--- "));
  });
  return patches.sort().join("");
}
