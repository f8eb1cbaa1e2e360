// Whether what a virtual grid renders carries on from what it rendered before, with nothing missing in between.
import { isSameLine, type Placed, type View } from "./collection";
import { isRecord } from "./grid";
import type { Line } from "./lay-out";

/** Where the table's first row is at the top of its scroller's window. */
export function startOf({ survey: { down, parts } }: View): number {
  return down?.isOuter ? Math.max(0, down.at + (parts[0]?.top ?? 0) - down.start) : 0;
}

export function isAtEnd({ survey: { down, parts } }: View): boolean {
  if (!down || down.at + down.size >= down.extent - 2) return true;
  return down.isOuter === true && (parts[0]?.bottom ?? 0) <= down.start + down.size;
}

/** Whether the rendered columns fill all that scrolls sideways. A wide one with no header stands for missing ones. */
export function hasAllColumns({ columns, hasMoreColumns, survey: { across, columnCount } }: View): boolean {
  if (!across || hasMoreColumns || columnCount) return !across || !hasMoreColumns;
  const widths = columns.map(({ header, isUnnamed }) => {
    const width = header?.cell.width ?? (isUnnamed ? 0 : across.extent / columns.length);
    return isUnnamed && width > 120 ? 0 : width;
  });
  return widths.reduce((sum, width) => sum + width, 0) >= across.extent - 30;
}

/** Whether the cells of a row leave no gap in the window, as far as can be told. */
export function fillsWindow({ lines, survey: { across } }: View): boolean {
  const cells = lines.findLast(isRecord)?.rows.flatMap((row) => row.cells);
  if (!across || !cells || cells.some(({ left }) => left === undefined)) return true;
  let reached = across.start;
  for (const { left = 0, width = 0 } of cells.sort((one, other) => (one.left ?? 0) - (other.left ?? 0))) {
    if (left <= reached + 20) reached = Math.max(reached, left + width);
  }
  return reached >= across.start + across.size - 20;
}

/** Whether some of a column is in the window, as far as can be told. */
export function isInWindow(index: number, { lines, head, survey: { across } }: View): boolean {
  const { left, width = 0 } = (lines.findLast(isRecord) ?? head.at(-1))?.slots[index]?.cell ?? {};
  return !across || left === undefined || (left + width >= across.start && left <= across.start + across.size);
}

/**
 * Where to scroll so that the last line taken is at the top of the window.
 *
 * @param inset How far below the top the first line was, since a head may stay there.
 */
export function nextTop(last: Placed, inset: number, view: View): number {
  const { at = 0, size = 0 } = view.survey.down ?? {};
  const top = Math.max(last.offset - Math.min(inset, size / 3), last.offset + last.height - size / 2);
  // After a long jump a grid may only estimate where its rows are, which is all that tells them apart without an index.
  return last.rows[0].index === undefined && hasRoomBelow(last, view) ? Math.min(top, at + 1.5 * size) : top;
}

/** Whether another row would fit between the head and a line. */
export function hasRoomAbove(line: Placed | undefined, { head }: View): boolean {
  const headBottom = Math.max(...head.map(({ rows: [{ top, height }] }) => top + height));
  return line !== undefined && line.rows[0].top - headBottom > 0.75 * line.height;
}

/** Whether several more rows would fit between a line and the end of the table. */
export function hasRoomBelow(line: Placed, { survey: { down, parts, rows } }: View): boolean {
  if (!down) return false;
  const footers = rows.filter(({ section, pin }) => section === "tfoot" || pin === "bottom");
  const end = down.isOuter ? (parts[0]?.bottom ?? 0) - down.start + down.at : down.extent;
  const room = end - line.offset - line.height - footers.reduce((sum, { height }) => sum + height, 0);
  // A wrapper may hold a pager too.
  return room > (down.isOuter ? 2 * line.height + 80 : 1.5 * line.height + 20);
}

/** Whether nothing can be missing between two lines. */
function follows(line: Placed, before: Placed): boolean {
  const [[{ index }], [{ index: indexBefore }]] = [line.rows, before.rows];
  if (index !== undefined && index - 1 === indexBefore) return true;
  return Math.abs(line.offset - before.offset - before.height) < Math.min(line.height, before.height) * 0.75;
}

/** Whether two views of a line agree wherever both have a cell. */
function agree(one: Line, other: Line): boolean {
  return one.slots.every(
    (slot, index) => !slot || !other.slots[index] || other.slots[index].cell.text === slot.cell.text,
  );
}

/**
 * The lines of a view that carry on from the last one taken, as far as they are whole.
 *
 * @param needed The columns that a line must have.
 */
export function linesAfter(
  last: Placed | undefined,
  lines: readonly Placed[],
  needed: readonly number[],
  { survey }: View,
): Placed[] {
  const { down, isPlaced, rowCount, across } = survey;
  const anchor = last ? lines.findIndex((line) => isSameLine(line, last)) : -1;
  // Without an index, only its texts show that the line at this height is the same one.
  if (last && anchor >= 0 && last.rows[0].index === undefined && !agree(last, lines[anchor] ?? last)) return [];
  if (last && anchor < 0 && last.rows[0].index === undefined && last.height < (down?.size ?? 0) / 3) return [];
  const rest = anchor >= 0 ? lines.slice(anchor + 1) : lines.filter(({ offset }) => !last || offset > last.offset);
  const isReached = ({ offset }: Placed): boolean => !down || offset < down.at + down.size;
  // Such a grid may render a row before all of its cells.
  const isLazy = across !== undefined && (isPlaced || rowCount !== undefined);
  const isReady = (line: Placed): boolean =>
    line.kind !== "pending" && (!isLazy || !isRecord(line) || needed.every((index) => line.slots[index]));
  const end = rest.findIndex((line, at) => {
    const before = rest[at - 1] ?? last;
    const isLinked = before ? follows(line, before) || ((at > 0 || anchor >= 0) && isReached(line)) : isReached(line);
    return !isLinked || !isReady(line);
  });
  return rest.slice(0, end < 0 ? undefined : end);
}
