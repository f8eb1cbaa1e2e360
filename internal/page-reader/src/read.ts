import type { Facts, ReadOptions } from "./facts";
import { collectFacts } from "./in-page/collect";
import { createFields } from "./in-page/fields";
import { createNames } from "./in-page/names";
import { createRoles } from "./in-page/roles";
import { createDom, numberElements, numberLineage, type Keys } from "./in-page/tree";

/** Playwright sends a function to the page as its text, so one that is made of several is put together as text. */
function assemble<Assembled>(parameters: string, body: string): Assembled {
  // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the text is our own functions, and runs in the page.
  return new Function(parameters, body) as Assembled;
}

/**
 * Runs in the page, and is complete in itself: pass it to `locator.evaluateAll`, or put its text into a script. Given
 * anything but an array, it reads the whole document. It returns JSON, which crosses to Node several times faster than
 * Playwright's own encoding.
 */
export const readFacts: (elements?: unknown, options?: ReadOptions) => string = /* @__PURE__ */ assemble(
  "elements, options",
  `const dom = (${String(createDom)})();
  const keys = options?.lineage ? (${String(numberLineage)})(elements, dom) : (${String(numberElements)})();
  const roleOf = (${String(createRoles)})(dom);
  const fields = (${String(createFields)})(dom, [...keys.keys()]);
  const names = (${String(createNames)})(dom, roleOf, fields);
  const wanted = Array.isArray(elements) && !options?.lineage ? elements : [...keys.keys()];
  return JSON.stringify((${String(collectFacts)})(wanted, options ?? {}, { dom, keys, roleOf, fields, names }));`,
);

export const parseFacts = (json: string): Facts[] => JSON.parse(json) as Facts[];

/** Runs in the page, and gives each element's key, or -1. A handle to the result of `numberElements` saves a count. */
export const readKeys: (elements: Element[], keys?: Keys) => number[] = /* @__PURE__ */ assemble(
  "elements, keys",
  `if (elements.length > 0) keys ??= (${String(numberElements)})();
  return elements.map((element) => keys.get(element) ?? -1);`,
);
