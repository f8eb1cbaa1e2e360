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
  const VISIBLE = { visibilityProperty: true };
  const roleOf = (node: Element): string | undefined => node.getAttribute("role")?.trim().split(/\s+/)[0];
  const isTable = (node: Element): boolean => /^(?:table|grid|treegrid)$/.test(roleOf(node) ?? node.localName);
  const isShown = (node: Element): boolean =>
    node.checkVisibility(VISIBLE) ||
    (getComputedStyle(node).display === "contents" && [...node.children].some(isShown));
  if (!isTable(table) && table.localName !== "table") return JSON.stringify({ notATable: table.localName });
  if (!isShown(table)) return JSON.stringify({ isHidden: true });

  // Not innerText, which is slow, misses shadow roots, and turns a header into capitals where CSS does.
  function textOf(node: Node, isHeader: boolean): string {
    if (node.nodeType === Node.TEXT_NODE) return node.nodeValue ?? "";
    if (node.nodeType !== Node.ELEMENT_NODE) return "";
    const element = node as Element;
    // In a header, what is hidden from screen readers is a sort arrow or an icon.
    if (isHeader && element.getAttribute("aria-hidden") === "true") return "";
    const { display, visibility } = getComputedStyle(element);
    if (display === "none" || visibility !== "visible") return "";
    const text = textInside(element, isHeader);
    return element.localName !== "br" && /^(?:inline|contents)/.test(display) ? text : ` ${text} `;
  }

  function textInside(element: Element, isHeader: boolean): string {
    if (element.localName === "select") {
      return [...(element as HTMLSelectElement).selectedOptions].map(({ label }) => label).join(", ");
    }
    if (/^(?:textarea|script|style|noscript|title)$/.test(element.localName)) return "";
    const slotted = element.localName === "slot" ? (element as HTMLSlotElement).assignedNodes() : [];
    const children = slotted.length > 0 ? slotted : [...(element.shadowRoot ?? element).childNodes];
    return children.map((child) => textOf(child, isHeader)).join("");
  }

  function headsOf(cell: Element, role: string | undefined): RawCell["heads"] {
    const scope = cell.localName === "th" && !role ? (cell.getAttribute("scope")?.slice(0, 3) ?? "") : undefined;
    if (role === "columnheader" || scope === "col") return "column";
    if (role === "rowheader" || scope === "row") return "row";
    return scope === undefined ? undefined : "either";
  }

  function numberIn(cell: Element, name: string): number | undefined {
    const value = parseInt(cell.getAttribute(name) ?? "", 10);
    return value >= 0 ? value : undefined;
  }

  function describeCell(cell: Element, role: string | undefined, isVisible: boolean): RawCell {
    const heads = headsOf(cell, role);
    const isPlain = isVisible && !cell.firstElementChild && !cell.shadowRoot;
    const raw = isPlain ? cell.textContent : textOf(cell, heads !== undefined);
    const text = raw.replace(/\s+/g, " ").trim();
    if (!cell.hasAttributes()) return { text, heads };
    const column = numberIn(cell, "aria-colindex");
    return {
      text: text || (heads ? (cell.getAttribute("aria-label") ?? "") : ""),
      heads,
      columns: numberIn(cell, "colspan") ?? numberIn(cell, "aria-colspan"),
      rows: numberIn(cell, "rowspan") ?? numberIn(cell, "aria-rowspan"),
      column: column ? column - 1 : undefined,
    };
  }

  function collectCells(parent: Element, position: number[], cells: RawCell[]): RawCell[] {
    let index = 0;
    for (let node = parent.firstElementChild; node; node = node.nextElementSibling, index++) {
      const [role, tag] = [roleOf(node), node.localName];
      if (tag !== "td" && tag !== "th" && !/^(?:cell|gridcell|columnheader|rowheader)$/.test(role ?? "")) {
        if (!isTable(node)) collectCells(node, [...position, index], cells);
        continue;
      }
      const isVisible = node.checkVisibility(VISIBLE);
      // A cell that is not displayed takes no column, as on screen.
      if (!isVisible && getComputedStyle(node).display === "none") continue;
      const cell = describeCell(node, role, isVisible);
      const content = withPositions && node.textContent.replace(/[ \t\r\n]+/g, " ").replace(/^ | $/g, "");
      cells.push(content === false ? cell : { ...cell, content, position: [...position, index] });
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
        const isHidden = isShown(node) ? undefined : true;
        const row = { group: at.group, section: at.section, isHidden, cells: collectCells(node, [], []) } as const;
        rows.push(withPositions ? { ...row, position: [...position, index], tags: [...tags, tag] } : row);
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
