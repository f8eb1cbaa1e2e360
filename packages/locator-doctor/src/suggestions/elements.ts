import type { NamedElement } from "@pomkit/fix-protocol";
import { createStrategy, locate, type Definition } from "@pomkit/locator-registry/core";
import { isControl, kindOfItem, scopeIn } from "@pomkit/matcher";
import { waysToName, type Item } from "@pomkit/page-reader";
import { changeLast } from "../locators/chains";
import { dataOf } from "../locators/data";
import { describe } from "./appearance";
import { findOnPage } from "./link-on-page";
import { matchesByRole } from "./by-role";
import type { Lookup } from "./lookup";
import { inPlaywrightsCalls } from "./replacement";
import { DocumentReader } from "./document-facts";

const MOST = 400;

/** What a way matches going by the facts alone, or `undefined` if it would take the browser to say. */
function matchesOf(way: Definition, items: readonly Item[]): Item[] | undefined {
  const { kind, value, options } = way.strategy;
  if (kind === "getByRole" || typeof value !== "string" || way.steps.length > 0) return matchesByRole(way, items);
  const has = (text = ""): boolean =>
    options?.exact === true ? text === value : text.toLowerCase().includes(value.toLowerCase());
  const tests: Partial<Record<typeof kind, (item: Item) => boolean>> = {
    getByTestId: ({ attributes }) => attributes["data-testid"] === value,
    getById: ({ attributes }) => attributes.id === value,
    getByLabel: ({ label }) => has(label),
    getByPlaceholder: ({ attributes }) => has(attributes.placeholder),
    getByTitle: ({ attributes }) => has(attributes.title),
    getByAltText: ({ attributes }) => has(attributes.alt),
    getByText: ({ text, children }) => has(text) && !children.some((child) => has(child.text)),
    locator: /^\.[\w-]+$/.test(value)
      ? ({ attributes }) => ` ${attributes.class ?? ""} `.includes(` ${value.slice(1)} `)
      : undefined,
  };
  const test = tests[kind];
  return test && items.filter(test);
}

/** The first way that matches an element alone, or else one with its index among a role's matches. */
function wayTo(item: Item, scope: readonly Item[]): Definition | undefined {
  let indexed: Definition | undefined;
  for (const way of waysToName(item)) {
    const matches = matchesOf(way, scope) ?? [];
    if (matches.length === 1 && matches[0] === item) return way;
    if (way.strategy.kind === "getByRole" && matches.includes(item))
      indexed ??= { ...way, steps: [{ kind: "nth", index: matches.indexOf(item) }] };
  }
  return indexed;
}

/**
 * The visible elements inside the parent of a chain's last link, for a person to pick from. Their locators are not checked
 * against the page, which would take seconds: the tests check the one that is picked.
 */
export function namedElementsIn(lookup: Lookup): Promise<NamedElement[]> {
  const { probe, root, chain } = lookup;
  return DocumentReader.during(probe, async (reader) => {
    const it = await findOnPage(lookup, reader);
    const scope = scopeIn(it.searchScope);
    // The facts count from the corner of a document, which may be scrolled or in a frame.
    const top = locate(
      root,
      changeLast(chain, { strategy: createStrategy("locator", "xpath=/*"), steps: [], portal: true }),
    );
    const corner = await probe.ask(top, (html) => html.boundingBox({ timeout: 1000 }));
    const [left = 0, above = 0] = it.searchScope.wordIndex.items[0]?.box ?? [];
    const shown = scope.filter(({ visible, tag }) => visible && !/^(html|body)$/.test(tag));
    const controls = shown.filter((item) => isControl(kindOfItem(item)));
    return [...new Set([...controls, ...shown])].slice(0, corner ? MOST : 0).flatMap((item) => {
      const [way, [x, y, width, height]] = [wayTo(item, scope), item.box];
      const box = { x: x - left + (corner?.x ?? 0), y: y - above + (corner?.y ?? 0), width, height };
      const now = describe({ ...item, role: item.ariaRole, name: item.fullName });
      return way ? { box, now, locator: inPlaywrightsCalls(it, dataOf(way)) } : [];
    });
  });
}
