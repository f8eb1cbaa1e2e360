import { columns, matches, plain } from "../text";
import { isProblem, type AuditStatus, type Checked } from "./entries";

const MARKS: Record<AuditStatus, string> = { ok: "✓", missing: "✗", ambiguous: "✗", absent: "–", unreachable: "·" };

export function summarise(label: string, entries: Checked[]): string {
  const tally = Object.keys(MARKS).flatMap((status) => {
    const { length } = entries.filter((entry) => entry.status === status);
    return length > 0 ? [`${length} ${status}`] : [];
  });
  return plain(`${label}: ${tally.join(", ") || "no paths"}`);
}

export function formatAudit(label: string, entries: Checked[]): string {
  const rows = entries.map((entry) => {
    const {
      path,
      status,
      count,
      depth,
      suggestions: [closest],
    } = entry;
    const found = status === "ok" ? matches(count) : status === "ambiguous" ? `ambiguous: ${matches(count)}` : status;
    return [
      `${"  ".repeat(depth + 1)}${MARKS[status]} ${path}`,
      found,
      isProblem(entry) && closest ? `try ${closest.code}` : "",
    ];
  });
  return [summarise(label, entries), ...columns(rows)].join("\n");
}
