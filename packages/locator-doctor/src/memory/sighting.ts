// Reads one element in the page, for its record.
import { INNER } from "@pomkit/matcher";
import { readFacts } from "@pomkit/page-reader";

/** All that the page says about one element. */
export interface Sighting {
  /** Of the element and of its like on either side, each with its ancestors and its first few descendants. */
  facts: string;
  /** How many ancestors it has, which is its position among the facts. */
  depth: number;
  /** How far above it lies the outermost ancestor that holds none of its look-alikes, if it has any. */
  rowLevel?: number;
  url: string;
  /** What the page's fields hold. They are read only to be kept out. */
  values: string[];
}

/** Runs in the page. */
function sight(element: Element, read: typeof readFacts, most: number): string {
  const withInner = (top: Element): Element[] => {
    const found = [top];
    const visit = (parent: Element): void => {
      // On a form, `children` could be its field of that name.
      for (const group of [parent.shadowRoot?.children ?? [], Reflect.get(Element.prototype, "children", parent)]) {
        for (const child of group) {
          if (found.length > most) return;
          found.push(child);
          visit(child);
        }
      }
    };
    visit(top);
    return found;
  };
  const line: Element[] = [];
  for (let node: Node | null = element; node; node = node instanceof ShadowRoot ? node.host : node.parentNode) {
    if (node instanceof Element) line.push(node);
  }
  const likeAt = (levels: number): Element[] => {
    const steps = line.slice(0, levels).map(({ localName }) => CSS.escape(localName));
    return [...(line[levels]?.querySelectorAll(`:scope > ${steps.reverse().join(" > ")}`) ?? [])];
  };
  const wordsOn = (each: Element): string =>
    each.getAttribute("aria-label") ?? (each.textContent.trim() || String(each.getAttribute("class")));
  const words = wordsOn(element);
  let [like, rowLevel]: [Element[], number | undefined] = [[], undefined];
  for (let levels = 1; levels <= 6 && rowLevel === undefined; levels++) {
    const all = likeAt(levels);
    if (levels <= 4 && like.length < 2) like = all;
    if (all.slice(0, 50).some((each) => each !== element && wordsOn(each) === words)) rowLevel = levels - 1;
  }
  const heading = element.querySelector("h1, h2, h3, h4, h5, h6, [role=heading]");
  const position = like.indexOf(element);
  const beside = position < 0 ? [] : [like[position - 1] ?? [], like[position + 1] ?? []].flat();
  const fields = (element.getRootNode() as ParentNode).querySelectorAll<HTMLInputElement>(
    "textarea, input:not([type=button], [type=submit], [type=reset], [type=checkbox], [type=radio], [type=hidden])",
  );
  const sighting: Sighting = {
    facts: read([...new Set([...[element, ...beside].flatMap(withInner), heading ?? element])], {
      lineage: true,
      withoutEchoes: true,
    }),
    depth: line.length - 1,
    rowLevel,
    url: location.href,
    values: Array.from(fields, ({ value }) => value.trim()).filter(({ length }) => length >= 3),
  };
  return JSON.stringify(sighting);
}

/**
 * The text of a synchronous page function, `(element) => string`, that is quick enough to call at every action. Its
 * result is for `toRecord` alone, and must not be stored: it holds the values of fields.
 */
export const recordingScript = (): string =>
  `((element) => (${String(sight)})(element, ${String(readFacts)}, ${INNER}))`;

/** Runs in the page. Of several matches it takes the first, where they are declared to be alike. */
// eslint-disable-next-line @typescript-eslint/no-implied-eval -- the text is our own function.
export const sightOne = new Function(
  "all, areAlike",
  `return all.length === 1 || (all.length > 1 && areAlike) ? ${recordingScript()}(all[0]) : undefined;`,
) as (all: Element[], areAlike: boolean) => string | undefined;
