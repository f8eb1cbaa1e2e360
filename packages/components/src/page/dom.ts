// Runs in the page: see in-page.ts. "Child" and "parent" mean what is rendered, through shadow roots and slots.

export function childNodesOf(element: Element): Node[] {
  const slotted = element.localName === "slot" ? (element as HTMLSlotElement).assignedNodes() : [];
  return slotted.length > 0 ? slotted : [...(element.shadowRoot ?? element).childNodes];
}

export function childrenOf(element: Element): Element[] {
  if (element.localName === "slot") return childNodesOf(element).filter((node): node is Element => node.nodeType === 1);
  const children: Element[] = [];
  for (let at = (element.shadowRoot ?? element).firstElementChild; at; at = at.nextElementSibling) children.push(at);
  return children;
}

export function descendantsOf(element: Element, found: Element[] = []): Element[] {
  for (const child of childrenOf(element)) {
    found.push(child);
    descendantsOf(child, found);
  }
  return found;
}

/** An element and its ancestors, innermost first. */
export function outwardFrom(element: Element): Element[] {
  const found: Element[] = [];
  let at: Element | undefined = element;
  while (at) {
    found.push(at);
    at = at.assignedSlot ?? at.parentElement ?? (at.parentNode as Partial<ShadowRoot> | null)?.host;
  }
  return found;
}

export function roleOf(element: Element): string | undefined {
  return element.getAttribute("role")?.trim().split(/\s+/)[0] || undefined;
}

export function isShown(element: Element): boolean {
  if (element.checkVisibility({ visibilityProperty: true })) return true;
  const { display, visibility } = getComputedStyle(element);
  return display === "contents" && visibility === "visible" && childrenOf(element).some(isShown);
}

/** Whether an element is there for screen readers alone. */
export function isUnseen(element: Element): boolean {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- pages still hide text with `clip`
  const { opacity, position, overflow, clip, clipPath } = getComputedStyle(element);
  if (opacity === "0") return true;
  if (position !== "absolute" && position !== "fixed") return false;
  const { width, height, right } = element.getBoundingClientRect();
  const isClipped = overflow !== "visible" || clip !== "auto" || clipPath !== "none";
  return (isClipped && (width <= 2 || height <= 2)) || clip === "rect(0px, 0px, 0px, 0px)" || right < -4000;
}

export function collapse(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

/** Not innerText, which is slow, misses shadow roots, and turns a header into capitals where CSS does. */
export function textOf(node: Node, skips?: (element: Element) => boolean): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue ?? "";
  if (node.nodeType !== Node.ELEMENT_NODE) return "";
  const element = node as Element;
  if (/^(?:textarea|script|style|noscript|title)$/.test(element.localName) || skips?.(element)) return "";
  const { display, visibility } = getComputedStyle(element);
  if (display === "none" || visibility !== "visible") return "";
  const text =
    element.localName === "select"
      ? [...(element as HTMLSelectElement).selectedOptions].map(({ label }) => label).join(", ")
      : childNodesOf(element)
          .map((child) => textOf(child, skips))
          .join("");
  return element.localName !== "br" && /^(?:inline|contents)/.test(display) ? text : ` ${text} `;
}

/** The nearest element around this one, itself included, that has more to show along an axis. */
export function scrollerAround(element: Element, axis: "x" | "y"): Element | undefined {
  const { body, documentElement } = element.ownerDocument;
  return outwardFrom(element).find((at) => {
    const excess = axis === "y" ? at.scrollHeight - at.clientHeight : at.scrollWidth - at.clientWidth;
    if (at === documentElement || excess <= 2 || at.clientHeight === 0) return false;
    const style = getComputedStyle(at);
    const overflow = axis === "y" ? style.overflowY : style.overflowX;
    if (at === body && getComputedStyle(documentElement).overflow === "visible") return false;
    // A library with its own scroll bars hides the browser's. A few pixels are only a border or a handle.
    return overflow === "auto" || overflow === "scroll" || (overflow === "hidden" && excess > 16);
  });
}

/** Resolves once a frame has passed with no change inside these nodes, or after a few frames at the most. */
export async function settle(nodes: Iterable<Node>): Promise<void> {
  const frame = (): Promise<unknown> =>
    new Promise((done) => {
      // A tab in the background gets no frames.
      const timer = setTimeout(done, 500);
      requestAnimationFrame((time) => {
        clearTimeout(timer);
        done(time);
      });
    });
  let changes = 0;
  const observer = new MutationObserver(() => changes++);
  const options = { subtree: true, childList: true, characterData: true, attributeFilter: ["aria-rowindex"] };
  for (const node of nodes) observer.observe(node, options);
  await frame();
  for (let frames = 0, before = -1; frames < 10 && changes !== before; frames++) {
    before = changes;
    await frame();
  }
  observer.disconnect();
}

/** An element's opening tag, short enough for a message. */
export function tagOf({ localName, id, classList }: Element): string {
  return `<${localName}${id ? ` id="${id}"` : classList[0] ? ` class="${classList[0]}"` : ""}>`;
}
