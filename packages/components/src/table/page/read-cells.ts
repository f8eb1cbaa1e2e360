// Runs in the page: see in-page.ts.
import { childNodesOf, collapse, descendantsOf, isShown, isUnseen, roleOf, textOf } from "../../page/dom";
import type { CellAddress, RawCell, Step } from "../reading";

export function numberIn(element: Element, name: string): number | undefined {
  const value = parseInt(element.getAttribute(name) ?? "", 10);
  return value >= 0 ? value : undefined;
}

export function headsOf(cell: Element): RawCell["heads"] {
  const role = roleOf(cell);
  const scope = cell.localName === "th" && !role ? (cell.getAttribute("scope")?.slice(0, 3) ?? "") : undefined;
  if (role === "columnheader" || scope === "col") return "column";
  if (role === "rowheader" || scope === "row") return "row";
  return scope === undefined ? undefined : "either";
}

export function isField(element: Element): boolean {
  if (element.localName === "input")
    return !/^(?:checkbox|radio|button|submit|hidden|image)$/.test((element as HTMLInputElement).type);
  return (
    /^(?:select|textarea)$/.test(element.localName) ||
    /^(?:combobox|listbox|textbox|searchbox)$/.test(roleOf(element) ?? "")
  );
}

export function isButton(element: Element): boolean {
  return element.localName === "button" || roleOf(element) === "button";
}

/** A header's own name: not its sort arrow, its hint for screen readers, its menu or its filter. */
export function nameOfHeader(cell: Element): string {
  const isMute = (element: Element): boolean => element !== cell && element.getAttribute("aria-hidden") === "true";
  if (!cell.firstElementChild && !cell.shadowRoot) return withoutArrows(textOf(cell));
  const inside = descendantsOf(cell);
  const hasField = inside.some(isField);
  const isExtra = (element: Element): boolean =>
    element !== cell && (isMute(element) || isField(element) || isUnseen(element));
  const isLabel = (element: Element): boolean => hasField && element.localName === "label";
  // The library's own placeholder and choice lie beside its field, in the box that is drawn around both.
  const isInField = (element: Element): boolean =>
    hasField &&
    element !== cell &&
    !element.querySelector("label") &&
    descendantsOf(element).some(
      (inner) =>
        roleOf(inner) === "combobox" &&
        inner.getBoundingClientRect().height * 1.6 > element.getBoundingClientRect().height &&
        inner.getBoundingClientRect().width * 1.3 > element.getBoundingClientRect().width,
    );
  const seen = withoutArrows(textOf(cell, (element) => isExtra(element) || isLabel(element) || isInField(element)));
  // A button that holds the start of the text is the one that sorts. Any other opens a menu or a filter.
  const isOtherButton = (element: Element): boolean =>
    isButton(element) && !seen.startsWith(withoutArrows(textOf(element, isExtra)));
  return (
    withoutArrows(
      textOf(cell, (element) => isExtra(element) || isLabel(element) || isInField(element) || isOtherButton(element)),
    ) ||
    withoutArrows(textOf(cell, (element) => isExtra(element) || isInField(element))) ||
    withoutArrows(textOf(cell, (element) => isMute(element) || isField(element) || isInField(element)))
  );
}

export function withoutArrows(text: string): string {
  const arrows = /^[\s↑↓↕⇅⇵⬆⬇▲△▴▼▽▾]+|(?:[\s↑↓↕⇅⇵⬆⬇▲△▴▼▽▾🔼🔽]|\uFE0F)+$/gu;
  return collapse(text.replace(arrows, "")) || collapse(text);
}

/** What a cell has in place of a text of its own. */
export function holdingOf(cell: Element, text: string): RawCell["holds"] {
  if (text !== "" && !cell.shadowRoot && !cell.querySelector("input, select, textarea, slot, [role]")) return undefined;
  const inside = descendantsOf(cell).filter(isShown);
  const fields = inside.filter(isField);
  const isPartOfField = (element: Element): boolean =>
    isField(element) ||
    isButton(element) ||
    element.localName === "label" ||
    element.getAttribute("aria-hidden") === "true";
  if (fields.length > 0 && textOf(cell, isPartOfField).replace(/[\s\u200B]/g, "") === "") {
    const words = fields.flatMap((field) =>
      ["aria-label", "placeholder", "type", "role"].map((name) => field.getAttribute(name)),
    );
    if (/filter|search/i.test([...words, text].join())) return "filter";
    const isEmpty = (field: Element): boolean =>
      (field as HTMLSelectElement).selectedIndex === 0 || !(field as HTMLInputElement).value;
    return fields.every(isEmpty) ? "empty field" : "field";
  }
  if (text !== "") return undefined;
  const isObject = (element: Element): boolean =>
    /^(?:a|button|input|img|svg|canvas|video|meter|i)$/.test(element.localName) ||
    /^(?:img|button|checkbox|switch|link)$/.test(roleOf(element) ?? "");
  if (inside.some((element) => roleOf(element) === "progressbar")) return "nothing to read";
  return inside.some(isObject) ? "object" : inside.length > 0 ? "nothing to read" : undefined;
}

/** The way down the DOM, which unlike what is rendered does not pass through slots. */
export function routeTo(element: Element, from: Node, indexes: Map<Element, number>): Step[] | undefined {
  const route: Step[] = [];
  for (let at = element; at !== from;) {
    const parent: ParentNode | null = at.parentNode;
    if (!parent) return undefined;
    if (!indexes.has(at)) [...parent.children].forEach((sibling, index) => indexes.set(sibling, index));
    const host: Element | undefined =
      parent.nodeType === Node.DOCUMENT_FRAGMENT_NODE ? (parent as ShadowRoot).host : undefined;
    route.unshift({ tag: at.localName, index: indexes.get(at) ?? 0, crosses: host && true });
    at = host ?? (parent as Element);
  }
  return route;
}

/** The one element that a cell shows through a named slot. */
export function slottedIn(cell: Element): Element | undefined {
  const slot = cell.firstElementChild && cell.textContent.trim() === "" ? cell.querySelector("slot[name]") : null;
  const [first, second] = slot ? childNodesOf(slot) : [];
  return !second && (first as Element | undefined)?.slot ? (first as Element) : undefined;
}

export function addressOf(
  cell: Element,
  row: Element,
  indexes: Map<Element, number>,
  isHeader: boolean,
): CellAddress | undefined {
  const route = routeTo(cell, row, indexes);
  const slotted = slottedIn(cell);
  let { textContent: content } = slotted ?? cell;
  if (isHeader) {
    // Only its first text, since sorting adds to the rest.
    const texts = cell.ownerDocument.createTreeWalker(slotted ?? cell, NodeFilter.SHOW_TEXT);
    for (content = ""; content.trim() === "" && texts.nextNode();) content = texts.currentNode.nodeValue ?? "";
  }
  content = content.replace(/[ \t\r\n]+/g, " ").replace(/^ | $/g, "");
  return route && { route, content, slot: slotted?.slot, colIndex: cell.getAttribute("aria-colindex") ?? undefined };
}

/** `undefined` for a cell that is not displayed, which takes no column, as on screen. */
export function readCell(cell: Element, isInHead: boolean): RawCell | undefined {
  const isVisible = cell.checkVisibility({ visibilityProperty: true });
  if (!isVisible && getComputedStyle(cell).display === "none") return undefined;
  const heads = headsOf(cell);
  const isPlain = isVisible && !cell.firstElementChild && !cell.shadowRoot;
  const isMute = (element: Element): boolean => heads !== undefined && element.getAttribute("aria-hidden") === "true";
  const text = isInHead ? nameOfHeader(cell) : collapse(isPlain ? cell.textContent : textOf(cell, isMute));
  const holds = isPlain ? undefined : holdingOf(cell, text);
  if (!cell.hasAttributes()) return { text, heads, holds };
  const column = numberIn(cell, "aria-colindex");
  return {
    text: text || (heads ? (cell.getAttribute("aria-label") ?? "") : ""),
    heads,
    holds,
    columns: numberIn(cell, "colspan") ?? numberIn(cell, "aria-colspan"),
    rows: numberIn(cell, "rowspan") ?? numberIn(cell, "aria-rowspan"),
    column: column ? column - 1 : undefined,
  };
}
