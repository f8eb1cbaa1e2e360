// What the page's other links, and their records, say about an element.
import { ancestorsOf, isInside, type Item } from "@pomkit/page-reader";
import { Anchors } from "../anchors";
import { digestOf } from "../digest";
import { recordOf, type ElementRecord } from "../element-record";
import type { WordIndex } from "../word-index";
import { best } from "../scope";
import type { Descendant, Search, Target } from "../search";
import type { Reader } from "./features";
import { wordFitOf } from "./locator";

/** The elements that have the most of another broken link's words, each with how much. */
function likeliestFor(wordIndex: WordIndex, { wanted, record }: Target): [Item, number][] {
  const words = [wanted.text, ...wanted.identifiers].flatMap((text) => wordIndex.wordsIn(text));
  const anchor = record && Anchors.of(wordIndex).find(record);
  if (anchor) return [[anchor, 1]];
  const fits = wordIndex
    .search(words)
    .slice(0, 10)
    .map((item): [Item, number] => [item, wordFitOf(wordIndex, { wanted }, item)]);
  const most = best(fits.map(([, fit]) => fit));
  return fits.filter(([, fit]) => fit === most && fit > 0.4);
}

/** The elements that a link below lies beneath. The links between it and the broken one need elements of their own. */
export function holdersOf(wordIndex: WordIndex, link: Descendant): Set<Item> {
  if (link.depth === 0) return new Set(link.matches);
  const found = link.matches.length > 0 ? link.matches : likeliestFor(wordIndex, link).map(([item]) => item);
  return new Set(found.flatMap((item) => ancestorsOf(item).slice(link.depth - 1)));
}

export function relativeFeatures(search: Search, holders: readonly ReadonlySet<Item>[]): Reader {
  const { wordIndex, wanted, below = [], siblings = [], claimed } = search;
  const rivals = new Map(siblings.flatMap((sibling) => likeliestFor(wordIndex, { wanted: sibling })));
  const found = holders.filter(({ size }) => size > 0);
  const heldBy = (item: Item): number => found.filter((each) => each.has(item)).length / Math.max(found.length, 1);
  return (item) => ({
    isParent: below.length > 0,
    childrenFound: found.length / Math.max(below.length, 1),
    childrenAreGone: below.length > 0 && found.length === 0,
    holds: heldBy(item),
    holdsAll: heldBy(item) === 1,
    holdsNone: found.length > 0 && heldBy(item) === 0,
    // Each of its wrappers holds as much.
    holdsClosely: heldBy(item) > 0 && heldBy(item) - best(item.children.map(heldBy)),
    cannotHold: below.length > 0 && item.children.length === 0 && item.tag !== "iframe",
    isClaimed: claimed?.has(item) === true,
    isSiblings: rivals.has(item) && Math.max((rivals.get(item) ?? 0) - wordFitOf(wordIndex, { wanted }, item), 0),
  });
}

export function anchorFeatures({ wordIndex, others = [] }: Search, record: ElementRecord): Reader {
  const anchors = Anchors.of(wordIndex);
  const all = others.filter(({ path }) => path !== record.path);
  const found = all.flatMap((was) => {
    const item = anchors.find(was);
    return item ? { was, item } : [];
  });
  const taken = new Map(found.map(({ was, item }) => [item, was]));
  const distanceOf = ({ box }: ElementRecord): number => Math.hypot(box[0] - record.box[0], box[1] - record.box[1]);
  const nearest = found
    .filter(({ was, item }) => !was.hidden && item.visible && !record.path.startsWith(`${was.path}/`))
    .sort((a, b) => distanceOf(a.was) - distanceOf(b.was))
    .slice(0, 4);
  const [home] = all
    .filter(({ path }) => record.path.startsWith(`${path}/`))
    .sort((a, b) => b.path.length - a.path.length);
  const homeNow = home && anchors.find(home);
  const inner = found.filter(({ was }) => was.path.startsWith(`${record.path}/`));
  const parent = anchors.at(record.path.replace(/\/[^/]*$/, ""));
  const steps = record.path.split("/").slice(0, -1);
  const { above, near, words } = digestOf(wordIndex, record);
  const stayed = (some: Set<string>): number =>
    [...some].filter((word) => wordIndex.count(word) > 0).length / Math.max(some.size, 1);
  // Where little else has changed, an element that is unlike the record is another one.
  const page = {
    hasOthers: all.length > 0,
    othersFound: found.length / Math.max(all.length, 1),
    othersInPlace: found.filter(({ was, item }) => was.path === item.path).length / Math.max(all.length, 1),
    homeIsGone: home !== undefined && !homeNow,
    parentIsInPlace:
      parent !== undefined && (recordOf(parent.children[0] ?? parent).above ?? "") === (record.above ?? ""),
    marksAboveStayed: stayed(above),
    wordsNearStayed: stayed(near),
    ownWordsStayed: stayed(words),
    neighboursStayed:
      (record.beside ?? []).filter((each) => stayed(new Set(wordIndex.wordsIn(each))) === 1).length /
      Math.max(record.beside?.length ?? 0, 1),
    pathStayed: steps.filter((_, at) => anchors.at(steps.slice(0, at + 1).join("/"))).length / steps.length,
  };
  const share = <Each>(some: Each[], test: (each: Each) => boolean): number =>
    some.filter(test).length / Math.max(some.length, 1);
  const side = (a: number[], b: number[], axis: number): number =>
    Math.sign(Math.round(((a[axis] ?? 0) - (b[axis] ?? 0)) / 30));
  return (item) => ({
    ...page,
    isAnchor: taken.has(item),
    isAnchorOfItsOwn: anchors.find(record) === item,
    isAtHome: homeNow !== undefined && isInside(item, homeNow),
    leftHome: homeNow !== undefined && !isInside(item, homeNow),
    holdsAnchors: share(inner, (each) => isInside(each.item, item)),
    holdsStrangers: Math.min(nearest.filter((each) => isInside(each.item, item) && !inner.includes(each)).length, 1),
    keepsItsSides: share(nearest, ({ was, item: now }) =>
      [0, 1].every((axis) => side(record.box, was.box, axis) === side(item.box, now.box, axis)),
    ),
    // It has moved as one of its neighbours has.
    movedAlong: best(
      nearest.map(({ was, item: now }) => {
        const offBy = (axis: 0 | 1): number => item.box[axis] - now.box[axis] - (record.box[axis] - was.box[axis]);
        return Math.exp(-Math.hypot(offBy(0), offBy(1)) / 80);
      }),
    ),
  });
}
