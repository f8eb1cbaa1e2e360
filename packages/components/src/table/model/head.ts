import type { Box, RawCell, RawRow, Survey } from "../reading";
import { isSameRow, type Line, type Slot } from "./lay-out";

/** A header, with the grid columns under it. */
export interface Column {
  readonly name: string;
  readonly indexes: number[];
  /** It has no header text, so its name is made up. */
  readonly isUnnamed: boolean;
  readonly header?: Slot;
}

const headsColumn = ({ heads }: RawCell): boolean => heads === "column" || heads === "either";

export function looksLikeHeader({ cells }: RawRow): boolean {
  if (cells.some(({ heads }) => heads === "column")) return true;
  return cells.some(headsColumn) && cells.every((cell) => headsColumn(cell) || cell.text === "");
}

const isField = ({ holds }: RawCell): boolean => holds === "filter" || holds === "empty field" || holds === "field";

/** Whether a row has fields, and no text besides theirs. */
export const isAllFields = ({ cells }: RawRow): boolean =>
  cells.some(isField) &&
  cells.every((cell) => isField(cell) || cell.text === "" || (cell.heads === undefined && cell.holds === "object"));

/** The rows that stand above the data of one table element. */
function leadingRowsOf(rows: readonly RawRow[]): RawRow[] {
  const inHead = rows.filter(({ section }) => section === "thead");
  if (inHead.length > 0) return inHead;
  const end = rows.findIndex((row, index) => {
    // Below the first row, a <th> beside empty cells is a row header whose values are missing, or a group's heading.
    const isRowHeader = index > 0 && row.cells[0]?.heads === "either" && row.cells.some(({ heads }) => !heads);
    const isHeading = row.cells.length === 1 && rows.slice(0, index).some(({ cells }) => cells.length > 1);
    return isRowHeader || isHeading || row.section === "tfoot" || !looksLikeHeader(row);
  });
  const leading = rows.slice(0, end < 0 ? undefined : end);
  // The DOM may have the head after the body, or in pieces.
  const named = rows.filter(({ cells, section }) => !section && cells.some(({ heads }) => heads === "column"));
  const first = leading.length > 0 ? leading : named.filter(({ holder }) => holder === named[0]?.holder);
  return rows.filter(
    (row) => first.includes(row) || (named.includes(row) && first.some((other) => isSameRow(row, other))),
  );
}

function namingRowsAmong(leading: readonly RawRow[]): RawRow[] {
  const orElse = (some: RawRow[], rest: readonly RawRow[]): RawRow[] => (some.length > 0 ? some : [...rest]);
  const withHeaders = orElse(
    leading.filter(({ cells }) => cells.some(headsColumn)),
    leading.slice(0, 1),
  );
  // A row of filters names nothing unless no other does, and a head that is hidden as a whole still names the columns.
  const naming = orElse(
    withHeaders.filter((row) => !isAllFields(row)),
    withHeaders,
  );
  return orElse(
    naming.filter(({ isHidden, height }) => !isHidden && height > 1),
    naming,
  );
}

function touches(one: Box | undefined, other: Box | undefined): boolean {
  return !!one && !!other && Math.min(one.right, other.right) - Math.max(one.left, other.left) >= -1;
}

/** A table may keep a blank head only for its size, while a copy that stays in place has the texts. */
function withCopiedHeads(rows: readonly RawRow[]): RawRow[] {
  const heads = rows.filter(({ section }) => section === "thead");
  const isBlank = ({ cells }: RawRow): boolean => cells.every(({ text }) => text === "");
  const shapeOf = ({ index, cells }: RawRow): string =>
    [index, ...cells.map(({ left }) => Math.round(left ?? 0))].join();
  const copies = new Map<RawRow, RawRow | undefined>();
  for (const blank of heads.filter(isBlank)) {
    copies.set(
      blank,
      heads.find((row) => row.part !== blank.part && !isBlank(row) && shapeOf(row) === shapeOf(blank)),
    );
  }
  const used = new Set(copies.values());
  return rows
    .filter((row) => !used.has(row))
    .map((row) => {
      const copy = copies.get(row);
      return copy ? { ...row, cells: copy.cells.map((cell) => ({ ...cell, address: undefined })) } : row;
    });
}

interface Split {
  /** The rows that name the columns. */
  readonly head: RawRow[];
  readonly body: RawRow[];
}

/** Tells the head from the body, across all the table elements of a wrapper. A number is that many separate tables. */
export function splitRows(survey: Survey): Split | number {
  const { parts, isWrapper } = survey;
  const rows = parts.length > 2 ? withCopiedHeads(survey.rows) : survey.rows;
  let tables = parts.map((box, part) => {
    const own = parts.length === 1 ? rows : rows.filter((row) => row.part === part);
    const leading = leadingRowsOf(own);
    return { box, leading, body: own.filter((row) => !leading.includes(row) && row.section !== "thead") };
  });
  if (!isWrapper && tables[0]?.leading.length)
    tables = tables.filter(({ leading }, part) => part === 0 || leading.length === 0);
  const [main, ...others] = tables.filter(({ leading }) => leading.length > 0);
  if (!main) return { head: [], body: [] };
  const leading = [...main.leading];
  for (const other of others) {
    const isBeside = other.leading.some((row) => main.leading.some((own) => isSameRow(row, own)));
    const isPiece = isBeside && [main, ...others].some((table) => table !== other && touches(table.box, other.box));
    // A sticky head is a copy of the real one. Only one of the two has rows.
    const names = new Set(leading.flatMap(({ cells }) => cells.map(({ text }) => text)));
    const isCopy =
      (main.body.length === 0 || other.body.length === 0) &&
      other.leading.every(
        ({ isHidden, height, cells }) => isHidden || height <= 4 || cells.every(({ text }) => names.has(text)),
      );
    const isHeading =
      main.body.length === 0 && other.leading.every(({ cells, section }) => !section && cells.length === 1);
    if (isPiece) leading.push(...other.leading);
    else if (!isCopy && !isHeading) return others.length + 1;
  }
  // A table with no head is a body only if the one with the head has none, or if it lies level with that one.
  const headless = tables.filter(({ leading, body }) => leading.length === 0 && body.some(({ section }) => !section));
  const isApart =
    isWrapper &&
    main.body.length > 0 &&
    headless.some(({ body }) => !body.some((row) => main.body.some((own) => isSameRow(row, own))));
  return isApart ? headless.length + 1 : { head: namingRowsAmong(leading), body: tables.flatMap(({ body }) => body) };
}

/** @param used The grid columns to name. */
export function columnsOf(head: readonly Line[], used: Iterable<number>): Column[] {
  const found: { slots: Slot[]; indexes: number[] }[] = [];
  for (const index of [...used].sort((one, other) => one - other)) {
    const slots = [...new Set(head.map((line) => line.slots[index]))].filter((slot) => slot !== undefined);
    const previous = found.at(-1);
    const isSameHeader = slots.length > 0 && previous?.slots.at(-1) === slots.at(-1);
    if (isSameHeader) previous?.indexes.push(index);
    else found.push({ slots, indexes: [index] });
  }
  const titles = found.map(({ slots }) => [...new Set(slots.map(({ cell }) => cell.text))].filter(Boolean));
  const uses = new Map<string | undefined, number>();
  for (const title of titles) uses.set(title.at(-1), (uses.get(title.at(-1)) ?? 0) + 1);
  return found.map(({ indexes, slots }, at) => {
    const title = titles[at] ?? [];
    const name = uses.get(title.at(-1)) === 1 ? title.at(-1) : title.join(" / ");
    return { name: name || `Column ${at + 1}`, indexes, isUnnamed: !name, header: slots.at(-1) };
  });
}
