import type { Locator } from "@playwright/test";
import type { Probe } from "../probe";

/** What we read from an element. The value of a field is never among it. */
export interface ElementFacts {
  /** Its position in its document, which identifies it from one call to the next. */
  key: number;
  parent: number;
  tag: string;
  hidden: boolean;
  /** A control, or something made to act as one. */
  interactive: boolean;
  /** Its text, if that is short. */
  text: string;
  /** The text of `aria-labelledby`, `aria-label` or its `<label>`. */
  label: string;
  attributes: Record<string, string>;
}

/** Runs in the page. It returns JSON, which crosses to Node several times faster than Playwright's own encoding. */
function describe(elements: Element[], withFacts: boolean): string {
  const keys = new Map<Node | null | undefined, number>();
  const labels = new Map<Element | null, HTMLLabelElement>();
  const visit = (root: Document | ShadowRoot): void => {
    for (const element of root.querySelectorAll("*")) {
      keys.set(element, keys.size);
      if (withFacts && element instanceof HTMLLabelElement) labels.set(element.control, element);
      if (element.shadowRoot) visit(element.shadowRoot);
    }
  };
  if (elements.length > 0) visit(document);
  if (!withFacts) return JSON.stringify(elements.map((element) => keys.get(element)));

  const textOf = (node: Node | null | undefined): string => {
    const text = node?.textContent ?? "";
    return text.length > 400 ? "" : text.replace(/\s+/g, " ").trim();
  };
  const READ = /^(id|class|name|type|role|href|src|alt|title|placeholder|autocomplete|data-(?!.*val).+)$/;
  const CONTROL =
    "a,button,input,select,textarea,summary,[tabindex],[onclick],[role=button],[role=link],[role=tab],[role^=menuitem],[role=switch],[role=checkbox],[role=option]";
  const facts = elements.map((element): ElementFacts => {
    const root = element.getRootNode() as Document | ShadowRoot;
    const labelledBy = element
      .getAttribute("aria-labelledby")
      ?.split(/\s+/)
      .map((id) => textOf(root.getElementById(id)));
    const isButton = element instanceof HTMLInputElement && /^(submit|button|reset)$/.test(element.type);
    const caption = element.querySelector(":scope > legend, :scope > caption");
    const attributes = element.getAttributeNames().filter((name) => READ.test(name));
    return {
      key: keys.get(element) ?? -1,
      parent: keys.get(element.parentElement ?? (root as ShadowRoot).host) ?? -1,
      tag: element.localName,
      hidden: !element.checkVisibility({ visibilityProperty: true }),
      interactive: element.matches(CONTROL),
      text: isButton ? element.value : element.childElementCount > 8 ? "" : textOf(element),
      label: labelledBy?.join(" ") ?? element.getAttribute("aria-label") ?? textOf(labels.get(element) ?? caption),
      attributes: Object.fromEntries(attributes.map((name) => [name, element.getAttribute(name)?.slice(0, 200) ?? ""])),
    };
  });
  return JSON.stringify(facts);
}

export async function keysOf(probe: Probe, locator: Locator): Promise<number[]> {
  return JSON.parse(await probe.ask(locator, (all) => all.evaluateAll(describe, false))) as number[];
}

export async function factsOf(probe: Probe, locator: Locator): Promise<ElementFacts[]> {
  return JSON.parse(await probe.ask(locator, (all) => all.evaluateAll(describe, true))) as ElementFacts[];
}

/** Every element in a scope, with the nesting among them. */
export class Survey {
  readonly elements: readonly ElementFacts[];
  readonly #all: Locator;
  readonly #byKey: Map<number, ElementFacts>;

  constructor(all: Locator, elements: ElementFacts[]) {
    this.elements = elements;
    this.#all = all;
    this.#byKey = new Map(elements.map((element) => [element.key, element]));
  }

  locatorOf(element: ElementFacts): Locator {
    return this.#all.nth(this.elements.indexOf(element));
  }

  get(key: number): ElementFacts | undefined {
    return this.#byKey.get(key);
  }

  /** The keys above an element, innermost first. The last is the match of the scope that holds it. */
  ancestorsOf(key: number): number[] {
    const keys: number[] = [];
    for (let element = this.get(key); element; element = this.get(element.parent)) keys.push(element.parent);
    return keys;
  }

  ownerOf(key: number): number | undefined {
    return this.ancestorsOf(key).at(-1);
  }
}
