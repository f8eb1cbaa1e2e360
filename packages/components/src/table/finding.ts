import { locate, type Root } from "@pomkit/locator-registry/core";
import { show } from "@pomkit/runtime";
import { chainOf } from "../element/place/chain";
import { placeOf } from "../element/place/place";
import type { WebElement } from "../element/web-element";
import { isSameLine, scrollingLinesOf, type Placed, type View } from "./model/collection";
import { isRecord, slotsIn, type BodyLine, type Grid } from "./model/grid";
import type { Line, Slot } from "./model/lay-out";
import { columnNamed, describeRow, lineMatching, listRows, type Where } from "./model/lookup";
import { pagesOf } from "./paging";
import { viewOf, type Reader } from "./reader";
import type { Reach } from "./records";
import { walk } from "./scrolling";
import { candidatesFor } from "./selectors/candidates";
import { Viewport } from "./viewport";

/** A row, or its cell under a header. */
interface Search extends Reach {
  readonly table: WebElement;
  /** Fixed at the start, since a new tab may become current during the wait. */
  readonly root: Root;
  readonly where: Where;
  readonly header?: string;
}

interface Match {
  readonly view: View;
  readonly line: Line;
}

const hasColumns = ({ columns }: Grid, headers: readonly string[]): boolean =>
  headers.every((header) => columns.some(({ name }) => name === header));

const headersOf = ({ where, header }: Search): string[] => [
  ...where.map(([key]) => key),
  ...(header === undefined ? [] : [header]),
];

/** The two cells with text that are nearest to a cell, to know its row by while the real keys are not rendered. */
function neighboursOf({ slots }: Line, cell: Slot | undefined): Slot[] {
  const at = slots.indexOf(cell);
  const others = slots.flatMap((slot, index) =>
    slot?.cell.text && slot !== cell ? [{ slot, distance: Math.abs(index - at) }] : [],
  );
  return others
    .sort((one, other) => one.distance - other.distance)
    .slice(0, 2)
    .map(({ slot }) => slot);
}

async function elementFor(reader: Reader, search: Search, { view, line }: Match): Promise<WebElement | undefined> {
  const { table, root, where, header } = search;
  const column = header === undefined ? undefined : columnNamed(view, header, reader);
  const cells = column ? slotsIn(line, column) : [];
  if (column && cells.length !== 1) {
    throw reader.caller.error(
      "POMKIT_NO_SINGLE_CELL",
      `The row of ${describeRow(where, reader)} has ${cells.length} cells under ${show(header)}.`,
    );
  }
  const keepsIndex = !hasColumns(
    view,
    where.map(([key]) => key),
  );
  const keys = keepsIndex
    ? neighboursOf(line, cells[0])
    : where.flatMap(([key]) => slotsIn(line, columnNamed(view, key, reader)));
  const goal = {
    line,
    keys,
    keepsIndex,
    cell: cells[0],
    header: column?.header,
    scrollsSideways: view.survey.across !== undefined && line.rows[0].width !== undefined,
  };
  for (const candidate of candidatesFor(table, goal, view)) {
    if ((await reader.caller.on(locate(root, chainOf(placeOf(candidate)))).count()) === 1) return candidate;
  }
  return undefined;
}

/** Scrolls to the row, and then sideways to the cell. */
async function scrollFor(
  reader: Reader,
  search: Search,
  view: View,
  passed: (grid: Grid) => void,
): Promise<Match | undefined> {
  const viewport = new Viewport(reader, view);
  const keys = search.where.map(([key]) => key);
  await viewport.findColumns();
  if (search.header !== undefined) columnNamed(viewport.columns.gridOf([]), search.header, reader);
  const lines: BodyLine[] = [];
  for await (const fresh of walk(viewport, search.nextPage !== undefined, keys)) {
    const found = lineMatching(viewport.columns.gridOf(fresh), search.where, reader) as Placed | undefined;
    lines.push(...fresh);
    if (!found) continue;
    // In the middle of the window, the row stays rendered when an action scrolls a little.
    await viewport.moveTo(Math.max(0, found.offset - (viewport.view.survey.down?.size ?? 0) / 2), undefined);
    for (;;) {
      const shown = await viewport.show(search.header ?? keys[0] ?? "", keys);
      const line = hasColumns(shown, keys)
        ? lineMatching(shown, search.where, reader)
        : scrollingLinesOf(shown).find((other) => isRecord(other) && isSameLine(other, found));
      if (line && hasColumns(shown, search.header === undefined ? [] : [search.header])) return { view: shown, line };
      await reader.clock.pause(`the row of ${describeRow(search.where, reader)} did not stay rendered.`);
    }
  }
  passed(viewport.columns.gridOf(lines));
  await viewport.moveTo(view.survey.down?.at, view.survey.across?.at);
  return undefined;
}

/** Waits for the one row with these texts, and returns an element that finds it, or its cell, again by them. */
export async function findElement(reader: Reader, search: Search): Promise<WebElement> {
  const { where, header, scroll, nextPage } = search;
  const failure = `the table ${show(reader.name)} has no row with ${show(Object.fromEntries(where))}.`;
  for (;;) {
    const first = await viewOf(reader);
    let [searched, pages]: [Grid, number] = [first, 0];
    let problem: string | undefined;
    for await (const view of pagesOf(reader, first, first.lines.some(isRecord) ? nextPage : undefined)) {
      [searched, pages] = [view, pages + 1];
      const isInView = !scroll || hasColumns(view, headersOf(search));
      if (isInView && header !== undefined) columnNamed(view, header, reader);
      const line = isInView ? lineMatching(view, where, reader) : undefined;
      const canScroll = scroll && (view.lines.some(isRecord) || !view.hasMoreColumns);
      const match = line
        ? { view, line }
        : canScroll
          ? await scrollFor(reader, search, view, (grid) => (searched = grid))
          : undefined;
      if (!match) continue;
      const element = await elementFor(reader, search, match);
      if (element) return element;
      problem = `the row of ${describeRow(where, reader)} is there, but no selector tells it from the others. Name another column.`;
      break;
    }
    const rows = listRows(searched, searched.lines.filter(isRecord)) || " none";
    const more =
      searched.hasMoreRows && !nextPage
        ? "\nIt has more rows than are rendered: pass { scroll: true } or { nextPage } to reach them."
        : "";
    reader.clock.freeze(
      problem ??
        `${failure} ${pages > 1 ? `The rows of the last of ${pages} pages are` : "Its rows are"}:${rows}${more}`,
      scroll || pages > 1,
    );
    await reader.clock.pause();
  }
}
