import type { Dom } from "./tree";

/** Tells what is a field's value, so that it can be kept out. */
export interface Fields {
  /** All that is inside it is a value. */
  holdsValue: (element: Element) => boolean;
  isChip: (element: Element) => boolean;
  labelsOf: (element: Element) => Element[];
  /** Matches what was typed into any field, where that is long enough to be told from other words. */
  typed?: RegExp;
  passwords?: RegExp;
}

/** @param read The elements that will be read. Their shadow roots are searched, as well as the document. */
export function createFields({ parentOf, tidy, once }: Dom, read: Element[]): Fields {
  const INPUT =
    "input:not([type=button], [type=submit], [type=reset], [type=image], [type=checkbox], [type=radio], [type=hidden])";
  const FIELD = `${INPUT}, textarea, select, [contenteditable]:read-write, [role=textbox], [role=searchbox], [role=combobox], [role=slider], [role=spinbutton]`;
  const CHIP =
    /(^|[\s_-])(chip|tag|token|pill|selection-(item|choice)|selected-item|multi-?value|single-?value)([\s_-]|$)/i;

  const roots = [document, ...read.flatMap(({ shadowRoot }) => (shadowRoot instanceof ShadowRoot ? shadowRoot : []))];
  const findAll = (selector: string): Element[] => roots.flatMap((root) => [...root.querySelectorAll(selector)]);
  const fields = new Set(findAll(FIELD));
  const labels = new Map<Element | null, Element[]>();
  for (const label of findAll("label")) {
    if (label instanceof HTMLLabelElement) labels.set(label.control, [...(labels.get(label.control) ?? []), label]);
  }
  const counts = new Map<Element, number>();
  for (const field of fields) {
    if (field.getAttribute("aria-hidden") === "true") continue;
    for (let above = parentOf(field); above; above = parentOf(above)) counts.set(above, (counts.get(above) ?? 0) + 1);
  }

  const isMarked = (element: Element): boolean =>
    CHIP.test(`${element.localName} ${element.getAttribute("class") ?? ""}`);
  const chips = new Set<Element>();
  function findChips(parent: Element, field: Element, reach: number): void {
    const siblings = [...parent.children];
    for (const [index, element] of siblings.entries()) {
      if (element.contains(field) || element.matches("label, legend, [role=listbox], [role=option]")) continue;
      const isBefore = (element.compareDocumentPosition(field) & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;
      const inner = element.childElementCount === 1 ? element.firstElementChild : null;
      // Of a chip and its wrapper, the chip is the one that nothing else looks like.
      const isWrapper = reach > 0 && !!inner && inner.childElementCount > 1 && isMarked(inner);
      // With no class to say so, a chip is a worded button between the start of a combobox and its last button.
      const isPlaced =
        field.matches("[role=combobox]") &&
        element.matches(":is([role=button], button[type=button]):not([aria-label], [aria-haspopup])") &&
        (isBefore || siblings[index + 1]?.matches("button[aria-label]") === true);
      const isWorded = /[\p{L}\d]{2}/u.test(element.textContent);
      if (isWorded && !isWrapper && (isMarked(element) || isPlaced)) chips.add(element);
      else if (reach > 0) findChips(element, field, reach - 1);
    }
  }
  for (const field of fields) {
    if (!field.matches("input:is([type=text], [type=search], :not([type]))")) continue;
    let box = field.parentElement;
    for (let levels = field.matches("[role=combobox]") ? 3 : 1; box && levels > 0; levels--) {
      if (counts.get(box) !== 1 || !box.matches("div, span, label, li, ul")) break;
      findChips(box, field, 2);
      if (box.querySelector(":scope > label")) break;
      box = box.parentElement;
    }
  }

  function anyValueOf(selector: string, shortest: number): RegExp | undefined {
    const inputs = [...fields].filter((field) => field.matches(selector)) as HTMLInputElement[];
    const values = new Set(inputs.map(({ value }) => tidy(value).trim().slice(0, 100)));
    const patterns = [...values]
      .filter(({ length }) => length >= shortest)
      .sort((a, b) => b.length - a.length)
      .map((value) => value.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"))
      // A short one counts only as a word of its own.
      .map((value) => (value.length < 8 ? `(?<![\\p{L}\\d])${value}(?![\\p{L}\\d])` : value));
    return patterns.length > 0 ? new RegExp(patterns.join("|"), "gu") : undefined;
  }

  return {
    // An older combobox is a wrapper around its input, its button and its list.
    holdsValue: once(
      (element) =>
        chips.has(element) ||
        (element.matches(FIELD) && !(element.matches("[role=combobox]") && element.querySelector(INPUT))),
    ),
    isChip: (element) => chips.has(element),
    labelsOf: (element) => labels.get(element) ?? [],
    typed: anyValueOf("input:not([type=range], [type=color]), textarea", 3),
    passwords: anyValueOf("input[type=password]", 1),
  };
}
