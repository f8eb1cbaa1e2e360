import { ancestorsOf, classesOf, descendantsOf, type Item } from "@pomkit/page-reader";
import { shapeOf } from "./element-record";
import { isInScope, isShown, type SearchScope } from "./scope";

/** How far above its items a list may be, as a table's body is above the buttons in its cells. */
const DEPTH = 4;

const makeOf = (item: Item): string =>
  [item.ariaRole, ...classesOf(item).slice(0, 1), item.attributes["data-testid"] !== undefined].join();

/** The items of the list that an element is in, in order. An element that is in no list is its only item. */
export function listOf(searchScope: SearchScope, item: Item): Item[] {
  const make = makeOf(item);
  const isPeer = (other: Item): boolean =>
    other.tag === item.tag &&
    shapeOf(other) === shapeOf(item) &&
    makeOf(other) === make &&
    isShown(other) === isShown(item);
  for (const above of ancestorsOf(item).slice(0, DEPTH)) {
    const peers = descendantsOf(above).filter(
      (other) => isPeer(other) && isInScope(searchScope, other) === isInScope(searchScope, item),
    );
    if (peers.length > 1) return peers;
  }
  return [item];
}
