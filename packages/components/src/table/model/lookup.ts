import { closest, show, type CallSite } from "@pomkit/runtime";
import { isRecord, textIn, type BodyLine, type Grid } from "./grid";
import type { Column } from "./head";
import type { Line } from "./lay-out";

/** Who is asking about which table, for errors. */
export interface Subject {
  readonly name: string;
  readonly caller: CallSite;
}

export type Where = readonly (readonly [header: string, text: string | RegExp])[];

const LISTED_ROWS = 10;

function listHeaders({ columns, hasMoreColumns }: Grid): string {
  const more = hasMoreColumns ? " It has more columns than are rendered: pass { scroll: true } to reach them." : "";
  return `Its headers are ${columns.map(({ name }) => show(name)).join(", ")}.${more}`;
}

export function columnNamed(grid: Grid, header: string, { name, caller }: Subject): Column {
  const [column, ...others] = grid.columns.filter((column) => column.name === header);
  if (column && others.length === 0) return column;
  if (column) {
    const message = `${show(name)} has ${others.length + 1} columns called ${show(header)}. ${listHeaders(grid)}`;
    throw caller.error("POMKIT_DUPLICATE_HEADER", message);
  }
  const guess = grid.hasMoreColumns
    ? undefined
    : closest(
        header,
        grid.columns.map((column) => column.name),
      );
  const hint = guess === undefined ? "" : ` Did you mean ${show(guess)}?`;
  throw caller.error(
    "POMKIT_UNKNOWN_HEADER",
    `${show(name)} has no column ${show(header)}.${hint} ${listHeaders(grid)}`,
  );
}

/** One object for each row. A column with no header is left out only if it holds no text, as with checkboxes. */
export function recordsOf(grid: Grid, subject: Subject): Record<string, string>[] {
  const lines = grid.lines.filter(isRecord);
  const columns = grid.columns
    .filter((column) => !column.isUnnamed || lines.some((line) => textIn(line, column) !== ""))
    .map(({ name }) => columnNamed(grid, name, subject));
  // Copying a blank record is quick, and makes even a header called `__proto__` an ordinary key.
  const blank = Object.fromEntries(columns.map(({ name }) => [name, ""]));
  return lines.map((line) => {
    const record = { ...blank };
    for (const column of columns) record[column.name] = textIn(line, column);
    return record;
  });
}

export function listRows({ columns }: Grid, lines: readonly Line[]): string {
  const listed = lines.slice(0, LISTED_ROWS).map((line) => {
    const shown = columns.filter(({ indexes }) => indexes.some((index) => line.slots[index]));
    return `\n  { ${shown.map((column) => `${show(column.name)}: ${show(textIn(line, column))}`).join(", ")} }`;
  });
  return listed.join("") + (lines.length > LISTED_ROWS ? `\n  and ${lines.length - LISTED_ROWS} more` : "");
}

export const describeRow = (where: Where, { name }: Subject): string =>
  `${show(name)} with ${show(Object.fromEntries(where))}`;

/** The one record that matches, or else the one row of totals. */
export function lineMatching(grid: Grid, where: Where, subject: Subject): BodyLine | undefined {
  const tests = where.map(([header, wanted]) => {
    const column = columnNamed(grid, header, subject);
    const exact = typeof wanted === "string" && wanted.replace(/\s+/g, " ").trim();
    // `search`, unlike `test`, keeps no position between rows for a pattern with the g flag.
    return (line: Line) =>
      exact === false ? textIn(line, column).search(wanted) >= 0 : textIn(line, column) === exact;
  });
  const matching = grid.lines.filter((line) => tests.every((test) => test(line)));
  const records = matching.filter(isRecord);
  const lines =
    records.length > 0
      ? records
      : matching.filter(({ kind, rows: [row] }) => kind === "totals" || (kind === "footer" && !row.section));
  if (lines.length < 2) return lines[0];
  const message = `There are ${lines.length} rows of ${describeRow(where, subject)}. Name another column to tell them apart:${listRows(grid, lines)}`;
  throw subject.caller.error("POMKIT_AMBIGUOUS_ROW", message);
}
