import type { Survey } from "../reading";
import { columnsOf, splitRows, type Column } from "./head";
import { layOut, type Line, type Slot } from "./lay-out";
import { kindsOf, type LineKind } from "./line-kinds";

/** A line of the body, with what it is. */
export interface BodyLine extends Line {
  readonly kind: LineKind;
}

/** Cells under their headers. */
export interface Grid {
  readonly head: readonly Line[];
  readonly columns: readonly Column[];
  /** Every visible line of the body, in order. */
  readonly lines: readonly BodyLine[];
  /** The table has rows, or columns, that are not in the DOM now. */
  readonly hasMoreRows?: boolean;
  readonly hasMoreColumns?: boolean;
}

export const isRecord = ({ kind }: BodyLine): boolean => kind === "record";

export function indexesIn(lines: readonly Line[]): Set<number> {
  const used = new Set<number>();
  for (const { slots } of lines) slots.forEach((slot, index) => slot && used.add(index));
  return used;
}

function hasMoreRows({ rowCount = 0, rows, down, parts: [box] }: Survey, lines: readonly Line[]): boolean {
  if (rowCount > 0) return rowCount > new Set(rows.map((row) => row.index ?? row)).size;
  const [first, last] = [lines[0]?.rows[0], lines.at(-1)?.rows[0]];
  if (!first || !last || !down || !box) return false;
  const extent = down.isOuter ? box.bottom - box.top : down.extent;
  return extent > 1.5 * (last.top + last.height - first.top) + 200;
}

/** The grid, or why there is none. A number is that many separate tables. */
export function gridOf(survey: Survey): Grid | number | undefined {
  const split = splitRows(survey);
  if (typeof split === "number") return split;
  if (split.head.length === 0) return undefined;
  const { head, body } = layOut(split.head, split.body);
  const headed = indexesIn(head);
  const kinds = kindsOf(body, head, headed.size, survey);
  const lines = body.map(({ rows, slots }, at) => ({ rows, slots, kind: kinds[at] ?? "aside" }));
  const records = lines.filter(isRecord);
  const all = new Set([...headed, ...indexesIn(records)]);
  // Where columns come and go as it scrolls, one that most rows lack is not rendered, which is not the same as empty.
  const isLazy = survey.across !== undefined && records[0]?.rows[0].width !== undefined;
  const isRendered = (index: number): boolean =>
    (headed.has(index) || (survey.columnCount ?? 0) <= headed.size) &&
    records.filter(({ slots }) => slots[index]).length > records.length / 2;
  const used = isLazy ? [...all].filter(isRendered) : [...all];
  return {
    head,
    lines,
    columns: columnsOf(head, used),
    hasMoreRows: hasMoreRows(survey, lines),
    hasMoreColumns: Math.max(survey.columnCount ?? 0, all.size) > used.length,
  };
}

/** A row's cells under one header: more than one where the header spans several. */
export function slotsIn({ slots }: Line, { indexes }: Column): Slot[] {
  return indexes
    .map((index) => slots[index])
    .filter((slot, at, all): slot is Slot => slot !== undefined && slot !== all[at - 1]);
}

export function textIn(line: Line, column: Column): string {
  if (column.indexes.length === 1) return line.slots[column.indexes[0] ?? 0]?.cell.text ?? "";
  return slotsIn(line, column)
    .map(({ cell }) => cell.text)
    .filter(Boolean)
    .join(" ");
}
