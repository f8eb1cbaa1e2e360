// Playwright's patch of new baselines. Git applies it only while its paths and its context are the user's own.
import type { Visitor } from "../secrets/visitor";

const HUNK = /^@@ -(\d+)(?:,\d+)? \+(\d+)(?:,\d+)? @@.*\n((?:(?!--- a\/)[ +\\-].*\r?\n?)*)/gm;

/** A line of context that holds a secret is dropped, which leaves a hunk on either side of it. */
function visitHunk(lines: string[], before: number, after: number, clean: (line: string) => string): string {
  const count = (part: string[], sign: string): number =>
    part.filter((line) => line[0] === " " || line[0] === sign).length;
  // Git wants context after a change, so a line right after one can only be cleaned.
  const gap = lines.findIndex(
    (line, at) => line[0] === " " && clean(line) !== line && !/^[+-]/.test(lines[at - 1] ?? ""),
  );
  const head = gap < 0 ? lines : lines.slice(0, gap);
  const [removed, added] = [count(head, "-"), count(head, "+")];
  const hunk = `@@ -${before},${removed} +${after},${added} @@\n${head.map(clean).join("")}`;
  const rest = gap < 0 ? "" : visitHunk(lines.slice(gap + 1), before + removed + 1, after + added + 1, clean);
  return (head.some((line) => /^[+-]/.test(line)) ? hunk : "") + rest;
}

export function visitPatch(patch: string, visitor: Visitor): string {
  const clean = (line: string): string => line.charAt(0) + visitor.visit(line.slice(1), "name");
  return patch.replace(HUNK, (hunk, before: string, after: string, body: string) => {
    const lines = body.split(/(?<=\n)/);
    return lines.every((line) => clean(line) === line) ? hunk : visitHunk(lines, Number(before), Number(after), clean);
  });
}
