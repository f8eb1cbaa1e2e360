import { inspect } from "node:util";
import { counted } from "@pomkit/runtime";

export const matches = (count: number): string => counted(count, "match", "matches");

/** Keeps a name from moving the cursor or recolouring the terminal. */
export const plain = (text: string): string => text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, "\ufffd");

/** A column wider than this overflows on its own row, instead of pushing every row out. */
const MAX_COLUMN = 60;

/** Rows as aligned lines. */
export function columns(rows: string[][]): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach(
      ({ length }, column) => (widths[column] = Math.max(widths[column] ?? 0, length > MAX_COLUMN ? 0 : length)),
    );
  }
  return rows.map((row) =>
    plain(
      row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join("  ")
        .trimEnd(),
    ),
  );
}

/** Data that prints as text in `String()` and `console.log()`, and still compares as plain data. */
export function printingAs<Data extends object>(data: Data, format: () => string): Data {
  return Object.defineProperties(data, { toString: { value: format }, [inspect.custom]: { value: format } });
}
