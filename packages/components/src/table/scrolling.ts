// Walks a virtual grid. A line is taken only when it is seen to follow the last one taken, so a grid that renders
// late makes this wait, and never skip a row.
import { show } from "@pomkit/runtime";
import * as dom from "../page/dom";
import { inPage } from "../page/in-page";
import { isSameLine, scrollingLinesOf, type Placed } from "./model/collection";
import { hasRoomAbove, hasRoomBelow, isAtEnd, linesAfter, nextTop, startOf } from "./model/continuity";
import { isRecord, type BodyLine, type Grid } from "./model/grid";
import { hasPagerNearby } from "./page/pager";
import { grace, type Viewport } from "./viewport";

const isPaged = inPage(hasPagerNearby, dom);

const MAX_ROWS = 100_000;

interface Progress {
  readonly taken: Placed[];
  readonly hasPager: boolean;
  readonly mayWaitAtEnd: () => boolean;
}

/** Why the end of the scroll is not the end of the rows, if it is not. */
async function whatIsMissing(
  { view, reader }: Viewport,
  { taken, hasPager, mayWaitAtEnd }: Progress,
): Promise<string | undefined> {
  const { rowCount = 0, rows, isBusy } = view.survey;
  const lines = scrollingLinesOf(view);
  const [first, last, lowest] = [taken[0], taken.at(-1), lines.at(-1)];
  const others = rows.filter((row) => !lines.some((line) => line.rows.includes(row)));
  const unseen = rowCount - taken.length - new Set(others.map((row) => row.index ?? row)).size;
  if (lowest && !(last && (isSameLine(lowest, last) || lowest.offset < last.offset)))
    return "The next row has no text, or is not rendered.";
  if (!first || !last) return unseen > 1 ? `Its aria-rowcount is ${rowCount}, but no row is rendered.` : undefined;
  if (isBusy) return "It is loading.";
  const canScroll = (view.survey.down?.at ?? 0) > 0;
  const isVirtual = !lines.some((line) => isSameLine(line, first));
  if (!lowest || (hasRoomBelow(last, view) && (isVirtual || (canScroll && mayWaitAtEnd()))))
    return "The rest is not rendered.";
  if (unseen <= 0 || hasPager || (await reader.caller.on(reader.locator).evaluateAll(isPaged))) return undefined;
  return `Its aria-rowcount is ${rowCount}, but it scrolls no further. If it has pages, pass { nextPage }.`;
}

/**
 * Scrolls from the top, and yields the lines as they come.
 *
 * @param headers The columns to read. The default is all.
 */
export async function* walk(
  viewport: Viewport,
  hasPager: boolean,
  headers?: readonly string[],
): AsyncGenerator<readonly BodyLine[]> {
  const { clock, name, caller } = viewport.reader;
  const needed = viewport.indexesUnder(headers);
  const progress: Progress = { taken: [], hasPager, mayWaitAtEnd: grace() };
  const { taken } = progress;
  const start = startOf(viewport.view);
  const mayWaitAtTop = (viewport.view.survey.down?.at ?? 0) > start ? grace() : () => false;
  for (let top = start; ;) {
    const { lines, pinned } = await viewport.sweep(top, needed);
    const { view } = viewport;
    const isLate = taken.length === 0 && hasRoomAbove(lines[0], view) && mayWaitAtTop();
    const fresh = isLate ? [] : linesAfter(taken.at(-1), lines, needed, view);
    if (fresh.length > 0) {
      clock.renew();
      yield taken.length === 0 ? [...pinned, ...fresh] : fresh;
    }
    for (const line of fresh) taken.push(line);
    if (taken.length > MAX_ROWS)
      throw caller.error("POMKIT_ENDLESS_TABLE", `${show(name)} has more than ${MAX_ROWS} rows.`);
    const [first, last] = [taken[0], taken.at(-1)];
    const missing = isAtEnd(view) || !last ? await whatIsMissing(viewport, progress) : "The next row is not rendered.";
    if (missing === undefined) return;
    const next = first && last ? nextTop(last, first.offset - start, view) : top;
    if (fresh.length === 0 && (next <= top + 1 || isAtEnd(view))) {
      await clock.pause(
        `the table ${show(name)} could not be scrolled beyond ${taken.filter(isRecord).length} rows. ${missing}`,
      );
    }
    top = next;
  }
}

/** All of a grid. It is left scrolled as it was. */
export async function readAll(viewport: Viewport, hasPager: boolean): Promise<Grid> {
  const { down, across } = viewport.view.survey;
  await viewport.findColumns();
  const lines: (readonly BodyLine[])[] = [];
  for await (const fresh of walk(viewport, hasPager)) lines.push(fresh);
  await viewport.moveTo(down?.at, across?.at);
  return viewport.columns.gridOf(lines.flat());
}
