import type { SourceLocation } from "@pomkit/runtime";
import type { EditedFile } from "./edited-file";
import type { Project, Spot } from "./project";

/** Whether `// pomkit-fix-ignore` is on a point's line or its statement's first, or alone on the line above either. */
export function isIgnored({ file, offset }: Spot): boolean {
  if (!file.original.text.includes("pomkit-fix-ignore")) return false;
  const { nodes, tree } = file.module;
  const statement = nodes.findLast(
    ({ type, start, end }) =>
      /Statement$|Declaration$|Property$/.test(type) && (start ?? 0) <= offset && offset < (end ?? 0),
  );
  const lines = [offset, statement?.start ?? offset].map((at) => file.lineAt(at));
  return (tree.comments ?? []).some(({ value, start = 0 }) => {
    const line = file.lineAt(start);
    const isAlone = /^\s*\/[/*]/.test(file.textOfLine(line));
    return /^\s*pomkit-fix-ignore\b/.test(value) && (lines.includes(line) || (isAlone && lines.includes(line + 1)));
  });
}

/** The first of some places that is ignored. */
export function ignoredAmong(project: Project, places: readonly SourceLocation[]): Spot | undefined {
  for (const place of places) {
    let file: EditedFile | undefined;
    try {
      file = project.open(place.file);
      if (file && isIgnored({ file, offset: file.offsetOf(place) })) return { file, offset: file.offsetOf(place) };
    } catch {
      continue; // What cannot be read has no comment.
    }
  }
  return undefined;
}
