import { closest, show, type CallSite } from "@pomkit/runtime";
import { textIn, type Column, type Grid, type Line } from "./grid";

/** A table as it was read, with what its errors need. */
export interface Snapshot extends Grid {
  readonly name: string;
  readonly caller: CallSite;
}

const LISTED_ROWS = 10;

const listHeaders = ({ columns }: Grid): string =>
  `Its headers are ${columns.map(({ name }) => show(name)).join(", ")}.`;

export function columnNamed(table: Snapshot, header: string): Column {
  const [column, ...others] = table.columns.filter(({ name }) => name === header);
  if (column && others.length === 0) return column;
  if (column) {
    const message = `${show(table.name)} has ${others.length + 1} columns called ${show(header)}. ${listHeaders(table)}`;
    throw table.caller.error("POMKIT_DUPLICATE_HEADER", message);
  }
  const guess = closest(
    header,
    table.columns.map(({ name }) => name),
  );
  const hint = guess === undefined ? "" : ` Did you mean ${show(guess)}?`;
  throw table.caller.error(
    "POMKIT_UNKNOWN_HEADER",
    `${show(table.name)} has no column ${show(header)}.${hint} ${listHeaders(table)}`,
  );
}

/** One object for each row. A column with no header is left out only if it holds no text, as with checkboxes. */
export function recordsOf(table: Snapshot): Record<string, string>[] {
  const columns = table.columns
    .filter((column) => !column.isUnnamed || table.lines.some((line) => textIn(line, column) !== ""))
    .map(({ name }) => columnNamed(table, name));
  // Copying a blank record is quick, and makes even a header called `__proto__` an ordinary key.
  const blank = Object.fromEntries(columns.map(({ name }) => [name, ""]));
  return table.lines.map((line) => {
    const record = { ...blank };
    for (const column of columns) record[column.name] = textIn(line, column);
    return record;
  });
}

export function linesMatching(table: Snapshot, where: readonly [string, string | RegExp][]): Line[] {
  const tests = where.map(([header, wanted]) => {
    const column = columnNamed(table, header);
    const exact = typeof wanted === "string" && wanted.replace(/\s+/g, " ").trim();
    // `search`, unlike `test`, keeps no position between rows for a pattern with the g flag.
    return (line: Line) =>
      exact === false ? textIn(line, column).search(wanted) >= 0 : textIn(line, column) === exact;
  });
  return table.lines.filter((line) => tests.every((test) => test(line)));
}

export function listRows({ columns }: Grid, lines: readonly Line[]): string {
  const listed = lines.slice(0, LISTED_ROWS).map((line) => {
    return `\n  { ${columns.map((column) => `${show(column.name)}: ${show(textIn(line, column))}`).join(", ")} }`;
  });
  return listed.join("") + (lines.length > LISTED_ROWS ? `\n  and ${lines.length - LISTED_ROWS} more` : "");
}
