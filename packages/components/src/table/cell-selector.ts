import type { Slot } from "./grid";
import type { Position } from "./read-rows";

/** Playwright would take a last backslash to escape the closing quote, so a space is put after it and cut off again. */
function quote(text: string): string {
  return text.endsWith("\\") ? `substring("${text} ", 1, string-length("${text} ") - 1)` : `"${text}"`;
}

/** XPath has no escapes, so a text with a double quote is joined from parts. */
function literal(text: string): string {
  return text.includes('"') ? `concat(${text.split('"').map(quote).join(`, '"', `)})` : quote(text);
}

const down = (position: Position = []): string[] => position.map((index) => `*[${index + 1}]`);

/** The steps from one row to another, which differ when a cell spans rows. */
function across(from: Position = [], to: Position = []): string[] {
  const fork = from.findIndex((index, depth) => index !== to[depth]);
  if (fork < 0) return [];
  const offset = (to[fork] ?? 0) - (from[fork] ?? 0);
  const sideways = `${offset < 0 ? "preceding" : "following"}-sibling::*[${Math.abs(offset)}]`;
  return [...from.slice(fork + 1).map(() => ".."), sideways, ...down(to.slice(fork + 1))];
}

/**
 * A selector, from the table, that finds a cell by the text of the cells that identified its row. By index it would
 * silently turn into another row's cell when the table is sorted or a row is added.
 */
export function cellSelector(target: Slot, keys: readonly Slot[]): string {
  const tests = keys.map(({ cell, row }) => {
    const path = [...across(target.row.position, row.position), ...down(cell.position)].join("/");
    return `[${path}[normalize-space(.)=${literal(cell.content ?? "")}]]`;
  });
  const rows = (target.row.tags ?? []).map((tag) => `*[local-name()=${literal(tag)}]`);
  return `xpath=./${rows.join("/")}${tests.join("")}/${down(target.cell.position).join("/")}`;
}
