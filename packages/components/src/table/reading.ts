// What the page says about a table. It is short where a large table has thousands.

/** One step down the DOM. */
export interface Step {
  readonly tag: string;
  /** Among its siblings, from 0. */
  readonly index: number;
  /** It is the child of a shadow root. */
  readonly crosses?: true;
}

/** Where a cell is, and its text as XPath sees it. */
export interface CellAddress {
  /** From its row. */
  readonly route: readonly Step[];
  readonly content: string;
  /** Its `aria-colindex`. */
  readonly colIndex?: string;
  /** The slot through which it gets what it shows. `content` is then the text of what is in that slot. */
  readonly slot?: string;
}

export interface RawCell {
  readonly text: string;
  readonly heads?: "column" | "row" | "either";
  readonly columns?: number;
  /** 0 for a cell that reaches the end of its group. */
  readonly rows?: number;
  /** From `aria-colindex`, counting from 0. */
  readonly column?: number;
  /** What it has in place of text: a field that filters, is empty or is filled, something else to see, or a skeleton. */
  readonly holds?: "filter" | "empty field" | "field" | "object" | "nothing to read";
  /** Only where no `<table>` keeps the cells under their headers. */
  readonly left?: number;
  readonly width?: number;
  /** Only on request. */
  readonly address?: CellAddress;
}

export interface RawRow {
  /** Rows with the same number have one parent, are in one row group, and are in one table element. */
  readonly holder: number;
  readonly group: number;
  readonly part: number;
  readonly section?: "thead" | "tfoot";
  /** It stays at an edge while the others scroll. */
  readonly pin?: "top" | "bottom";
  readonly isHidden?: true;
  readonly isBusy?: true;
  /** It is in bold type, and has digits but no letters. */
  readonly isBoldFigures?: true;
  /** Its `aria-rowindex`. */
  readonly index?: number;
  readonly top: number;
  readonly height: number;
  /** Only where its cells have one. */
  readonly width?: number;
  readonly cells: readonly RawCell[];
  /** Only on request: from the table's element. */
  readonly route?: readonly Step[];
}

/** A scroller along one axis. `start` is the edge of its window on screen. */
export interface Scroll {
  readonly start: number;
  readonly at: number;
  readonly size: number;
  readonly extent: number;
  /** It scrolls more than the table, as the page does. */
  readonly isOuter?: true;
}

export interface Box {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

export interface Survey {
  readonly rows: readonly RawRow[];
  /** The element itself, and then each table inside it. */
  readonly parts: readonly Box[];
  readonly isWrapper: boolean;
  readonly rowCount?: number;
  readonly columnCount?: number;
  readonly isBusy: boolean;
  /** Its rows are placed by a script, which may be rendering only some of them. */
  readonly isPlaced: boolean;
  readonly down?: Scroll;
  readonly across?: Scroll;
  /** Only on request: the element whose children fill the slots, from the table's element or else from the document. */
  readonly host?: { readonly route: readonly Step[]; readonly isOutside: boolean };
}

export type Reading =
  | Survey
  | { readonly matches: number }
  | { readonly notATable: string }
  /** It will not become readable: the rest of the sentence "The table …". */
  | { readonly refusal: string }
  /** It may become readable. */
  | { readonly waitsFor: string };

export interface Request {
  readonly withAddresses?: boolean;
  /** Where to scroll first. */
  readonly top?: number;
  readonly left?: number;
}
