import { show } from "@pomkit/runtime";
import { Columns, joinViews, scrollingLinesOf, type Placed, type View } from "./model/collection";
import { fillsWindow, hasAllColumns, isInWindow } from "./model/continuity";
import { indexesIn, isRecord, type BodyLine } from "./model/grid";
import { columnNamed } from "./model/lookup";
import { viewOf, type Reader } from "./reader";

/** A sideways scroll position, and the columns that are in the window there. */
interface Band {
  readonly left: number | undefined;
  readonly indexes: readonly number[];
}

/** Pinned columns can cover much of the window, so a step sideways is only this share of it. */
const SIDEWAYS_STEP = 0.5;
const GRACE = 500;

/** Gives a function that says whether to go on waiting for a gap, which may be late rendering and may be the layout. */
export function grace(): () => boolean {
  let [looks, end] = [0, 0];
  return () => looks++ < 3 || performance.now() < (end ||= performance.now() + GRACE);
}

/** Moves a grid's window, and knows where each column is rendered. */
export class Viewport {
  readonly columns = new Columns();
  #bands: Band[] = [];

  /** @param view The latest, from which the grid has not been moved. */
  constructor(
    readonly reader: Reader,
    public view: View,
  ) {}

  async moveTo(top: number | undefined, left: number | undefined): Promise<View> {
    return (this.view = await viewOf(this.reader, { top, left }));
  }

  /** Goes once from side to side, to learn all columns. */
  async findColumns(): Promise<void> {
    const { clock, name, caller } = this.reader;
    const { across } = this.view.survey;
    this.#bands = [{ left: undefined, indexes: [...this.columns.indexesOf(this.view).values()] }];
    if (!across || hasAllColumns(this.view)) return;
    this.#bands = [];
    const hasNoGaps = fillsWindow(this.view);
    for (let left = 0, reached = -1; ; left += across.size * SIDEWAYS_STEP) {
      await this.moveTo(undefined, left);
      for (
        const isInGrace = grace();
        hasNoGaps && !fillsWindow(this.view) && isInGrace();
        await this.moveTo(undefined, left)
      ) {
        await clock.pause();
      }
      const now = this.view.survey.across ?? across;
      if (now.at <= reached) break;
      // What lies outside the window is rendered or not, depending on the direction of the scroll.
      const indexes = [...this.columns.indexesOf(this.view)].filter(([own]) => isInWindow(own, this.view));
      this.#bands.push({ left: (reached = now.at), indexes: indexes.map(([, index]) => index) });
      clock.renew();
      if (now.at + now.size >= now.extent - 2) break;
    }
    const reachable = new Set(this.#bands.flatMap(({ indexes }) => indexes));
    const expected = Math.max(
      indexesIn(this.view.head).size,
      ...[...reachable].map((index) => index + 1 - Math.min(...reachable)),
    );
    if (reachable.size >= Math.min(expected, this.view.survey.columnCount ?? Infinity)) return;
    throw caller.error(
      "POMKIT_TIMEOUT",
      `${show(name)} rendered only ${reachable.size} of its ${expected} columns as it was scrolled sideways.`,
    );
  }

  /** The grid columns under these headers, or under all. */
  indexesUnder(headers?: readonly string[]): number[] {
    const grid = this.columns.gridOf([]);
    const columns = headers?.map((header) => columnNamed(grid, header, this.reader)) ?? grid.columns;
    return columns.flatMap(({ indexes }) => indexes);
  }

  /** The fewest scroll positions, near enough, that show these columns, starting from the nearer side. */
  #bandsFor(needed: readonly number[]): Band[] {
    const missing = new Set(needed);
    const chosen: Band[] = [];
    const gain = ({ indexes }: Band): number => indexes.filter((index) => missing.has(index)).length;
    do {
      const best = this.#bands.reduce((one, other) => (gain(other) > gain(one) ? other : one));
      if (chosen.length > 0 && gain(best) === 0) break;
      chosen.push(best);
      for (const index of best.indexes) missing.delete(index);
    } while (missing.size > 0);
    const distance = ({ left = 0 }: Band): number => Math.abs(left - (this.view.survey.across?.at ?? 0));
    return chosen.sort((one, other) => distance(one) - distance(other));
  }

  /** Scrolls sideways to where a column is rendered, and others with it if that can be. */
  show(header: string, beside: readonly string[]): Promise<View> {
    const [together, second] = this.#bandsFor(this.indexesUnder([header, ...beside]));
    const band = second ? this.#bandsFor(this.indexesUnder([header]))[0] : together;
    return this.moveTo(undefined, band?.left);
  }

  /** The lines at one height with their cells in these columns, and the pinned records above them. */
  async sweep(top: number, needed: readonly number[]): Promise<{ lines: Placed[]; pinned: BodyLine[] }> {
    let lines: Placed[] | undefined;
    let pinned: BodyLine[] = [];
    for (const { left, indexes } of this.#bandsFor(needed)) {
      const isRendered = (view: View): boolean => {
        const rendered = [...this.columns.indexesOf(view).values()];
        return left === undefined || indexes.every((index) => rendered.includes(index) || !needed.includes(index));
      };
      while (!isRendered(await this.moveTo(top, left))) {
        await this.reader.clock.pause(
          `the table ${show(this.reader.name)} did not render its columns after a sideways scroll.`,
        );
      }
      const scrolling = scrollingLinesOf(this.view);
      const seen = this.columns.renumber(this.view, scrolling);
      lines = lines ? joinViews(lines, seen) : seen;
      const fixed = this.view.lines.filter(
        (line) => isRecord(line) && !scrolling.some(({ rows }) => rows === line.rows),
      );
      pinned = this.columns
        .renumber(this.view, fixed)
        .map((line, at) => ({ ...line, slots: Object.assign([], pinned[at]?.slots, line.slots) }));
    }
    return { lines: lines ?? [], pinned };
  }
}
