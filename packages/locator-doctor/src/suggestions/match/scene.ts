import { ancestorsOf, isInside, type Item } from "@pomkit/page-reader";
import { shapeOf, type ElementRecord } from "../../memory/portrait";
import type { Recollection } from "../../memory/recall";
import type { Kind } from "../../meaning/kinds";
import type { Lexicon } from "./lexicon";
import type { Wanted } from "../../meaning/wanted";
import { ALIKE } from "../../meaning/weights";

/** All that is known of a lost element. */
export interface Lost {
  wanted: Wanted;
  record?: ElementRecord;
  recollection?: Recollection;
}

/** What the page says about one broken link. Matching needs nothing else, and so no browser. */
export interface Scene {
  lexicon: Lexicon;
  /** The matches of the link's parent, or `undefined` where it searches the whole document. */
  parents?: ReadonlySet<Item>;
  /** Other links lie below it. */
  isParent?: boolean;
  /** For each link below it that could be found, the elements that it lies beneath. */
  holders?: readonly ReadonlySet<Item>[];
  /** How many links below it could not be found. */
  unfound?: number;
  /** What the link matches outside its parent, just as it is. */
  unchanged?: ReadonlySet<Item>;
  /** What its strategy matches, before a filter or an index leaves none. */
  unfiltered?: ReadonlySet<Item>;
  /** Another link's element lay around the remembered one, and is not on the page now. */
  hasLostItsHome?: boolean;
}

/** An element that may be the lost one. */
export interface Candidate {
  item: Item;
  score: number;
  /** There is a reason for it, beyond its sort and its place. */
  hasEvidence: boolean;
  /** It is inside the parent, and of the lost element's sort. */
  isOfSort?: boolean;
}

/** Beyond this many, only the elements that share words with the lost one are compared with it. */
const MANY = 80;

export const best = (values: number[]): number => Math.max(0, ...values);

/** An element with so few descendants is one thing, with a text and an icon of its own. */
export const isSmall = ({ key, lastKey }: Item): boolean => lastKey - key <= 4;

export const areNested = (a: Item, b: Item): boolean => isInside(a, b) || isInside(b, a);

/** Whether an element holds all that a page shows, on a page that has more to it than one form or card. */
export function isWholePage({ lexicon: { shown } }: Scene, item: Item): boolean {
  if (item.lastKey - item.key < shown.length / 2) return false;
  const inside = shown.filter((each) => isInside(each, item));
  const isLayout = inside.length > MANY || inside.some(({ ariaRole }) => ariaRole === "main");
  return (
    isLayout && inside.length >= ALIKE.wholly * shown.filter((each) => each !== item && !isInside(item, each)).length
  );
}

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
export function ownerOf({ parents }: Pick<Scene, "parents">, item: Item): Item | undefined {
  let above = item.parent;
  while (above && !parents?.has(above)) above = above.parent;
  return above;
}

export const isInScope = (scene: Pick<Scene, "parents">, item: Item): boolean =>
  !scene.parents || ownerOf(scene, item) !== undefined;

/** Whether an element outside the link's parent lies in another of the parent's like, to which it belongs. */
export function isInAnotherRow({ parents }: Scene, item: Item): boolean {
  const [parent] = parents ?? [];
  const isLike = (other: Item): boolean =>
    other.tag === parent?.tag &&
    shapeOf(other) === shapeOf(parent) &&
    other.attributes.class?.split(" ", 1)[0] === parent.attributes.class?.split(" ", 1)[0];
  return ancestorsOf(item).some(isLike);
}

/** The share of the links below that lie beneath an element. */
export function heldBy({ holders = [] }: Scene, item: Item): number {
  return holders.filter((above) => above.has(item)).length / Math.max(holders.length, 1);
}

/** Everything inside the link's parent. */
export function scopeIn({ lexicon: { items }, parents }: Scene): readonly Item[] {
  return parents ? [...new Set([...parents].flatMap(({ key, lastKey }) => items.slice(key + 1, lastKey + 1)))] : items;
}

/**
 * The elements that are worth comparing with a lost one.
 *
 * @param hopefuls Of a large scope, those to compare although they share no word with it.
 */
export function poolOf(
  scene: Scene,
  words: string[],
  wanted: Wanted,
  hopefuls: (inside: readonly Item[]) => Item[],
): Item[] {
  const { lexicon } = scene;
  const inside = scopeIn(scene);
  const found = lexicon.search(words);
  const worded = [...found.filter((item) => isInScope(scene, item)).slice(0, 30), ...found.slice(0, 15)];
  const inScope = (clues: string[], count: number): Item[] =>
    lexicon
      .search(clues)
      .filter((item) => isShown(item) && isInScope(scene, item))
      .slice(0, count);
  const marked = inScope(
    wanted.identifiers.flatMap((each) => lexicon.wordsIn(each)),
    20,
  );
  // In `.tabs > li`, only the ancestor has words to be found by.
  const below = inScope(wanted.above, 4).flatMap(({ key, lastKey }) =>
    lexicon.items
      .slice(key + 1, lastKey + 1)
      .filter(({ tag }) => tag === wanted.kind.tag)
      .slice(0, 20),
  );
  const pool = new Set([
    ...(inside.length <= MANY ? inside : hopefuls(inside).slice(0, MANY)),
    ...marked,
    ...below,
    // The words may be on its icon or its caption.
    ...worded.flatMap((item, at) => [item, ...ancestorsOf(item).slice(0, at < 10 ? 4 : 1)]),
    ...[...(scene.holders ?? []), scene.unchanged ?? [], scene.unfiltered ?? []].flatMap((set) =>
      [...set].slice(0, MANY),
    ),
  ]);
  return [...pool].filter(
    (item) => !/^(html|head|body|option|optgroup)$/.test(item.tag) && !item.path.startsWith("/html/head"),
  );
}
