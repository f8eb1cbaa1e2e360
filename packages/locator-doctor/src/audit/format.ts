import { show } from "@pomkit/runtime";
import { columns, matches, plain } from "../results/text";
import { isProblem, type AuditStatus, type Checked } from "./entries";

const MARKS: Record<AuditStatus, string> = {
  ok: "✓",
  missing: "✗",
  ambiguous: "✗",
  drifted: "✗",
  absent: "–",
  unreachable: "·",
};

function remarkOn({ removed, brokenText }: Checked): string {
  if (brokenText !== undefined) return `The page's text looks broken: ${show(brokenText)}`;
  return removed ? "It is not on the page now" : "";
}

export function summarise(label: string, entries: Checked[]): string {
  const tally = Object.keys(MARKS).flatMap((status) => {
    const { length } = entries.filter((entry) => entry.status === status);
    return length > 0 ? [`${length} ${status}`] : [];
  });
  return plain(`${label}: ${tally.join(", ") || "no paths"}`);
}

export function formatAudit(label: string, entries: Checked[], notes: string[]): string {
  const rows = entries.map((entry) => {
    const {
      path,
      status,
      count,
      depth,
      suggestions: [closest],
    } = entry;
    const words: Partial<Record<AuditStatus, string>> = {
      ok: matches(count),
      ambiguous: `ambiguous: ${matches(count)}`,
      drifted: "now matches another element",
    };
    return [
      `${"  ".repeat(depth + 1)}${MARKS[status]} ${path}`,
      words[status] ?? status,
      isProblem(entry) && closest ? `try ${closest.code}` : remarkOn(entry),
    ];
  });
  return [summarise(label, entries), ...columns(rows), ...notes.map(plain)].join("\n");
}
