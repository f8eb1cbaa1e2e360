// What an element is, what sort of link looks for it, and where it lies.
import { ancestorsOf, isField, type Item } from "@pomkit/page-reader";
import { Anchors } from "../anchors";
import { isControl } from "../kinds";
import { isClickable, isInAnotherRow, isInScope, isShown, isSmall, kindOfItem, scopeIn } from "../scope";
import { isNameless, type Search } from "../search";
import type { Reader } from "./features";

const sortOf = ({ ariaRole, tag, attributes }: Item): string =>
  tag === "input" || ariaRole === "heading" ? `${tag} ${attributes.type ?? ""}` : ariaRole || tag;

export function elementFeatures(search: Search): Reader {
  const { wordIndex, wanted, parents, unchanged, unfiltered, claimed, among, others = [] } = search;
  const taken = new Set(
    others.map((other) => (other.path === search.record?.path ? undefined : Anchors.of(wordIndex).find(other))),
  );
  const free = new Map<string, number>();
  const scope = scopeIn(search);
  for (const item of scope)
    if (isShown(item) && !claimed?.has(item) && !taken.has(item))
      free.set(sortOf(item), (free.get(sortOf(item)) ?? 0) + 1);
  const link = {
    asksForText: wanted.text !== "",
    asksForContent: wanted.content !== "",
    asksForIdentifier: wanted.identifiers.length > 0,
    asksForNothing: isNameless(wanted),
    asksForAncestors: wanted.context.length > 0,
    asksForControl: isControl(wanted.kind),
    asksForMany: wanted.many,
    asksForIndex: wanted.index !== undefined,
    hasPathWords: wanted.pathWords.length > 0,
    hasParent: parents !== undefined,
    hasFilteredMatches: unfiltered !== undefined,
    isAmongMatches: among !== undefined,
    scopeSize: Math.log1p(scope.length) / 8,
  };
  const isButton = (above: Item): boolean => !isField(above) && isControl(kindOfItem(above)) && isSmall(above);
  return (item) => {
    const isOutside = !isInScope(search, item);
    const isWorded = item.fullName + item.text !== "";
    return {
      ...link,
      isHidden: !isShown(item),
      isOutside,
      isInAnotherRow: isOutside && isInAnotherRow(search, item),
      isUnchanged: unchanged?.has(item) === true,
      isUnfiltered: unfiltered?.has(item) === true,
      isControl: isControl(kindOfItem(item)),
      isField: isField(item),
      isClickable: isClickable(item),
      isHeading: item.ariaRole === "heading",
      isLabel: item.tag === "label",
      isDivOrSpan: /^(div|span)$/.test(item.tag),
      isPartOfControl: ancestorsOf(item).slice(0, 3).some(isButton),
      isLeaf: item.children.length === 0,
      isWrapper: item.children.some(({ text }) => text === item.text && (isWorded || item.children.length === 1)),
      isWrapped: item.parent?.text === item.text,
      isWorded,
      hasMarks: item.attributes.id !== undefined || item.attributes.class !== undefined,
      size: Math.log1p(item.lastKey - item.key) / 6,
      shareOfPage: (item.lastKey - item.key) / wordIndex.items.length,
      // A translated button has nothing of its old name, but may be the only one that no other link stands for.
      isOnlyOfItsSort: 1 / Math.max(free.get(sortOf(item)) ?? Infinity, 1),
    };
  };
}
