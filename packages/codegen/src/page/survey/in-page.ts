// These functions run in the page, so each one is complete in itself.

/** Every element's position in its document, which identifies it from one call to the next. */
export type Keys = Map<Element, number>;

/** What is read from one element. */
export interface Facts {
  parent: number;
  tag: string;
  attributes: Partial<Record<string, string>>;
  visible: boolean;
  /** Rounded as in an ARIA snapshot: x, y, width and height. */
  box: string;
  /** It shows a hand cursor, and its parent does not. */
  pointer: boolean;
  editable: boolean;
  /** It is the label of a checkbox, a radio button or a file field that is hidden, so people click it instead. */
  standsIn: boolean;
  /** The start of its text, without that of any field. */
  text: string;
  /** From `aria-labelledby`, `aria-label` or a `<label>`. */
  label: string;
  /** The values of fields that its accessible name may take in. They are read only to be kept out. */
  values: string[];
}

/** Numbers the elements, each before its descendants. What is inside a field is its value, and is left out. */
export function numberElements(): Keys {
  const keys: Keys = new Map();
  const waiting: Element[] = [document.documentElement];
  for (let element = waiting.pop(); element; element = waiting.pop()) {
    keys.set(element, keys.size);
    if (element.matches("head, select, datalist, :read-write")) continue;
    // On a form, `children` could be its field of that name.
    const children = Reflect.get(Element.prototype, "children", element);
    for (const child of [...(element.shadowRoot?.children ?? []), ...children].reverse()) waiting.push(child);
  }
  return keys;
}

export function keysOf(elements: Element[], keys: Keys): number[] {
  return elements.map((element) => keys.get(element) ?? -1);
}

/** Returns JSON, which crosses to Node several times faster than Playwright's own encoding. */
export function readFacts(keys: Keys): string {
  const READ =
    /^(id|class|name|type|role|href|title|alt|placeholder|tabindex|controls|aria-label(ledby)?|data-(test-?id|test|cy|qa|icon))$/;
  const FIELD =
    "textarea, select, :read-write, [role=textbox], [role=searchbox], [role=combobox], [role=slider], [role=spinbutton]," +
    "input:not([type=button], [type=submit], [type=reset], [type=image], [type=checkbox], [type=radio], [type=hidden])";
  const tidy = (text: string): string => text.replace(/[\u200b\u00ad]/g, "").replace(/\s+/g, " ");
  // A form's fields hide its own members of the same name, so those are taken from the prototype.
  const member = <Name extends keyof Element>(element: Element, name: Name): Element[Name] =>
    Reflect.get(Element.prototype, name, element);
  const parentOf = (element: Element): Element | undefined =>
    element.parentElement ?? (element.parentNode as Partial<ShadowRoot> | null)?.host;

  const texts = new Map<Node, string>();
  const labels = new Map<Element | null, Element[]>();
  const fieldsIn = new Map<Element, Element[]>();
  for (const element of [...keys.keys()].reverse()) {
    const isField = element.matches(FIELD);
    const nodes = isField || element.matches("head, script, style, noscript") ? [] : member(element, "childNodes");
    const parts = [...nodes].map((node) => (node instanceof Text ? node.data : (texts.get(node) ?? "")));
    texts.set(element, tidy(parts.join("")).slice(0, 200));
    if (element instanceof HTMLLabelElement) {
      labels.set(element.control, [element, ...(labels.get(element.control) ?? [])]);
    }
    for (let above = isField ? element : undefined; above; above = above.assignedSlot ?? parentOf(above)) {
      const fields = fieldsIn.get(above) ?? [];
      fieldsIn.set(above, fields);
      fields.push(element);
    }
  }

  const valuesOf = (field: Element): string[] => {
    if (field instanceof HTMLSelectElement) return [...field.selectedOptions].map(({ label }) => label);
    const isPlain = field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement;
    const text = isPlain ? field.value : field instanceof HTMLElement ? field.innerText : "";
    return [text, field.getAttribute("aria-valuetext") ?? "", field.getAttribute("aria-valuenow") ?? ""];
  };
  const isVisible = (element: Element): boolean => {
    const { width, height } = element.getBoundingClientRect();
    return width > 0 && height > 0 && element.checkVisibility({ visibilityProperty: true });
  };
  const hasPointer = (element?: Element): boolean => !!element && getComputedStyle(element).cursor === "pointer";

  const facts = [...keys.keys()].map((element): Facts => {
    const parent = parentOf(element);
    const { x, y, width, height } = element.getBoundingClientRect();
    const root = element.getRootNode() as Document | ShadowRoot;
    const ids = element.getAttribute("aria-labelledby")?.split(/\s+/) ?? [];
    const labelledBy = ids.flatMap((id) => root.getElementById(id) ?? []);
    const labelers = labelledBy.length > 0 ? labelledBy : (labels.get(element) ?? []);
    const ownLabel = labelledBy.length > 0 ? "" : (element.getAttribute("aria-label")?.trim() ?? "");
    const content = element.matches("fieldset, table") ? element.querySelector("legend, caption") : element;
    const sources = ownLabel ? [] : labelers.length > 0 ? labelers : content ? [content] : [];
    const fields = sources.flatMap((source) => fieldsIn.get(source) ?? []);
    const control = element instanceof HTMLLabelElement ? element.control : null;
    const names = element.getAttributeNames().filter((name) => READ.test(name));
    return {
      parent: (parent && keys.get(parent)) ?? -1,
      tag: member(element, "localName"),
      attributes: {
        ...Object.fromEntries(names.map((name) => [name, element.getAttribute(name) ?? ""])),
        ...(element.hasAttribute("onclick") && { onclick: "" }),
      },
      visible: isVisible(element),
      box: [x, y, width, height].map(Math.round).join(),
      pointer: hasPointer(element) && !hasPointer(element.assignedSlot ?? parent),
      editable: element instanceof HTMLElement && element.matches(":read-write"),
      standsIn: !!control?.matches("[type=checkbox], [type=radio], [type=file]") && !isVisible(control),
      text: texts.get(element)?.trim() ?? "",
      label: tidy(ownLabel || labelers.map((labeler) => texts.get(labeler) ?? "").join(" ")).trim(),
      values: fields
        .filter((field) => field !== element || labelledBy.length > 0)
        .flatMap(valuesOf)
        .map((value) => tidy(value).trim())
        .filter(Boolean),
    };
  });
  return JSON.stringify(facts);
}
