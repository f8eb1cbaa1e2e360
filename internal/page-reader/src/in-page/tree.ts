// Every function in this folder runs in the page, so it uses nothing but its arguments.

/** Every element's position in its document. */
export type Keys = Map<Element, number>;

/** Numbers the elements, open shadow roots included, each before its descendants. */
export function numberElements(): Keys {
  const keys: Keys = new Map();
  const visit = (root: Document | ShadowRoot): void => {
    for (const element of root.querySelectorAll("*")) {
      keys.set(element, keys.size);
      if (element.shadowRoot instanceof ShadowRoot) visit(element.shadowRoot);
    }
  };
  visit(document);
  return keys;
}

/** Numbers some elements and those above them, each before its descendants. */
export function numberLineage(elements: Element[], { parentOf }: Dom): Keys {
  const keys: Keys = new Map();
  const visit = (element?: Element): void => {
    if (!element || keys.has(element)) return;
    visit(parentOf(element));
    keys.set(element, keys.size);
  };
  elements.forEach(visit);
  return keys;
}

export interface Dom {
  tagOf: (element: Element) => string;
  nodesOf: (element: Element) => Node[];
  /** Its parent or shadow host, which is how locators nest. */
  parentOf: (element: Element) => Element | undefined;
  /** The element that it is drawn in, which may be a slot. */
  shownIn: (element: Element) => Element | undefined;
  styleOf: (element: Element) => { display: string; visibility: string; cursor: string };
  isExposed: (element: Element) => boolean;
  tidy: (text: string) => string;
  /** Makes a function answer only once for each element. */
  once: <Result>(read: (element: Element) => Result) => (element: Element) => Result;
}

export function createDom(): Dom {
  const once: Dom["once"] = <Result>(read: (element: Element) => Result) => {
    const known = new Map<Element, Result>();
    return (element) => {
      if (!known.has(element)) known.set(element, read(element));
      return known.get(element) as Result;
    };
  };
  // A form's fields hide its own members of the same name, so those are taken from the prototype.
  const member = <Name extends keyof Element>(element: Element, name: Name): Element[Name] =>
    element instanceof HTMLFormElement ? Reflect.get(Element.prototype, name, element) : element[name];
  const parentOf: Dom["parentOf"] = (element) => {
    const parent = member(element, "parentNode");
    return parent instanceof ShadowRoot ? parent.host : parent instanceof Element ? parent : undefined;
  };
  const shownIn: Dom["shownIn"] = (element) => member(element, "assignedSlot") ?? parentOf(element);
  const styleOf = once((element) => {
    const { display, visibility, cursor } = getComputedStyle(element);
    return { display, visibility, cursor };
  });
  const isShutOut = once((element): boolean => {
    if (element.getAttribute("aria-hidden") === "true" || styleOf(element).display === "none") return true;
    const [parent, above] = [member(element, "parentElement"), shownIn(element)];
    if (parent?.shadowRoot instanceof ShadowRoot && above === parent) return true;
    if (parent instanceof HTMLDetailsElement && !parent.open && !element.matches("summary")) return true;
    return above !== undefined && isShutOut(above);
  });
  return {
    tagOf: (element) => member(element, "localName"),
    nodesOf: (element) => [...member(element, "childNodes")],
    parentOf,
    shownIn,
    styleOf,
    isExposed: (element) => !isShutOut(element) && styleOf(element).visibility === "visible",
    tidy: (text) => text.replace(/[\u200b\u00ad]/g, "").replace(/\s+/g, " "),
    once,
  };
}
