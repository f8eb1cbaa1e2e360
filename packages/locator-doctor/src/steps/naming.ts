// Names the element that a new line clicks.
import type { LocatorData } from "@pomkit/locator-data";
import { locate, pageOf, refinements, type Definition, type Root } from "@pomkit/locator-registry/core";
import { ancestorsOf, by, descendantsOf, isInside, waysToName, type Item } from "@pomkit/page-reader";
import { nameLinks } from "../locators/chains";
import { callsOf } from "../locators/data";
import type { LinkOnPage } from "../suggestions/link-on-page";
import { sharedStart } from "../suggestions/repair";

type Way = readonly Definition[];

/** Its calls from a page or a locator on, in Playwright's own methods. */
const callsOfWay = (root: Root, way: Way): LocatorData | undefined => callsOf(locate(pageOf(root), nameLinks(way)));

/** The first way that matches the element alone. */
export async function firstWayTo(
  { documentFacts }: LinkOnPage,
  root: Root,
  item: Item,
  ways: readonly Way[],
): Promise<LocatorData | undefined> {
  for (const way of ways) {
    const [only, another] = await documentFacts.matches(locate(root, nameLinks(way)));
    if (only === item && !another) return callsOfWay(root, way);
  }
  return undefined;
}

export const rowOf = (item: Item): Item | undefined =>
  ancestorsOf(item).find(({ role }) => role === "row" || role === "listitem" || role === "article");

/** Its ways as it is now. "Actions for Atlas" is "Actions for" in every row, and so serves a method that takes the row. */
export function ownWays({ searchScope: { wordIndex } }: LinkOnPage, item: Item): Way[] {
  const row = rowOf(item);
  const peers = wordIndex.shown.filter(
    (other) => other.role === item.role && row?.parent && isInside(other, row.parent) && other.tag === item.tag,
  );
  const start = sharedStart(
    [item, ...peers.filter(({ name }) => name[0] === item.name[0])].map(({ fullName }) => fullName),
  ).trim();
  const general =
    row && item.role && start !== "" && start !== item.fullName ? [by("getByRole", item.role, { name: start })] : [];
  return [...general, ...waysToName({ ...item, eitherState: undefined })].map((way) => [way]);
}

/** From the page on: by itself, or else within its row, or else by its position. */
export async function nameOnPage(it: LinkOnPage, item: Item): Promise<LocatorData | undefined> {
  const page = pageOf(it.lookup.root);
  const [own, row] = [ownWays(it, item), rowOf(item)];
  const caption =
    row && descendantsOf(row).find(({ lastingText, children }) => lastingText !== "" && children.length === 0);
  const inRow =
    row?.role && caption
      ? own
          .slice(0, 3)
          .map((way) => [refinements.filter(by("getByRole", row.role ?? ""), { hasText: caption.text }), ...way])
      : [];
  const [[first] = []] = own;
  const position = first ? (await it.documentFacts.matches(locate(page, nameLinks([first])))).indexOf(item) : -1;
  const indexed = first && position >= 0 ? [[refinements.nth(first, position)]] : [];
  return firstWayTo(it, page, item, [...own.slice(0, 3), ...inRow, ...own.slice(3), ...indexed]);
}
