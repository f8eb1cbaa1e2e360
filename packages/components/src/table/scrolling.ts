// Walks a virtual grid. A line is taken only when it is seen to follow the last one taken, so a grid that renders
// late makes this wait, and never skip a row.
import { show } from "@pomkit/runtime";
import * as dom from "../page/dom";
import { inPage } from "../page/in-page";
import { Columns, isSameLine, joinViews, scrollingLinesOf, type Placed, type View } from "./model/collection";
import { hasAllColumns, hasRoomAbove, hasRoomBelow, isAtEnd, linesAfter, startOf } from "./model/continuity";
import { isRecord, type BodyLine, type Grid } from "./model/grid";
import { columnNamed } from "./model/lookup";
import { hasPagerNearby } from "./page/pager";
import { viewOf, type Reader } from "./reader";

const isPaged = inPage(hasPagerNearby, dom);

/** A sideways scroll position, and the columns that are rendered there. */
interface Band {
  readonly left: number | undefined;
  readonly indexes: readonly number[];
}

/** Pinned columns can cover much of the window, so a step sideways is only this share of it. */
const SIDEWAYS_STEP = 0.5;
/** Milliseconds for rows to fill a gap that might also be part of the layout. */
const GRACE = 500;
const MAX_ROWS = 100_000;

export class Scroller {
  readonly columns = new Columns();
  readonly #reader: Reader;
  readonly #hasPager: boolean;
  readonly #doubts: Partial<Record<"top" | "end", { time: number; looks: number }>> = {};
  #bands: Band[] = [{ left: undefined, indexes: [] }];
  /** The latest view, from which the grid has not been moved. */
  view: View;

  constructor(reader: Reader, view: View, hasPager: boolean) {
    this.#reader = reader;
    this.#hasPager = hasPager;
    this.view = view;
  }

  async moveTo(top: number | undefined, left: number | undefined): Promise<View> {
    return (this.view = await viewOf(this.#reader, { top, left }));
  }

  /** Goes once from side to side, to learn all columns and where each is rendered. */
  async findColumns(): Promise<void> {
    const { across } = this.view.survey;
    const bandAt = (left: number | undefined): Band => ({
      left,
      indexes: [...this.columns.indexesOf(this.view).values()],
    });
    if (!across || hasAllColumns(this.view)) {
      this.#bands = [bandAt(undefined)];
      return;
    }
    this.#bands = [];
    for (let left = 0, reached = -1; ; left += across.size * SIDEWAYS_STEP) {
      const now = (await this.moveTo(undefined, left)).survey.across ?? across;
      if (now.at <= reached) break;
      this.#bands.push(bandAt((reached = now.at)));
      this.#reader.clock.renew();
      if (now.at + now.size >= now.extent - 2) break;
    }
  }

  /** The fewest scroll positions, near enough, that show these columns, or all. */
  #bandsFor(headers?: readonly string[]): Band[] {
    const grid = this.columns.gridOf([]);
    const columns = headers?.map((header) => columnNamed(grid, header, this.#reader)) ?? grid.columns;
    const missing = new Set(columns.flatMap(({ indexes }) => indexes));
    const chosen: Band[] = [];
    const gain = ({ indexes }: Band): number => indexes.filter((index) => missing.has(index)).length;
    do {
      const best = this.#bands.reduce((one, other) => (gain(other) > gain(one) ? other : one));
      if (chosen.includes(best)) break;
      chosen.push(best);
      for (const index of best.indexes) missing.delete(index);
    } while (missing.size > 0);
    return chosen.sort((one, other) => (one.left ?? 0) - (other.left ?? 0));
  }

  /** Scrolls sideways to where a column is rendered, and another with it if that can be. */
  async show(header: string, beside: readonly string[]): Promise<View> {
    const [together, second] = this.#bandsFor([header, ...beside]);
    const band = second ? this.#bandsFor([header])[0] : together;
    return this.moveTo(undefined, band?.left);
  }

  /** The lines at one height, with their cells from each band, and the pinned records above them. */
  async #sweep(top: number, bands: Band[]): Promise<{ lines: Placed[]; pinned: BodyLine[] }> {
    let lines: Placed[] | undefined;
    let pinned: BodyLine[] = [];
    for (const { left, indexes } of bands) {
      const view = await this.moveTo(top, left);
      const scrolling = scrollingLinesOf(view);
      const rendered = [...this.columns.indexesOf(view).values()];
      const isComplete =
        scrolling.length === 0 ||
        left === undefined ||
        indexes.filter((index) => rendered.includes(index)).length > indexes.length / 2;
      const seen = isComplete ? this.columns.renumber(view, scrolling) : [];
      lines = lines ? joinViews(lines, seen) : seen;
      const fixed = this.columns.renumber(
        view,
        view.lines.filter((line) => isRecord(line) && !scrolling.some(({ rows }) => rows === line.rows)),
      );
      pinned = fixed.map((line, at) => ({ ...line, slots: Object.assign([], pinned[at]?.slots, line.slots) }));
    }
    // The next sweep starts where this one ends.
    bands.reverse();
    return { lines: lines ?? [], pinned };
  }

  /** Whether to go on waiting for something that may be late rendering, and may be the layout. */
  #isInGrace(doubt: "top" | "end"): boolean {
    const since = (this.#doubts[doubt] ??= { time: performance.now(), looks: 0 });
    return since.looks++ < 3 || performance.now() - since.time < GRACE;
  }

  /** Why the end of the scroll is not the end of the rows, if it is not. */
  async #whatIsMissing(lines: readonly Placed[], taken: readonly Placed[]): Promise<string | undefined> {
    const { rowCount = 0, rows, isBusy } = this.view.survey;
    const [first, last, lowest] = [taken[0], taken.at(-1), lines.at(-1)];
    if (lowest && !(last && (isSameLine(lowest, last) || lowest.offset < last.offset)))
      return "The next row has no text, or is not rendered.";
    if (!first || !last) return undefined;
    if (isBusy) return "It is loading.";
    const isVirtual = !lines.some((line) => isSameLine(line, first));
    if (!lowest || (hasRoomBelow(last, this.view) && (isVirtual || this.#isInGrace("end"))))
      return "The rest is not rendered.";
    const others = rows.filter((row) => !lines.some((line) => line.rows.includes(row)));
    const known = taken.length + new Set(others.map((row) => row.index ?? row)).size;
    if (rowCount <= known || this.#hasPager) return undefined;
    if (await this.#reader.caller.on(this.#reader.locator).evaluateAll(isPaged)) return undefined;
    return `Its aria-rowcount is ${rowCount}, but it scrolls no further. If it has pages, pass { nextPage }.`;
  }

  /**
   * Scrolls from the top, and yields the lines as they come.
   *
   * @param headers The columns to read. The default is all.
   */
  async *walk(headers?: readonly string[]): AsyncGenerator<readonly BodyLine[]> {
    const { clock, name, caller } = this.#reader;
    const bands = this.#bandsFor(headers);
    const grid = this.columns.gridOf([]);
    const needed = (headers?.map((header) => columnNamed(grid, header, this.#reader)) ?? grid.columns).flatMap(
      ({ indexes }) => indexes,
    );
    const taken: Placed[] = [];
    const wasScrolled = (this.view.survey.down?.at ?? 0) > startOf(this.view);
    for (let top = startOf(this.view), inset: number | undefined; ;) {
      const { lines, pinned } = await this.#sweep(top, bands);
      const isLate = taken.length === 0 && wasScrolled && hasRoomAbove(lines[0], this.view) && this.#isInGrace("top");
      const fresh = isLate ? [] : linesAfter(taken.at(-1), lines, needed, this.view);
      if (fresh.length > 0) yield taken.length === 0 ? [...pinned, ...fresh] : fresh;
      if (fresh.length > 0) clock.renew();
      if (taken.push(...fresh) > MAX_ROWS)
        throw caller.error("POMKIT_ENDLESS_TABLE", `${show(name)} has more than ${MAX_ROWS} rows.`);
      const [last, { at = 0, size = 0 } = {}] = [taken.at(-1), this.view.survey.down];
      const missing =
        isAtEnd(this.view) || !last ? await this.#whatIsMissing(lines, taken) : "The next row is not rendered.";
      if (missing === undefined) return;
      // The last line taken goes to the top of the window, just under any head that stays there.
      inset ??= last && Math.min((taken[0]?.offset ?? 0) - top, size / 3);
      const wanted = last ? Math.max(last.offset - (inset ?? 0), last.offset + last.height - size / 2) : top;
      const isStuck = fresh.length === 0 || (wanted <= at + 1 && isAtEnd(this.view));
      if (isStuck)
        await clock.pause(
          `the table ${show(name)} could not be scrolled beyond ${taken.filter(isRecord).length} rows. ${missing}`,
        );
      top = wanted;
    }
  }

  /** All of the grid. It is left scrolled as it was. */
  async readAll(): Promise<Grid> {
    const { down, across } = this.view.survey;
    await this.findColumns();
    const lines: BodyLine[] = [];
    for await (const fresh of this.walk()) lines.push(...fresh);
    await this.moveTo(down?.at, across?.at);
    return this.columns.gridOf(lines);
  }
}
