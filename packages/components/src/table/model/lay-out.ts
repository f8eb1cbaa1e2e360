import type { RawCell, RawRow } from "../reading";

/** A cell, with the row that it is written in. With `rowspan` it also fills rows below that one. */
export interface Slot {
  readonly cell: RawCell;
  readonly row: RawRow;
}

/** A row as the user sees it. Pinned columns can make it several rows in the DOM. */
export interface Line {
  /** The one with the most cells first. */
  readonly rows: readonly [RawRow, ...RawRow[]];
  /** Its cell in each column. */
  readonly slots: readonly (Slot | undefined)[];
}

/** Where a header is on screen. */
interface Edge {
  readonly column: number;
  readonly part: number;
  readonly left: number;
}

/** HTML's own limit. It also keeps a wild `aria-colindex` from costing memory. */
const MAX_COLUMNS = 1000;
/** In pixels, for borders and rounding. */
const SLACK = 2.5;

const isNear = (one = NaN, other = NaN): boolean => Math.abs(one - other) <= SLACK;

/** Whether two rows are pieces of one, by their index or else by their place on screen. */
export function isSameRow(one: RawRow, other: RawRow): boolean {
  if (one.holder === other.holder || one.pin !== other.pin || one.section !== other.section) return false;
  const isLevel = one.height > 0 && Math.abs(one.top - other.top) < Math.min(one.height, other.height) / 2;
  if (one.index === undefined || other.index === undefined) return isLevel;
  const [column, otherColumn] = [one.cells[0]?.column, other.cells[0]?.column];
  const isOtherPiece = column !== undefined && (column !== otherColumn || one.cells[0]?.text === other.cells[0]?.text);
  return one.index === other.index && (isLevel || isOtherPiece);
}

/** The columns of a head that is in several pieces side by side. A header that two pieces show is one column. */
function edgesOfPieces(head: readonly RawRow[]): Edge[] | undefined {
  const lowest = [...new Map(head.map((row) => [row.holder, row])).values()];
  if (lowest.length < 2 || head.some(({ cells }) => cells.some(({ column }) => column !== undefined))) return undefined;
  if (!lowest.some((row) => lowest.some((other) => isSameRow(row, other)))) return undefined;
  const headers = lowest.flatMap(({ cells, part, holder }) =>
    cells.map(({ text, left = NaN }) => ({ text, left, part, holder })),
  );
  headers.sort((one, other) => one.left - other.left);
  const firsts = headers.map((header) => {
    const isTwin = ({ holder, text, left }: typeof header): boolean =>
      holder !== header.holder && (text && header.text ? text === header.text : isNear(left, header.left));
    return headers.findIndex((other) => other === header || isTwin(other));
  });
  const columns = [...new Set(firsts)];
  return headers.map(({ part, left }, at) => ({ column: columns.indexOf(firsts[at] ?? 0), part, left }));
}

/** The column of each cell by where it is on screen, if each starts where a header does. */
function alignedColumns({ cells, part }: RawRow, all: readonly Edge[]): number[] | undefined {
  const own = all.filter((edge) => edge.part === part);
  const edges = own.length > 0 ? own : all;
  if (cells.length === edges.length && cells.every(({ left }, at) => isNear(left, edges[at]?.left))) {
    return edges.map(({ column }) => column);
  }
  const columns: number[] = [];
  for (const { left } of cells) {
    // A pinned column may lie over one that has scrolled.
    const edge = edges.find((edge) => isNear(edge.left, left) && !columns.includes(edge.column));
    if (!edge) return undefined;
    columns.push(edge.column);
  }
  return columns;
}

/** HTML's way: each cell takes the next free column, unless it says which, or is seen to be in another. */
function place(rows: readonly RawRow[], edges: readonly Edge[] | undefined): Line[] {
  let spanning: { slot: Slot; column: number; rowsLeft: number }[] = [];
  return rows.map((row) => {
    const slots: (Slot | undefined)[] = [];
    spanning = spanning.filter((span) => span.slot.row.group === row.group && span.rowsLeft-- > 0);
    for (const { slot, column } of spanning) slots[column] = slot;
    const seenIn = edges && row.cells[0]?.left !== undefined ? alignedColumns(row, edges) : undefined;
    let column = 0;
    for (const [at, cell] of row.cells.entries()) {
      const given = cell.column ?? seenIn?.[at];
      if (given !== undefined && given < MAX_COLUMNS * 100) column = given;
      else while (slots[column]) column++;
      const slot = { cell, row };
      for (const end = column + Math.min(cell.columns || 1, MAX_COLUMNS); column < end; column++) {
        slots[column] = slot;
        if (cell.rows !== undefined && cell.rows !== 1)
          spanning.push({ slot, column, rowsLeft: (cell.rows || Infinity) - 1 });
      }
    }
    return { rows: [row], slots };
  });
}

function edgesOf(head: readonly Line[]): Edge[] {
  const edges: Edge[] = [];
  for (const { slots } of head) {
    slots.forEach((slot, column) => {
      if (slot?.cell.left === undefined || slot === slots[column - 1]) return;
      edges[column] = { column, part: -1, left: slot.cell.left };
    });
  }
  return edges.filter(Boolean);
}

/** One line from two views or two pieces of a row. A hidden copy of a cell has no text, and gives way. */
export function joinLines(one: Line, other: Line): Line {
  const slots = [...one.slots];
  other.slots.forEach((slot, column) => {
    if (slot && !slots[column]?.cell.text) slots[column] = slot;
  });
  const rows = [...one.rows, ...other.rows].sort((a, b) => b.cells.length - a.cells.length);
  return { rows: rows as [RawRow, ...RawRow[]], slots };
}

function inScreenOrder(lines: Line[]): Line[] {
  const indexOf = ({ rows: [row] }: Line): number => row.index ?? 0;
  const byIndex = (one: Line, other: Line): number => indexOf(one) - indexOf(other);
  // Other rows scroll behind a pinned one, and pieces of a row need not be level.
  const isIndexed = lines.every(({ rows: [row] }) => row.index !== undefined);
  const [first] = lines;
  const isPartlyPinned = lines.some(({ rows: [row] }) => row.pin !== first?.rows[0].pin);
  if (isIndexed && isPartlyPinned) return lines.sort(byIndex);
  const rank = ({ rows: [{ pin }] }: Line): number => (pin === "top" ? -1 : pin ? 1 : 0);
  const topOf = ({ rows: [row] }: Line): number => Math.round(row.top);
  return lines.sort((one, other) => rank(one) - rank(other) || topOf(one) - topOf(other) || byIndex(one, other));
}

function joinPieces(lines: Line[]): Line[] {
  if (lines.every(({ rows: [row] }) => row.holder === lines[0]?.rows[0].holder)) return lines;
  const joined: Line[] = [];
  const byIndex = new Map<number | undefined, number>();
  for (const line of lines) {
    const [row] = line.rows;
    const at = row.index === undefined ? joined.length - 1 : (byIndex.get(row.index) ?? -1);
    const earlier = joined[at];
    if (earlier?.rows.every((other) => isSameRow(row, other))) joined[at] = joinLines(earlier, line);
    else byIndex.set(row.index, joined.push(line) - 1);
  }
  return joined;
}

/** Whether a cell stands exactly under a header of its own table, and yet has another `aria-colindex`. */
function isMisnumbered(head: readonly RawRow[], body: readonly RawRow[]): boolean {
  const row = body.find(({ cells, isHidden }) => !isHidden && cells.length > 1);
  const headers = head.findLast(({ part }) => part === row?.part)?.cells;
  if (!row || headers?.length !== row.cells.length) return false;
  const isUnder = row.cells.every(
    ({ left, width }, at) => isNear(left, headers[at]?.left) && isNear(width, headers[at]?.width),
  );
  const numbersOf = (cells: readonly RawCell[]): string => cells.map(({ column }) => column ?? "").join();
  return (
    isUnder &&
    [row.cells, headers].every(([first]) => first?.column !== undefined) &&
    numbersOf(row.cells) !== numbersOf(headers)
  );
}

const unnumbered = (rows: readonly RawRow[]): RawRow[] =>
  rows.map((row) => ({ ...row, cells: row.cells.map((cell) => ({ ...cell, column: undefined })) }));

/** Puts each cell in its column, and the visible rows of the body in their order on screen, each once. */
export function layOut(headRows: readonly RawRow[], bodyRows: readonly RawRow[]): { head: Line[]; body: Line[] } {
  if (isMisnumbered(headRows, bodyRows)) return layOut(unnumbered(headRows), unnumbered(bodyRows));
  const pieces = edgesOfPieces(headRows);
  const head = place(headRows, pieces);
  const body = place(bodyRows, pieces ?? edgesOf(head)).filter(({ rows: [row] }) => !row.isHidden);
  return { head, body: joinPieces(inScreenOrder(body)) };
}
