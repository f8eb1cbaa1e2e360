import type { Fields } from "./fields";
import type { Dom } from "./tree";

/** A run of a name. `data` is a badge or an avatar, and a `value` has no text. */
export interface Run {
  kind: "words" | "icon" | "data" | "value";
  text: string;
}

export interface Names {
  /** The accessible name, by the W3C's steps. A hidden element gets the name that it would have if it were shown. */
  nameOf: (element: Element) => Run[];
  /** The same steps for an element that has no role, and so no name. */
  wordingOf: (element: Element) => Run[];
  labelersOf: (element: Element) => Element[];
}

interface Walk {
  seen: Set<Element>;
  isReferenced: boolean;
  withHidden: boolean;
}

/** Playwright has no quick way to give every element's name, and none that tells a name's words from its icons. */
export function createNames(dom: Dom, roleOf: (element: Element) => string, fields: Fields): Names {
  const FROM_CONTENT =
    /^(button|(grid)?cell|checkbox|(column|row)header|heading|link|menuitem.*|option|radio|row|switch|tab|tooltip|treeitem)$/;
  const NEVER_NAMED =
    /^(|caption|code|definition|deletion|emphasis|insertion|paragraph|strong|su(b|per)script|term|time)$/;
  const words = (text?: string | null): Run[] => (text ? [{ kind: "words", text }] : []);
  const SPACE = words(" ");
  const isBlank = (runs: Run[]): boolean => runs.every(({ kind, text }) => kind !== "value" && text.trim() === "");
  const firstOf = (...ways: (() => Run[])[]): Run[] => {
    for (const way of ways) {
      const runs = way();
      if (!isBlank(runs)) return runs;
    }
    return [];
  };

  function referencesOf(element: Element): Element[] {
    const root = element.getRootNode() as Partial<Document>;
    const ids = element.getAttribute("aria-labelledby")?.split(/\s+/) ?? [];
    return ids.flatMap((id) => root.getElementById?.(id) ?? []);
  }

  const decorationsOf = dom.once((element) =>
    ["::before", "::after"].map((pseudo): Run[] => {
      const style = getComputedStyle(element, pseudo);
      const text = /"((?:[^"\\]|\\.)*)"$/.exec(style.content)?.[1]?.replace(/\\(["\\])/g, "$1");
      if (text === undefined || style.display === "none") return [];
      return [{ kind: "icon", text: style.display === "inline" ? text : ` ${text} ` }];
    }),
  );

  const kindOf = dom.once((element): Run["kind"] => {
    const marks = `${dom.tagOf(element)} ${element.getAttribute("class") ?? ""}`;
    const text = element.childElementCount === 0 ? element.textContent.trim() : "";
    if (/avatar|^(time|output|data|relative-time) /i.test(marks) || /^\(?\d[\d.,]*[+%kKM]?\)?$/.test(text))
      return "data";
    if (text !== "" && /badge|counter|version|user-?name|\bcount\b/i.test(marks)) return "data";
    const isLigature = /icon|material-symbols/i.test(marks) && /^[a-z_\d]+$/.test(text);
    return isLigature || roleOf(element) === "img" ? "icon" : "words";
  });

  function contentOf(element: Element, walk: Walk): Run[] {
    const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
    const shadow = element.shadowRoot instanceof ShadowRoot ? [...element.shadowRoot.childNodes] : undefined;
    const inner = (assigned.length > 0 ? assigned : (shadow ?? dom.nodesOf(element))).flatMap((node): Run[] => {
      if (!(node instanceof Element)) return node instanceof Text ? words(node.data) : [];
      const kind = kindOf(node);
      const runs = textOf(node, walk).map((run) => (kind === "words" || run.kind === "value" ? run : { ...run, kind }));
      return dom.styleOf(node).display === "inline" && !node.matches("br") ? runs : [...SPACE, ...runs, ...SPACE];
    });
    const [before = [], after = []] = decorationsOf(element);
    return [...before, ...inner, ...after];
  }

  function nativeOf(element: Element, walk: Walk): Run[] {
    if (element instanceof HTMLInputElement && /^(button|submit|reset)$/.test(element.type)) {
      return words(element.value || { submit: "Submit", reset: "Reset" }[element.type]);
    }
    const caption = element.matches("fieldset, table, figure, svg")
      ? element.querySelectorAll(":scope > :is(legend, caption, figcaption, title)")
      : fields.labelsOf(element);
    return firstOf(
      () => joined([...caption], walk),
      () => words(element.matches("img, area, [type=image]") ? element.getAttribute("alt") : ""),
    );
  }

  const joined = (sources: Element[], walk: Walk): Run[] =>
    sources.flatMap((source) => [
      ...textOf(source, { ...walk, withHidden: walk.withHidden || !dom.isExposed(source) }),
      ...SPACE,
    ]);

  function textOf(element: Element, walk: Walk, top?: { fromContent: boolean }): Run[] {
    if (walk.seen.has(element) || element.matches("script, style, noscript, template")) return [];
    if (!walk.withHidden && !dom.isExposed(element)) return [];
    // A button that opens a list names itself among its labels to have its value read out.
    const showsChoice = walk.isReferenced && element.matches("[aria-haspopup=listbox], [aria-haspopup=listbox] *");
    if (!top && (showsChoice || fields.holdsValue(element))) return [{ kind: "value", text: "" }];
    const references = walk.isReferenced ? [] : referencesOf(element);
    const referenced = joined(references, { ...walk, isReferenced: true });
    walk.seen.add(element);
    const readsContent = top ? top.fromContent && !fields.holdsValue(element) : true;
    const runs = firstOf(
      () => referenced,
      () => words(element.getAttribute("aria-label")),
      () => nativeOf(element, walk),
      () => (readsContent ? contentOf(element, walk) : []),
      () => words(element.getAttribute("title")),
      () => words(element.matches("input, textarea") ? element.getAttribute("placeholder") : ""),
    );
    return runs.length === 0 && !top && element.textContent !== "" && element.textContent.trim() === "" ? SPACE : runs;
  }

  const start = (element: Element, fromContent: boolean): Run[] =>
    textOf(element, { seen: new Set(), isReferenced: false, withHidden: !dom.isExposed(element) }, { fromContent });

  return {
    nameOf: (element) => (NEVER_NAMED.test(roleOf(element)) ? [] : start(element, FROM_CONTENT.test(roleOf(element)))),
    wordingOf: (element) => start(element, true),
    labelersOf: (element) => {
      const references = referencesOf(element);
      return references.length > 0 || element.getAttribute("aria-label")?.trim()
        ? references
        : fields.labelsOf(element);
    },
  };
}
