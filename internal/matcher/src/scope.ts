import { ancestorsOf, isInside, type Item } from "@pomkit/page-reader";
import { shapeOf } from "./element-record";
import type { Kind } from "./kinds";
import type { WordIndex } from "./word-index";

/** A document, and the part of it that a link searches. */
export interface SearchScope {
  wordIndex: WordIndex;
  /** The matches of the link's parent, or `undefined` where it searches the whole document. */
  parents?: ReadonlySet<Item>;
}

export const best = (values: number[]): number => Math.max(0, ...values);

/** An element with so few descendants is one thing, with a text and an icon of its own. */
export const isSmall = ({ key, lastKey }: Item): boolean => lastKey - key <= 4;

export const areNested = (a: Item, b: Item): boolean => isInside(a, b) || isInside(b, a);

/** A wrapper of floats, or a link whose icon font did not load, has no size and yet is there. */
export const isShown = ({ visible, exposed, box: [, , width, height] }: Item): boolean =>
  exposed || (visible && width * height > 4);

export const kindOfItem = ({ ariaRole, tag, editable }: Item): Kind => ({
  role: ariaRole || (editable ? "textbox" : undefined),
  tag,
});

export const isClickable = ({ pointer, attributes }: Item): boolean =>
  pointer === true || attributes.onclick !== undefined || Number.parseInt(attributes.tabindex ?? "") >= 0;

/** The match of the link's parent that holds an element. */
export function ownerOf({ parents }: Pick<SearchScope, "parents">, item: Item): Item | undefined {
  let above = item.parent;
  while (above && !parents?.has(above)) above = above.parent;
  return above;
}

export const isInScope = (searchScope: Pick<SearchScope, "parents">, item: Item): boolean =>
  !searchScope.parents || ownerOf(searchScope, item) !== undefined;

/** Whether an element outside the link's parent lies in another of the parent's like, to which it belongs. */
export function isInAnotherRow({ parents }: SearchScope, item: Item): boolean {
  const [parent] = parents ?? [];
  const isLike = (other: Item): boolean =>
    other.tag === parent?.tag &&
    shapeOf(other) === shapeOf(parent) &&
    other.attributes.class?.split(" ", 1)[0] === parent.attributes.class?.split(" ", 1)[0];
  return ancestorsOf(item).some(isLike);
}

/** Everything inside the link's parent. */
export function scopeIn({ wordIndex: { items }, parents }: SearchScope): readonly Item[] {
  return parents ? [...new Set([...parents].flatMap(({ key, lastKey }) => items.slice(key + 1, lastKey + 1)))] : items;
}
