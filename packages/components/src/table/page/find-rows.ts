// Runs in the page: see in-page.ts.
import { childrenOf, descendantsOf, isShown, outwardFrom, roleOf, scrollerAround, tagOf, textOf } from "../../page/dom";
import type { RawRow } from "../reading";

type Context = Pick<RawRow, "group" | "part" | "section" | "pin">;

export interface FoundRow extends Context {
  readonly node: Element;
  readonly holder: Element;
  cells: Element[];
  pin?: RawRow["pin"];
  /** Once it has been asked. */
  isHead?: boolean;
}

export interface Found {
  readonly rows: FoundRow[];
  /** The root, and then each table inside it. */
  readonly parts: Element[];
  hasStrayCells: boolean;
}

export function isTable(element: Element): boolean {
  return element.localName === "table" || /^(?:table|grid|treegrid)$/.test(roleOf(element) ?? "");
}

export function isCell(element: Element): boolean {
  const tag = element.localName;
  return tag === "td" || tag === "th" || /^(?:cell|gridcell|columnheader|rowheader)$/.test(roleOf(element) ?? "");
}

export function isHeadRow(row: FoundRow): boolean {
  const { section, cells } = row;
  if (section) return section === "thead";
  const isHeader = (cell: Element): boolean => roleOf(cell) === "columnheader";
  return (row.isHead ??= cells.some(isHeader) || (cells.length > 0 && cells.every((cell) => cell.localName === "th")));
}

export function pinOf(element: Element): RawRow["pin"] {
  const { position, top, bottom } = getComputedStyle(element);
  if (position !== "sticky" || (top === "auto") === (bottom === "auto")) return undefined;
  return top === "auto" ? "bottom" : "top";
}

/** The rows that the markup names as rows. */
export function findNamedRows(root: Element): Found {
  const found: Found = { rows: [], parts: [root], hasStrayCells: false };
  let groups = 0;
  function walk(holder: Element, at: Context, row?: FoundRow): void {
    for (const node of childrenOf(holder)) {
      const tag = node.localName;
      if (isCell(node)) {
        if (row) row.cells.push(node);
        else found.hasStrayCells ||= isShown(node);
      } else if (tag === "tr" || roleOf(node) === "row") {
        const inner = { group: at.group, part: at.part, section: at.section, pin: at.pin, node, holder, cells: [] };
        found.rows.push(inner);
        walk(node, at, inner);
      } else if (isTable(node)) {
        if (!row && isShown(node))
          walk(node, { pin: pinOf(node) ?? at.pin, group: ++groups, part: found.parts.push(node) - 1 });
      } else if (row) walk(node, at, row);
      else if (tag !== "caption" && tag !== "svg" && (node.firstElementChild || node.shadowRoot || tag === "slot")) {
        const group = roleOf(node) === "rowgroup" || /^t(?:head|body|foot)$/.test(tag) ? ++groups : at.group;
        const section = tag === "thead" || tag === "tfoot" ? tag : at.section;
        walk(node, { part: at.part, group, section, pin: pinOf(node) ?? at.pin });
      }
    }
  }
  walk(root, { group: 0, part: 0 });
  return found;
}

/** An element's children, if they stand side by side, and each starts where a header does or is as wide as its own. */
export function cellsUnder(headers: readonly DOMRect[], element: Element): Element[] | undefined {
  const cells = childrenOf(element).filter((child) => child.getBoundingClientRect().width > 0);
  const boxes = cells.map((cell) => cell.getBoundingClientRect());
  if (cells.length <= Math.max(1, headers.length / 2) || boxes[0]?.left === boxes[1]?.left) return undefined;
  const isUnder = boxes.every(({ left }) => headers.some((header) => Math.abs(header.left - left) <= 2));
  // The head follows a sideways scroll only a moment later.
  const isAlike =
    boxes.length === headers.length && boxes.every(({ width }, at) => Math.abs(width - (headers[at]?.width ?? 0)) <= 2);
  return isUnder || isAlike ? cells : undefined;
}

/** The boxes of the headers that have none under them. */
export function headerBoxesOf(rows: readonly FoundRow[]): DOMRect[] {
  const cells = rows.filter(isHeadRow).flatMap(({ cells }) => cells);
  const boxes = cells.map((cell) => cell.getBoundingClientRect()).filter(({ width }) => width > 0);
  return boxes.filter((box) => !boxes.some(({ left, top }) => top > box.top && Math.abs(left - box.left) <= 2));
}

/** Rows with no role, which are known by lining up with the headers. */
export function findAlignedRows(holder: Element, headers: readonly DOMRect[], found: FoundRow[] = []): FoundRow[] {
  for (const node of childrenOf(holder)) {
    if (isCell(node) || node.localName === "tr" || roleOf(node) === "row" || node.localName === "colgroup") continue;
    const cells = node.querySelector("table, [role=row]") ? undefined : cellsUnder(headers, node);
    if (cells) found.push({ node, holder, cells, group: -1, part: 0 });
    else findAlignedRows(node, headers, found);
  }
  return found;
}

export function bodyOf(rows: readonly FoundRow[]): FoundRow[] {
  return rows.filter((row) => !row.section && row.cells.length > 0 && !isHeadRow(row));
}

/** The parent of the bulk of the rows. */
export function mainHolderOf(rows: readonly FoundRow[]): Element | undefined {
  const sizes = new Map<Element, number>();
  for (const { holder, cells, pin } of bodyOf(rows)) {
    if (pin !== "bottom") sizes.set(holder, (sizes.get(holder) ?? 0) + cells.length);
  }
  return [...sizes].sort(([, one], [, other]) => other - one)[0]?.[0];
}

/** Marks the rows that stick to the bottom, or stand under the window in which the others scroll. */
export function pinFooters(root: Element, rows: readonly FoundRow[]): void {
  // A <tr> that sticks by itself is a row of data that the user has pinned.
  const sticks = ({ node, cells }: FoundRow): boolean =>
    node.localName !== "tr" && [node, ...cells.slice(-1)].some(pinOf);
  const body = bodyOf(rows);
  // In a grid that is not full, such a row may stick at a distance from the top instead.
  for (const row of body.slice(body.findLastIndex((row) => !sticks(row)) + 1 || body.length)) row.pin = "bottom";
  const main = mainHolderOf(rows);
  const around = main ? outwardFrom(main) : [];
  const window = around.slice(0, around.indexOf(root)).find((at) => /auto|scroll/.test(getComputedStyle(at).overflowY));
  if (!window) return;
  const { bottom } = window.getBoundingClientRect();
  for (const row of bodyOf(rows)) {
    const branch = row.holder === main ? undefined : outwardFrom(row.node).findLast((at) => !around.includes(at));
    if (branch && !outwardFrom(branch).includes(window) && branch.getBoundingClientRect().top >= bottom - 2)
      row.pin = "bottom";
  }
}

export function findRows(root: Element): Found {
  const found = findNamedRows(root);
  if (root.localName === "table") return found;
  pinFooters(root, found.rows);
  if (bodyOf(found.rows).length > 0) return found;
  const headers = headerBoxesOf(found.rows);
  for (const row of found.rows) if (row.cells.length === 0) row.cells = cellsUnder(headers, row.node) ?? [];
  if (bodyOf(found.rows).length === 0 && headers.length > 1) found.rows.push(...findAlignedRows(root, headers));
  return found;
}

/** What scrolls the bulk of the rows. */
export function scrollersOf({ rows }: Found): { down?: Element; across?: Element } {
  const main = mainHolderOf(rows) ?? rows[0]?.holder;
  return main ? { down: scrollerAround(main, "y"), across: scrollerAround(main, "x") } : {};
}

/** Why rows that are on screen cannot be read, if there are any. */
export function unreadableRowsIn(root: Element, { rows, hasStrayCells }: Found): string | undefined {
  if (bodyOf(rows).length > 0 || root.localName === "table") return undefined;
  const hasText = (element: Element): boolean => textOf(element).trim() !== "";
  const isList = (element: Element): boolean =>
    element.scrollHeight > 2 * element.clientHeight && scrollerAround(element, "y") === element && hasText(element);
  const bare = rows.filter(({ node, cells }) => cells.length === 0 && descendantsOf(node).filter(hasText).length > 3);
  if (!hasStrayCells && bare.length < 2 && !descendantsOf(root).some(isList)) return undefined;
  return "It shows something that may be rows, but has no row and cell roles and does not line up with its headers.";
}

/** The element around a table that is only one piece of what the user sees as a table. */
export function wrapperOfPiece(table: Element, { rows }: Found): string | undefined {
  const box = table.getBoundingClientRect();
  const isHead = rows.length > 0 && rows.every(isHeadRow);
  const continues = (other: Element): boolean => {
    const { top, left, right, width } = other.getBoundingClientRect();
    const isOver = Math.min(right, box.right) - Math.max(left, box.left) > 2;
    if (isTable(other) && isOver && Math.abs(top - box.top) <= 2 && width > 0) return true;
    if (!isHead || !isOver || Math.abs(top - box.bottom) > 20) return false;
    const below = findNamedRows(other);
    const hasOwnHead = below.rows.some((row) => isHeadRow(row) && row.node.getBoundingClientRect().height > 4);
    if (!hasOwnHead && (isTable(other) || below.parts.length > 1 || bodyOf(below.rows).length > 0)) return true;
    return !table.querySelector("tbody") && findAlignedRows(other, headerBoxesOf(rows)).length > 0;
  };
  for (const at of outwardFrom(table).slice(0, isHead ? 5 : 1)) {
    const siblings = [...(at.parentNode?.children ?? [])].filter((other) => other !== at && isShown(other));
    const wrapper = outwardFrom(at)[1];
    if (wrapper && siblings.some(continues)) return tagOf(wrapper);
  }
  return undefined;
}
