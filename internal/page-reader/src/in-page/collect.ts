import type { Facts, ReadOptions } from "../facts";
import type { Fields } from "./fields";
import type { Names, Run } from "./names";
import type { Dom, Keys } from "./tree";

interface Readers {
  dom: Dom;
  keys: Keys;
  roleOf: (element: Element) => string;
  fields: Fields;
  names: Names;
}

/** Reads the facts of some elements, in the order of the document. */
export function collectFacts(elements: Element[], options: ReadOptions, readers: Readers): Facts[] {
  const { dom, keys, roleOf, fields, names } = readers;
  const { once, parentOf, tagOf, tidy } = dom;
  const LONGEST = 200;
  const READ =
    /^(id|class|name|type|role|href|src|title|alt|placeholder|autocomplete|for|label|summary|part|slot|open|popovertarget|commandfor|tabindex|controls|disabled|onclick|aria-(label|labelledby|hidden|haspopup|expanded|pressed|controls|current|selected|disabled|level|colindex)|data-(?!.*val).+)$/;
  const withheld = [fields.passwords, options.withoutEchoes ? fields.typed : undefined];
  const clean = (text: string): string =>
    withheld.reduce((rest: string, values) => (values ? tidy(rest.replace(values, " ")) : rest), tidy(text)).trim();

  const isInField = once((element): boolean => {
    const parent = parentOf(element);
    return parent !== undefined && (fields.holdsValue(parent) || isInField(parent));
  });
  // A list of options says what can be chosen, and not what was.
  const isValue = (element: Element): boolean =>
    (fields.holdsValue(element) || isInField(element)) && !element.matches("option, optgroup");
  const textOf = once((element): string => {
    if (isValue(element) || element.matches("head, script, style, noscript")) return "";
    if (element instanceof HTMLInputElement) return /^(button|submit|reset)$/.test(element.type) ? element.value : "";
    const shadow = element.shadowRoot instanceof ShadowRoot ? element.shadowRoot.childNodes : [];
    let text = "";
    for (const node of [...dom.nodesOf(element), ...shadow]) {
      if (text.length <= 2 * LONGEST) text = tidy(text + textIn(node));
    }
    return text.slice(0, 2 * LONGEST);
  });
  const textIn = (node: Node): string =>
    node instanceof Text ? node.data : node instanceof Element ? textOf(node) : "";

  const beside = (side: "previousSibling" | "nextSibling"): ((element: Element) => string) => {
    const read = once((element): string => {
      let node = element[side];
      for (let steps = 0; node && steps < 8; steps++, node = node[side]) {
        const text = clean(textIn(node));
        if (text !== "") return side === "nextSibling" ? text.slice(0, 50) : text.slice(-50);
      }
      const parent = parentOf(element);
      return parent ? read(parent) : "";
    });
    return read;
  };
  const [before, after] = [beside("previousSibling"), beside("nextSibling")];

  const ranks = new Map<Element, number>();
  const pathOf = once((element): string => {
    if (!ranks.has(element)) {
      const counts = new Map<string, number>();
      const { parentElement, parentNode } = element;
      for (const sibling of parentElement ? dom.nodesOf(parentElement) : (parentNode?.childNodes ?? [])) {
        if (!(sibling instanceof Element)) continue;
        counts.set(tagOf(sibling), (counts.get(tagOf(sibling)) ?? 0) + 1);
        ranks.set(sibling, counts.get(tagOf(sibling)) ?? 1);
      }
    }
    const [parent, rank = 1] = [parentOf(element), ranks.get(element)];
    return `${parent ? pathOf(parent) : ""}/${tagOf(element)}${rank > 1 ? `[${rank}]` : ""}`;
  });

  function isVisible(element: Element): boolean {
    if (dom.styleOf(element).display === "contents") {
      const nodes =
        element instanceof HTMLSlotElement ? element.assignedNodes({ flatten: true }) : dom.nodesOf(element);
      const isShown = (node: Node): boolean => (node instanceof Element ? isVisible(node) : textIn(node).trim() !== "");
      return dom.isExposed(element) && nodes.some(isShown);
    }
    const { width, height } = element.getBoundingClientRect();
    return width > 0 && height > 0 && element.checkVisibility({ visibilityProperty: true });
  }

  const spell = (runs: Run[]): string => runs.map(({ text }) => text).join("");
  function phrasesOf(runs: Run[]): Pick<Facts, "phrases" | "showsValue"> {
    // An icon that stands alone is the name.
    const hasWords = runs.some(({ kind, text }) => kind === "words" && /\p{L}/u.test(text));
    const isKept = ({ kind, text }: Run): boolean =>
      kind === "words" || (kind === "icon" && !hasWords) || (kind !== "value" && text.trim() === "");
    const whole = tidy(runs.map((run) => (isKept(run) ? run.text : "\0")).join("")).trim();
    const withoutPasswords = fields.passwords ? whole.replace(fields.passwords, "\0") : whole;
    // A name that is no more than some field's value is as likely a word of the page's own.
    const cut = (value: string): string => (value === whole && !options.withoutEchoes ? value : "\0");
    const open = fields.typed ? withoutPasswords.replace(fields.typed, cut) : withoutPasswords;
    if (!open.includes("\0")) return {};
    const phrases = open.split("\0").map((phrase) => phrase.trim().slice(0, LONGEST));
    const showsValue = open !== whole || runs.some(({ kind }) => kind === "value");
    return { phrases: phrases.filter(Boolean).slice(0, 8), ...(showsValue && { showsValue }) };
  }

  function attributesOf(element: Element): Facts["attributes"] {
    const attributes: Facts["attributes"] = {};
    for (const name of element.getAttributeNames()) {
      if (!READ.test(name)) continue;
      const isProse = /^(title|alt|label|aria-label|href|src|data-(?!test|cy|qa).*)$/.test(name);
      const value = name === "onclick" ? "" : (element.getAttribute(name) ?? "");
      if (isProse && (isInField(element) || fields.isChip(element))) continue;
      attributes[name] = isProse ? clean(value.slice(0, 2 * LONGEST)).slice(0, LONGEST) : value.slice(0, 2 * LONGEST);
    }
    return attributes;
  }

  function isInProse(element: Element): boolean {
    const parent = parentOf(element);
    if (!parent || dom.styleOf(element).display !== "inline") return false;
    if (!wordCountOf(parent)) return isInProse(parent);
    return wordCountOf(parent) >= 4;
  }
  const wordCountOf = once((element) => {
    const own = dom.nodesOf(element).map((node) => (node instanceof Text ? node.data : ""));
    return own.join(" ").match(/[\p{Script=Han}\p{Script=Hiragana}]{1,2}|\p{L}+/gu)?.length ?? 0;
  });

  const STATES = Object.entries({
    checked: "input:checked, [aria-checked=true], [aria-checked=mixed]",
    current: "[aria-current]:not([aria-current=false], [aria-current=''])",
    disabled: ":disabled, [aria-disabled=true]",
    expanded: "[aria-expanded=true], details[open] > summary",
    pressed: "[aria-pressed=true], [aria-pressed=mixed]",
    readonly: "[readonly], [aria-readonly=true]",
    selected: "[aria-selected=true]",
  });
  const ANY_STATE = STATES.map(([, selector]) => selector).join();
  const statesOf = (element: Element): string[] =>
    STATES.filter(([, selector]) => element.matches(selector)).map(([state]) => state);

  function factsOf(element: Element): Facts {
    const { x, y, width, height } = element.getBoundingClientRect();
    const [parent, above] = [parentOf(element), dom.shownIn(element)];
    const isMute = isValue(element) && (isInField(element) || fields.isChip(element));
    const name = isMute ? [] : names.nameOf(element);
    const labelers = isMute ? [] : names.labelersOf(element);
    const label = labelers.map(textOf).join(" ").trim() || (isMute ? "" : (element.getAttribute("aria-label") ?? ""));
    const pointer = dom.styleOf(element).cursor === "pointer" && !(above && dom.styleOf(above).cursor === "pointer");
    const isWorded = !isMute && !roleOf(element) && (pointer || element.matches("label, summary, a, [onclick]"));
    const root = element.getRootNode();
    const control = element instanceof HTMLLabelElement ? element.control : null;
    return {
      key: keys.get(element) ?? -1,
      parent: (parent && keys.get(parent)) ?? -1,
      tag: tagOf(element),
      path: pathOf(element),
      ariaRole: roleOf(element),
      fullName: clean(spell(name)).slice(0, LONGEST),
      label: clean(label).slice(0, LONGEST),
      text: clean(textOf(element)).slice(0, LONGEST),
      near: `${before(element)} ${after(element)}`.trim(),
      attributes: attributesOf(element),
      box: [Math.round(x + scrollX), Math.round(y + scrollY), Math.round(width), Math.round(height)],
      visible: isVisible(element),
      exposed: dom.isExposed(element),
      ...phrasesOf(isWorded ? names.wordingOf(element) : name),
      ...(pointer && { pointer }),
      ...(element instanceof HTMLElement && element.matches(":read-write") && { editable: true }),
      ...(element.matches(ANY_STATE) && { states: statesOf(element) }),
      ...(isInField(element) && { inField: true }),
      ...(fields.isChip(element) && { chip: true }),
      ...(roleOf(element) === "link" && isInProse(element) && { inProse: true }),
      ...(root instanceof ShadowRoot && { hostKey: keys.get(root.host) ?? -1 }),
      ...(control && { control: keys.get(control) ?? -1 }),
    };
  }

  return elements.toSorted((a, b) => (keys.get(a) ?? -1) - (keys.get(b) ?? -1)).map(factsOf);
}
