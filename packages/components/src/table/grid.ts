import type { RawCell, RawRow } from "./read-rows";

/** A cell, with the row that it is written in. With `rowspan` it also fills rows below that one. */
export interface Slot {
  readonly cell: RawCell;
  readonly row: RawRow;
}

/** A row's cell in each column of the grid. */
export type Line = readonly (Slot | undefined)[];

/** A header, with the grid columns under it. */
export interface Column {
  readonly name: string;
  readonly indexes: number[];
  /** It has no header text, so its name is made up. */
  readonly isUnnamed: boolean;
}

export interface Grid {
  readonly columns: readonly Column[];
  /** The visible rows of the body. */
  readonly lines: readonly Line[];
}

/** HTML's own limit. It also keeps a wild `aria-colindex` from costing memory. */
const MAX_COLUMNS = 1000;

function layOut(rows: readonly RawRow[]): Line[] {
  let spanning: { slot: Slot; column: number; rowsLeft: number }[] = [];
  return rows.map((row) => {
    const line: (Slot | undefined)[] = [];
    spanning = spanning.filter((span) => span.slot.row.group === row.group && span.rowsLeft-- > 0);
    for (const { slot, column } of spanning) line[column] = slot;
    let column = 0;
    for (const cell of row.cells) {
      if (cell.column !== undefined && cell.column < MAX_COLUMNS * 100) column = cell.column;
      else while (line[column]) column++;
      const slot = { cell, row };
      for (const end = column + Math.min(cell.columns || 1, MAX_COLUMNS); column < end; column++) {
        line[column] = slot;
        if (cell.rows !== undefined) spanning.push({ slot, column, rowsLeft: (cell.rows || Infinity) - 1 });
      }
    }
    return line;
  });
}

const headsColumn = ({ heads }: RawCell): boolean => heads === "column" || heads === "either";

function looksLikeHeader({ cells }: RawRow): boolean {
  if (cells.some(({ heads }) => heads === "column")) return true;
  return cells.some(headsColumn) && cells.every((cell) => headsColumn(cell) || cell.text === "");
}

function headerRowsOf(rows: readonly RawRow[]): RawRow[] {
  const inHead = rows.filter(({ section }) => section === "thead");
  const end = rows.findIndex((row, index) => {
    // Below the first row, a <th> beside empty cells is a row header whose values are missing.
    const isRowHeader = index > 0 && row.cells[0]?.heads === "either" && row.cells.some(({ heads }) => !heads);
    return isRowHeader || !looksLikeHeader(row);
  });
  const leading = inHead.length > 0 ? inHead : rows.slice(0, end < 0 ? undefined : end);
  // A row of filter inputs names nothing, and a head that is hidden as a whole still names the columns.
  const naming = leading.filter(({ cells }) => cells.some(headsColumn));
  const all = naming.length > 0 ? naming : leading.slice(0, 1);
  const shown = all.filter(({ isHidden }) => !isHidden);
  return shown.length > 0 ? shown : all;
}

function columnsOf(head: readonly Line[], lines: readonly Line[]): Column[] {
  const used = new Set<number>();
  for (const line of [...head, ...lines]) line.forEach((_, index) => used.add(index));
  const found: { slots: Slot[]; indexes: number[] }[] = [];
  for (const index of [...used].sort((one, other) => one - other)) {
    const slots = [...new Set(head.map((line) => line[index]))].filter((slot) => slot !== undefined);
    const previous = found.at(-1);
    const isSameHeader = slots.length > 0 && previous?.slots.at(-1) === slots.at(-1);
    if (isSameHeader) previous?.indexes.push(index);
    else found.push({ slots, indexes: [index] });
  }
  const titles = found.map(({ slots }) => slots.map(({ cell }) => cell.text).filter(Boolean));
  const uses = new Map<string | undefined, number>();
  for (const title of titles) uses.set(title.at(-1), (uses.get(title.at(-1)) ?? 0) + 1);
  return found.map(({ indexes }, at) => {
    const title = titles[at] ?? [];
    const name = uses.get(title.at(-1)) === 1 ? title.at(-1) : title.join(" / ");
    return { name: name || `Column ${at + 1}`, indexes, isUnnamed: !name };
  });
}

/** Puts each cell under its header. There is no grid without a header row. */
export function gridOf(rows: readonly RawRow[]): Grid | undefined {
  const headerRows = new Set(headerRowsOf(rows));
  if (headerRows.size === 0) return undefined;
  const textOf = ({ cells }: RawRow): string => JSON.stringify(cells.map(({ text }) => text));
  const headerTexts = new Set([...headerRows].map(textOf));
  const isRecord = (row: RawRow): boolean =>
    !row.isHidden && !row.section && row.cells.length > 0 && !(looksLikeHeader(row) && headerTexts.has(textOf(row)));
  const all = layOut(rows);
  const head = all.filter((_, index) => headerRows.has(rows[index] as RawRow));
  const lines = all.filter((_, index) => isRecord(rows[index] as RawRow));
  return { columns: columnsOf(head, lines), lines };
}

/** A row's cells under one header: more than one where the header spans several. */
export function slotsIn(line: Line, { indexes }: Column): Slot[] {
  return indexes
    .map((index) => line[index])
    .filter((slot, at, all): slot is Slot => slot !== undefined && slot !== all[at - 1]);
}

export function textIn(line: Line, column: Column): string {
  if (column.indexes.length === 1) return line[column.indexes[0] ?? 0]?.cell.text ?? "";
  return slotsIn(line, column)
    .map(({ cell }) => cell.text)
    .filter(Boolean)
    .join(" ");
}
