// Runs in the page: see in-page.ts.
import { isShown, outwardFrom, settle } from "../../page/dom";
import type { RawCell, RawRow, Reading, Request, Scroll, Survey } from "../reading";
import {
  bodyOf,
  findRows,
  isHeadRow,
  isTable,
  scrollersOf,
  unreadableRowsIn,
  wrapperOfPiece,
  type Found,
  type FoundRow,
} from "./find-rows";
import { addressOf, numberIn, readCell, routeTo, slottedIn } from "./read-cells";

export function pageScroller({ ownerDocument }: Element): Element {
  return ownerDocument.scrollingElement ?? ownerDocument.documentElement;
}

export function scrollOf(scroller: Element, axis: "x" | "y", root: Element): Scroll {
  const box = scroller === pageScroller(root) ? { top: 0, left: 0 } : scroller.getBoundingClientRect();
  const isOuter = (scroller !== root && outwardFrom(root).includes(scroller)) || undefined;
  return axis === "y"
    ? { start: box.top, at: scroller.scrollTop, size: scroller.clientHeight, extent: scroller.scrollHeight, isOuter }
    : {
        start: box.left,
        at: Math.abs(scroller.scrollLeft),
        size: scroller.clientWidth,
        extent: scroller.scrollWidth,
        isOuter,
      };
}

/** The trees that hold a table's rows and what its cells show. */
export function treesOf(root: Element, { rows }: Found): Set<Node> {
  const trees = new Set<Node>([root]);
  for (const holder of new Set(rows.map(({ holder }) => holder))) {
    const tree = holder.getRootNode();
    if (tree instanceof ShadowRoot) trees.add(tree).add(tree.host);
  }
  return trees;
}

/** Whether rows are sliding to new places, or fading out, as after a sort. */
export function isMoving(root: Element, found: Found): boolean {
  const rows = new Set(found.rows.map(({ node }) => node));
  const animations = [...treesOf(root, found)].flatMap((tree) => (tree as Element).getAnimations({ subtree: true }));
  return animations.some(({ effect, playState }) => {
    if (playState !== "running" || !(effect instanceof KeyframeEffect) || !effect.target || !rows.has(effect.target))
      return false;
    const moves = effect
      .getKeyframes()
      .some((frame) => ["transform", "translate", "top", "opacity"].some((name) => name in frame));
    return moves && effect.getComputedTiming().endTime !== Infinity;
  });
}

/** Leaves out a cell that lies under the others and is as wide as they are together, which holds the row's details. */
export function withoutDetails(cells: RawCell[], boxes: DOMRect[]): RawCell[] {
  const [first, second, last] = [boxes[0], boxes[1], boxes.at(-1)];
  const isBelow = first && last && last !== second && last.top >= first.bottom - 1 && second?.top === first.top;
  return isBelow && last.left <= first.left + 2 && last.width > first.width + 2 ? cells.slice(0, -1) : cells;
}

export function readRows(root: Element, { rows, parts }: Found, request: Request): RawRow[] {
  const holders = [...new Set(rows.map(({ holder }) => holder))];
  const holderIds = new Map(holders.map((holder, id) => [holder, id]));
  const samples = [rows[0], rows.at(-1), bodyOf(rows)[0]].flatMap((row) => row?.node ?? []);
  const isMeasured =
    parts.length > 1 || samples.some((node) => !/^(?:table-row|none)$/.test(getComputedStyle(node).display));
  const indexes = new Map<Element, number>();

  function readCells(row: FoundRow, isInHead: boolean): RawCell[] {
    const [cells, boxes]: [RawCell[], DOMRect[]] = [[], []];
    for (const node of row.cells) {
      let cell = readCell(node, isInHead);
      if (!cell) continue;
      if (isMeasured) {
        const box = node.getBoundingClientRect();
        boxes.push(box);
        cell = { ...cell, left: box.left, width: box.width };
      }
      cells.push(request.withAddresses ? { ...cell, address: addressOf(node, row.node, indexes, isInHead) } : cell);
    }
    return withoutDetails(cells, boxes);
  }

  return rows.map((row, position) => {
    const { node, group, part, section, pin } = row;
    const own = node.getBoundingClientRect();
    const { top, height } = own.height === 0 && row.cells[0] ? row.cells[0].getBoundingClientRect() : own;
    const hasAttributes = node.hasAttributes();
    const isFaded =
      hasAttributes &&
      (getComputedStyle(node).opacity === "0" || (height === 0 && node.getAttribute("aria-hidden") === "true"));
    const isInHead =
      isHeadRow(row) || (position === 0 && row.cells.some((cell) => cell.localName === "th" && cell !== row.cells[0]));
    const cells = readCells(row, isInHead);
    const isFigures = !cells.some(({ text }) => /\p{L}/u.test(text)) && cells.some(({ text }) => text !== "");
    return {
      holder: holderIds.get(row.holder) ?? 0,
      group,
      part,
      section,
      pin,
      isHidden: !isShown(node) || isFaded || undefined,
      isBusy: (hasAttributes && node.getAttribute("aria-busy") === "true") || undefined,
      index: hasAttributes ? numberIn(node, "aria-rowindex") : undefined,
      top,
      height,
      width: isMeasured ? own.width : undefined,
      cells,
      isBoldFigures:
        (isFigures && row.cells.every((cell) => Number(getComputedStyle(cell).fontWeight) >= 600)) || undefined,
      route: request.withAddresses ? routeTo(node, root, indexes) : undefined,
    };
  });
}

export function hostOf(root: Element, { rows }: Found): Survey["host"] {
  const host = bodyOf(rows)[0]?.cells.map(slottedIn).find(Boolean)?.parentElement;
  if (!host) return undefined;
  const inside = routeTo(host, root, new Map());
  return { route: inside ?? routeTo(host, root.ownerDocument.documentElement, new Map()) ?? [], isOutside: !inside };
}

/** Whether a script, and not the flow of the page, says where the rows are. */
export function isPlaced({ rows }: Found): boolean {
  const row = bodyOf(rows).findLast(({ pin }) => pin !== "bottom");
  return row !== undefined && getComputedStyle(row.node).position === "absolute";
}

export function survey(root: Element, found: Found, request: Request): Reading {
  const isWrapper = !isTable(root);
  if (isWrapper && found.parts.length === 1 && !found.rows.some(isHeadRow)) return { notATable: root.localName };
  if (!isShown(root)) return { waitsFor: "It is hidden." };
  const wrapper = isWrapper ? undefined : wrapperOfPiece(root, found);
  if (wrapper)
    return {
      refusal: `is only the head, or some columns, of a larger table. Give $table the element around all of it: ${wrapper}.`,
    };
  const waitsFor = isMoving(root, found) ? "Its rows are moving." : unreadableRowsIn(root, found);
  if (waitsFor) return { waitsFor };
  const countOf = (name: string): number | undefined => found.parts.map((part) => numberIn(part, name)).find(Boolean);
  const { down = pageScroller(root), across } = scrollersOf(found);
  return {
    rows: readRows(root, found, request),
    parts: found.parts.map((part) => {
      const { left, right, top, bottom } = part.getBoundingClientRect();
      return { left, right, top, bottom };
    }),
    isWrapper,
    rowCount: countOf("aria-rowcount"),
    columnCount: countOf("aria-colcount"),
    isBusy: outwardFrom(bodyOf(found.rows)[0]?.node ?? found.parts.at(-1) ?? root).some(
      (at) => at.getAttribute("aria-busy") === "true",
    ),
    isPlaced: isPlaced(found),
    down: scrollOf(down, "y", root),
    across: across && scrollOf(across, "x", root),
    host: request.withAddresses ? hostOf(root, found) : undefined,
  };
}

/**
 * Scrolls if asked to, and reads. It returns JSON, which crosses over far faster than objects.
 * The list is empty without a match, which is how the doctor knows that an `evaluateAll` found nothing.
 */
export async function readTable(matches: Element[], request: Request): Promise<string[]> {
  const [root] = matches;
  if (!root) return [];
  if (matches.length > 1) return [JSON.stringify({ matches: matches.length })];
  let found = findRows(root);
  const { top, left } = request;
  if (top !== undefined || left !== undefined) {
    const { down = pageScroller(root), across } = scrollersOf(found);
    const direction = across && getComputedStyle(across).direction === "rtl" ? -1 : 1;
    if (top !== undefined) down.scrollTo({ top, behavior: "instant" });
    if (left !== undefined) across?.scrollTo({ left: left * direction, behavior: "instant" });
  }
  // Such a grid renders over several frames, and is a mixture of old and new in between.
  if (top !== undefined || left !== undefined || isPlaced(found)) {
    await settle(treesOf(root, found));
    found = findRows(root);
  }
  return [JSON.stringify(survey(root, found, request))];
}
