/** Child indexes, from an ancestor down. */
export type Position = readonly number[];

/** Short, since a large table has thousands. `rows` is 0 for a cell that reaches the end of its group. */
export interface RawCell {
  readonly text: string;
  readonly heads?: "column" | "row" | "either";
  readonly columns?: number;
  readonly rows?: number;
  /** From `aria-colindex`, counting from 0. */
  readonly column?: number;
  /** Only on request: where it is in its row, and its text as XPath sees it. */
  readonly position?: Position;
  readonly content?: string;
}

export interface RawRow {
  /** Rows with the same number are in one row group. */
  readonly group: number;
  readonly section?: "thead" | "tfoot";
  readonly isHidden?: true;
  readonly cells: readonly RawCell[];
  /** Only on request: where it is in the table, and the tag names on the way. */
  readonly position?: Position;
  readonly tags?: readonly string[];
}

export type Reading =
  | { readonly matches: number }
  | { readonly notATable: string }
  | { readonly isHidden: true }
  | { readonly rows: readonly RawRow[] };

/** Runs in the page, so it may use nothing from outside. It returns JSON, which crosses over far faster than objects. */
export function readRows(tables: Element[], withPositions: boolean): string {
  const [table] = tables;
  if (!table || tables.length > 1) return JSON.stringify({ matches: tables.length });
  const roleOf = (node: Element): string | undefined => node.getAttribute("role")?.trim().split(/\s+/)[0];
  const isTable = (node: Element): boolean => /^(?:table|grid|treegrid)$/.test(roleOf(node) ?? node.localName);
  const isShown = (node: Element): boolean =>
    node.checkVisibility({ visibilityProperty: true }) ||
    (getComputedStyle(node).display === "contents" && [...node.children].some(isShown));
  if (!isTable(table) && table.localName !== "table") return JSON.stringify({ notATable: table.localName });
  if (!isShown(table)) return JSON.stringify({ isHidden: true });

  function describeCell(cell: Element, role: string | undefined, position: number[]): RawCell {
    const span = (native: string, aria: string): number | undefined => {
      const value = parseInt(cell.getAttribute(native) ?? cell.getAttribute(aria) ?? "", 10);
      return value >= 0 && value !== 1 ? value : undefined;
    };
    const scope = cell.localName === "th" && !role ? (cell.getAttribute("scope")?.slice(0, 3) ?? "any") : undefined;
    const heads =
      role === "columnheader" || scope === "col"
        ? "column"
        : role === "rowheader" || scope === "row"
          ? "row"
          : scope
            ? "either"
            : undefined;
    const text = ((cell as Partial<HTMLElement>).innerText ?? cell.textContent).replace(/\s+/g, " ").trim();
    const column = parseInt(cell.getAttribute("aria-colindex") ?? "", 10);
    return {
      text: text || (heads ? (cell.getAttribute("aria-label") ?? "") : ""),
      heads,
      columns: span("colspan", "aria-colspan"),
      rows: span("rowspan", "aria-rowspan"),
      column: column > 0 ? column - 1 : undefined,
      position: withPositions ? position : undefined,
      content: withPositions ? cell.textContent.replace(/[ \t\r\n]+/g, " ").replace(/^ | $/g, "") : undefined,
    };
  }

  function collectCells(parent: Element, position: number[], cells: RawCell[]): RawCell[] {
    let index = 0;
    for (let node = parent.firstElementChild; node; node = node.nextElementSibling, index++) {
      const role = roleOf(node);
      const isCell =
        /^(?:td|th)$/.test(node.localName) || /^(?:cell|gridcell|columnheader|rowheader)$/.test(role ?? "");
      if (!isCell && !isTable(node)) collectCells(node, [...position, index], cells);
      // A cell that is not displayed takes no column, as on screen.
      if (!isCell || (!node.checkVisibility() && getComputedStyle(node).display === "none")) continue;
      cells.push(describeCell(node, role, [...position, index]));
    }
    return cells;
  }

  const rows: RawRow[] = [];
  let groups = 0;
  function collectRows(
    parent: Element,
    at: Pick<RawRow, "group" | "section">,
    position: number[],
    tags: string[],
  ): void {
    let index = 0;
    for (let node = parent.firstElementChild; node; node = node.nextElementSibling, index++) {
      const [role, tag] = [roleOf(node), node.localName];
      if (tag === "tr" || role === "row") {
        const where = withPositions && { position: [...position, index], tags: [...tags, tag] };
        rows.push({ ...at, ...where, isHidden: isShown(node) ? undefined : true, cells: collectCells(node, [], []) });
      } else if (!isTable(node) && tag !== "caption") {
        const isGroup = role === "rowgroup" || /^t(?:head|body|foot)$/.test(tag);
        const section = tag === "thead" || tag === "tfoot" ? tag : undefined;
        collectRows(node, isGroup ? { group: ++groups, section } : at, [...position, index], [...tags, tag]);
      }
    }
  }
  collectRows(table, { group: 0 }, [], []);
  return JSON.stringify({ rows });
}
