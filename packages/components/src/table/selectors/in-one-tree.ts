// A selector finds a row by the texts of the cells that identified it. By index it would silently turn into another
// row when the table is sorted or a row is added.
import type { Line, Slot } from "../model/lay-out";
import type { CellAddress, RawRow, Step } from "../reading";
import { between, byIndex, byTag, cssPath, hasText, literal, splitAtShadow } from "./paths";

/** What a selector must find, and by what. */
export interface Goal {
  readonly line: Line;
  readonly keys: readonly Slot[];
  /** Left out for the row itself. */
  readonly cell?: Slot;
  readonly header?: Slot;
  /** Columns may leave the DOM, and others take their place. */
  readonly scrollsSideways: boolean;
  /** The keys stand in for columns that are not rendered, so the row must also keep its index. */
  readonly keepsIndex: boolean;
}

const innerRoute = ({ route = [] }: RawRow): readonly Step[] => splitAtShadow(route)[1];
const upFrom = (row: RawRow): string[] => innerRoute(row).map(() => "..");
const path = (...steps: string[]): string => steps.join("/") || "self::*";

/** From a row to a cell: by its column's number if it has one, since other cells may come and go before it. */
function stepsTo({ route, colIndex }: CellAddress): string[] {
  if (colIndex === undefined) return byIndex(route);
  return [...route.slice(1).map(() => "*"), `*[@aria-colindex=${literal(colIndex)}]`];
}

/** The rows that share a row's parent. */
const siblingsOf = (row: RawRow): string[] => [
  ...byIndex(innerRoute(row).slice(0, -1)),
  ...byTag(innerRoute(row).slice(-1)),
];

function keyTest({ cell: { address }, row }: Slot, from: RawRow, { rows }: Line): string {
  if (!address) return "";
  const text = hasText(address.content);
  if (row === from || !rows.includes(row) || !rows.includes(from)) {
    return `[${path(...between(from.route ?? [], row.route ?? []), ...stepsTo(address))}${text}]`;
  }
  // The key is in another piece of the row, which has the same index, or else the same place among its own siblings.
  const piece = `${path(...upFrom(from), ...siblingsOf(row))}[${path(...stepsTo(address))}${text}]`;
  if (row.index !== undefined && from.index !== undefined) return `[@aria-rowindex = ${piece}/@aria-rowindex]`;
  const shift = (from.route?.at(-1)?.index ?? 0) - (row.route?.at(-1)?.index ?? 0);
  return `[${piece}][count(preceding-sibling::*) = count(${piece}/preceding-sibling::*) + ${shift}]`;
}

/** Holds while the cell's column is still the one under its header. */
function headerTest({ header, scrollsSideways }: Goal, row: RawRow): string {
  const address = header?.cell.address;
  const outerOf = ({ route = [] }: RawRow): string => cssPath(splitAtShadow(route)[0]);
  if (!address?.content || address.slot || !header?.row.route || outerOf(header.row) !== outerOf(row)) return "";
  if (innerRoute(row).length === 0 || address.route.some(({ crosses }) => crosses)) return "";
  const [rows, text] = [byTag(innerRoute(header.row)), `[.//text()${hasText(address.content)}]`];
  const isHere = path(...rows, ...stepsTo(address)) + text;
  if (scrollsSideways) return `[${isHere}]`;
  // A header may also change its text, as one that shows a count does.
  const depth = address.route.map(() => "*");
  const isIntact = `not(${path(...rows, ...depth)}${text}) and ${path(...rows)}[count(${path(...depth)}) >= ${header.row.cells.length}]`;
  return `[${isHere} or (${isIntact})]`;
}

/** @param isPinned Looks only among the rows that share this one's parent, for a table that has copies of its rows. */
export function xpathSelector(goal: Goal, isPinned: boolean): string {
  const { line, keys, cell, keepsIndex } = goal;
  const row = cell?.row ?? line.rows[0];
  const [outer, inner] = splitAtShadow(row.route ?? []);
  const index = keepsIndex && row.index !== undefined ? `[@aria-rowindex=${row.index}]` : "";
  const rows = path(`self::*${headerTest(goal, row)}`, ...(isPinned ? siblingsOf(row) : byTag(inner)));
  const tests = index + keys.map((key) => keyTest(key, row, line)).join("");
  const xpath = `xpath=./${path(rows + tests, ...(cell?.cell.address ? stepsTo(cell.cell.address) : []))}`;
  return outer.length > 0
    ? `${cssPath(outer, (depth) => isPinned && depth < (row.route?.length ?? 0) - 1)} >> ${xpath}`
    : xpath;
}
