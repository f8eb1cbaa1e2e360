import type { Keys } from "@pomkit/page-reader";

/**
 * Runs in the page. For each of some elements that a click on its middle would miss, gives its key and the key of what
 * the click would hit, or -1 for nothing. It leaves everything scrolled as it was.
 */
export function findCovers(keys: Keys, wanted: number[]): [key: number, cover: number][] {
  const all = [...keys.keys()];
  const offsets = new Map<Element, ScrollToOptions>();
  const lineOf = (element?: Element | null): Element[] => {
    const line: Element[] = [];
    for (let at = element; at; at = at.assignedSlot ?? at.parentElement ?? (at.parentNode as ShadowRoot | null)?.host) {
      line.push(at);
    }
    return line;
  };
  const hitOn = (element: Element): Element | undefined => {
    const { x, y, width, height } = element.getClientRects()[0] ?? element.getBoundingClientRect();
    let hit: Element | undefined;
    for (let root: DocumentOrShadowRoot | null = document; root; root = hit.shadowRoot) {
      const inner: Element | null = root.elementFromPoint(x + width / 2, y + height / 2);
      if (!inner || inner === hit) break;
      hit = inner;
    }
    return hit;
  };
  const reaches = (element: Element): boolean => {
    const hit = hitOn(element);
    // Text that a web component shows in a slot counts as the component's.
    const isSlotted = !!hit?.shadowRoot?.contains(element) && element.querySelector("slot") !== null;
    return isSlotted || lineOf(hit).includes(element);
  };

  const covers = wanted.flatMap((key): [number, number][] => {
    const element = all[key];
    if (!element || reaches(element)) return [];
    for (const above of lineOf(element)) {
      if (!offsets.has(above)) offsets.set(above, { left: above.scrollLeft, top: above.scrollTop });
    }
    element.scrollIntoView({ block: "center", inline: "center", behavior: "instant" });
    return reaches(element) ? [] : [[key, keys.get(hitOn(element) ?? document.documentElement) || -1]];
  });
  for (const [element, offset] of offsets) element.scrollTo({ ...offset, behavior: "instant" });
  return covers;
}
