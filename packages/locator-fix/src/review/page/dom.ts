type Child = Node | string | false | undefined | Child[];
type Attributes = Record<string, string | boolean | undefined | ((event: never) => void)>;

const flat = (children: Child[]): (Node | string)[] =>
  children.flatMap((child) =>
    Array.isArray(child) ? flat(child) : child === false || child === undefined ? [] : child,
  );

/** Makes an element. A string among its children is always text, and a function among its attributes is a listener. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") made.addEventListener(name, value as EventListener);
    else if (value !== undefined && value !== false) made.setAttribute(name, value === true ? "" : value);
  }
  made.append(...flat(children));
  return made;
}

/** Gives an element new children. The one with the same `data-key` as the one that had the focus gets it again. */
export function refill(parent: HTMLElement, ...children: Child[]): void {
  const focused = parent.contains(document.activeElement)
    ? document.activeElement?.getAttribute("data-key")
    : undefined;
  parent.replaceChildren(...flat(children));
  if (focused) parent.querySelector<HTMLElement>(`[data-key="${CSS.escape(focused)}"]`)?.focus({ preventScroll: true });
}

/** A button with its key. */
export const keyButton = (name: string, key: string, click: () => void, more: Attributes = {}): HTMLButtonElement =>
  element(
    "button",
    { type: "button", "aria-keyshortcuts": key, "data-key": name, click, ...more },
    name,
    element("kbd", { "aria-hidden": "true" }, key),
  );

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
