import type { RawCell, RawRow, Survey } from "../reading";
import { isAllFields, looksLikeHeader } from "./head";
import type { Line } from "./lay-out";

/** A `pending` line has yet to get its texts. An `aside` is a notice, a heading, details, filters or a spacer. */
export type LineKind = "record" | "totals" | "pending" | "aside" | "footer";

const TOTALS = /^(?:(?:grand|sub)[ -]?)?totals?\s?:?$|^sum\s?:?$/i;

const cellsOf = ({ slots, rows }: Line): readonly RawCell[] =>
  slots.length === rows[0].cells.length && rows.length === 1
    ? rows[0].cells
    : [...new Set(slots.flatMap((slot) => slot?.cell ?? []))];

/** Whether one cell takes up the row, as a notice, a heading or a row's details do. */
function isBanner(cells: readonly RawCell[], row: RawRow, columns: number): boolean {
  const filled = cells.filter(({ text }) => text !== "");
  const [cell] = filled.length > 0 ? filled : cells;
  if (!cell || filled.length > 1) return false;
  const span = cell.columns ?? 1;
  if (span > 1 && (cells.length === 1 || span > columns / 2)) return true;
  if (cells.length > 1 || columns < 2) return false;
  return cell.heads !== undefined || (cell.width ?? 0) > 0.9 * (row.width || Infinity);
}

/** Whether a row is labelled as totals, and has nothing else but numbers. */
function isTotals(cells: readonly RawCell[]): boolean {
  const label = cells.find(({ text }) => text !== "");
  if (!label || cells.length < 2 || !TOTALS.test(label.text)) return false;
  return cells.every(({ text }) => text === label.text || /\d|^(?:n\/a|\P{L}*)$/iu.test(text));
}

/** What each line of a body is. */
export function kindsOf(lines: readonly Line[], head: readonly Line[], columns: number, survey: Survey): LineKind[] {
  const textOf = ({ cells }: RawRow): string => JSON.stringify(cells.map(({ text }) => text));
  const headerTexts = new Set(head.map(({ rows: [row] }) => textOf(row)));
  const headHolders = new Set(head.map(({ rows: [row] }) => row.holder));
  const rows = lines.map(({ rows: [row] }) => row);
  // Among rows of words, one of nothing but bold figures sums them up.
  const haveWords =
    rows.some(({ isBoldFigures }) => isBoldFigures) &&
    rows.some(({ isBoldFigures }) => !isBoldFigures) &&
    rows.every(
      (row) => row.isBoldFigures || row.cells.length === 0 || row.cells.some(({ text }) => /\p{L}/u.test(text)),
    );
  const isVirtual = survey.isPlaced || survey.rowCount !== undefined;

  function isFilters(row: RawRow, at: number): boolean {
    if (!isAllFields(row) || !rows.slice(0, at).every(isAllFields)) return false;
    if (row.cells.some(({ holds }) => holds === "filter") && (at === 0 || headHolders.has(row.holder))) {
      // Each row of an editable table may have a field that searches.
      if (!rows.some((other) => other !== row && other.holder === row.holder && isAllFields(other))) return true;
    }
    const rest = rows.slice(at + 1);
    const isInHead =
      headHolders.has(row.holder) &&
      rest.every(({ holder }) => holder !== row.holder) &&
      (rest.length > 0 || row.pin === "top");
    return (
      isInHead || (rest.length > 0 && !rest.some(isAllFields) && !row.cells.some(({ holds }) => holds === "field"))
    );
  }

  return lines.map((line, at) => {
    const [row] = line.rows;
    const cells = cellsOf(line);
    if (row.section === "tfoot" || row.pin === "bottom") return "footer";
    if (cells.length === 0 || (looksLikeHeader(row) && headerTexts.has(textOf(row)))) return "aside";
    if (isBanner(cells, row, columns) || isFilters(row, at)) return "aside";
    if (cells.some(({ text }) => text !== ""))
      return isTotals(cells) || (row.isBoldFigures && haveWords) ? "totals" : "record";
    if (row.isBusy || cells.filter(({ holds }) => holds === "nothing to read").length > cells.length / 2)
      return "pending";
    if (cells.some(({ holds }) => holds !== undefined)) return "record";
    if (row.height === 0 || cells.length === 1) return "aside";
    return isVirtual ? "pending" : "record";
  });
}
