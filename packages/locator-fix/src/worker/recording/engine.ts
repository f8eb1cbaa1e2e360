export const ENGINE = "pomkit-record";
export const BINDING = "__pomkitRecord";

/** What the page saw during one call: each marked link's position in the chain, and a sighting unless it is settled. */
export interface Seen {
  call: number;
  links: [index: number, sighting: string][];
  /** The positions of those that had a match, whether or not the whole locator had one. */
  matched: number[];
}

/** Where an engine stands in a locator. `isLast` holds for the last link of the chain, or of a document in it. */
interface Mark {
  call: number;
  index: number;
  isLast: boolean;
  /** Any of several matches will do. */
  isMany: boolean;
  /** It needs no sighting: it is only there to tell which match of a parent was meant, or that it had one. */
  isKnown: boolean;
  /** The pages on which it needs no more sightings. Only the page knows where an element turns up. */
  settledOn: readonly string[];
}

export function selectorOf({ call, index, isLast, isMany, isKnown, settledOn }: Mark): string {
  const pages = settledOn.map((page) => encodeURIComponent(page).replaceAll("'", "%27"));
  return `${ENGINE}=${[...[call, index, isLast, isMany, isKnown].map(Number), ...pages].join(",")}`;
}

/** Runs in the page. It passes every element through, and reports those that the whole locator came down to. */
function createEngine(
  sightingOf: (element: Element) => string,
  keyOf: (url: string) => string,
  binding: string,
): object {
  let passed = new Map<string, Element[]>();
  const holds = (parent: Element, child: Node | null): boolean =>
    child !== null &&
    (parent === child || holds(parent, child.parentNode ?? (child as Partial<ShadowRoot>).host ?? null));

  const report = (): void => {
    const marks = Array.from(passed, ([body, elements]) => {
      const [call = 0, index = 0, isLast, isMany, isKnown] = body.split(",").map(Number);
      const shown = elements.length > 1 ? elements.filter((element) => element.checkVisibility()) : elements;
      const isSettled = body.split(",").slice(5).map(decodeURIComponent).includes(keyOf(location.href));
      return { call, index, isLast, isMany, isKnown, isSettled, elements: shown };
    });
    passed = new Map();
    for (const call of new Set(marks.map((mark) => mark.call))) {
      const own = marks.filter((mark) => mark.call === call);
      const { elements = [], isMany } = own.findLast(({ isLast }) => isLast) ?? {};
      const [target] = elements;
      const links = own.flatMap((mark): Seen["links"] => {
        if (!target || mark.isKnown) return [];
        const meant = mark.elements.length === 1 ? mark.elements : mark.elements.filter((each) => holds(each, target));
        const isClear = mark.elements.length === 1 || mark.isMany || isMany || elements.length === 1;
        const element = isClear && meant.at(-1);
        return element ? [[mark.index, mark.isSettled ? "" : sightingOf(element)]] : [];
      });
      const seen: Seen = { call, links, matched: own.map(({ index }) => index) };
      visualViewport?.dispatchEvent(new CustomEvent(binding, { detail: JSON.stringify(seen) }));
    }
  };

  const queryAll = (root: Element, body: string): Element[] => {
    // After the query, which is synchronous, and before the action that follows it.
    if (passed.size === 0)
      Promise.resolve()
        .then(report)
        .catch(() => undefined);
    const elements = passed.get(body) ?? [];
    passed.set(body, elements);
    elements.push(root);
    return [root];
  };
  return { queryAll, query: (root: Element, body: string) => queryAll(root, body)[0] };
}

export const engineScript = (script: string, pageKey: (url: string) => string): string =>
  `(${String(createEngine)})(${script}, ${String(pageKey)}, ${JSON.stringify(BINDING)})`;

/**
 * Runs in the page's own world, where the binding is. The engine stays in Playwright's, which is much quicker, and the
 * two share only events. `setContent` would remove a listener from the window or the document.
 */
export function relaySightings(binding: string): void {
  visualViewport?.addEventListener(binding, (event) => {
    const send = Reflect.get(globalThis, binding) as ((seen: string) => Promise<void>) | undefined;
    send?.((event as CustomEvent<string>).detail).catch(() => undefined);
  });
}
