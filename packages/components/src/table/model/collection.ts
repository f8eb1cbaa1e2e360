// Puts a virtual grid together from views of it that were read at different scroll positions.
import type { Survey } from "../reading";
import { indexesIn, isRecord, type BodyLine, type Grid } from "./grid";
import { columnsOf } from "./head";
import { joinLines, type Line, type Slot } from "./lay-out";

/** A grid as it was at one scroll position. */
export interface View extends Grid {
  readonly survey: Survey;
}

/** A line, with its distance from the top of all that scrolls. */
export interface Placed extends BodyLine {
  readonly offset: number;
  readonly height: number;
}

/** The lines that scroll, and so all but those that are pinned while others are not. */
export function scrollingLinesOf({ lines, survey: { down } }: View): Placed[] {
  // A spacer stands for rows that are not rendered, so it must leave a gap.
  const isSpacer = ({ kind, rows: [{ index, cells }] }: BodyLine): boolean =>
    kind === "aside" && index === undefined && cells.every(({ text, holds }) => text === "" && holds === undefined);
  const body = lines.filter((line) => line.kind !== "footer" && line.rows[0].height > 0 && !isSpacer(line));
  const free = body.filter(({ rows: [row] }) => !row.pin);
  return (free.length > 0 ? free : body).map((line) => {
    const [{ top, height }] = line.rows;
    return { ...line, offset: top - (down?.start ?? 0) + (down?.at ?? 0), height };
  });
}

export function isSameLine(one: Placed, other: Placed): boolean {
  const [[{ index }], [{ index: otherIndex }]] = [one.rows, other.rows];
  if (index !== undefined && otherIndex !== undefined) return index === otherIndex && isRecord(one) === isRecord(other);
  return Math.abs(one.offset - other.offset) < Math.min(one.height, other.height) / 2;
}

/** Gives each column one index in all views, though a view may number its columns from 0. */
export class Columns {
  readonly #indexes = new Map<string, number>();
  readonly #head: (Slot | undefined)[][] = [];
  readonly #titles = new Map<number, string>();

  /** For each of a view's rendered columns, its index among all. */
  indexesOf({ columns, head }: View): Map<number, number> {
    const found = new Map<number, number>();
    const seen: string[] = [];
    for (const own of columns.flatMap(({ indexes }) => indexes)) {
      const headers = head.map(({ slots }) => slots[own]);
      const title = JSON.stringify([...new Set(headers.flatMap((slot) => slot?.cell.text || []))]);
      const key = `${title} ${seen.filter((other) => other === title).length}`;
      seen.push(title);
      const isNumbered = headers.some((slot) => slot?.cell.column !== undefined);
      const holder = this.#titles.get(own);
      // A number is taken at its word only while it stays with one header.
      const index =
        isNumbered && (holder ?? title) === title
          ? own
          : (this.#indexes.get(key) ?? Math.max(-1, ...this.#titles.keys()) + 1);
      this.#indexes.set(key, index);
      found.set(own, index);
      this.#titles.set(index, title);
      headers.forEach((slot, level) => ((this.#head[level] ??= [])[index] ??= slot));
    }
    return found;
  }

  /** A view's lines with their cells at the shared indexes. */
  renumber<Kind extends Line>(view: View, lines: readonly Kind[]): Kind[] {
    const indexes = this.indexesOf(view);
    return lines.map((line) => {
      const slots: (Slot | undefined)[] = [];
      for (const [own, index] of indexes) slots[index] = line.slots[own];
      return { ...line, slots };
    });
  }

  gridOf(lines: readonly BodyLine[]): Grid {
    const head = this.#head.flatMap((slots): Line[] => {
      const row = slots.find(Boolean)?.row;
      return row ? [{ rows: [row], slots }] : [];
    });
    return { head, lines, columns: columnsOf(head, new Set([...this.#titles.keys(), ...indexesIn(lines)])) };
  }
}

/** The lines that both views have, with the cells of both. */
export function joinViews(lines: readonly Placed[], others: readonly Placed[]): Placed[] {
  return lines.flatMap((line) => {
    const other = others.find((other) => isSameLine(line, other));
    if (!other) return [];
    const kind = line.kind === "pending" || line.kind === "totals" || other.kind !== "totals" ? line.kind : other.kind;
    return [{ ...line, slots: joinLines(line, other).slots, kind: kind === "pending" ? other.kind : kind }];
  });
}
