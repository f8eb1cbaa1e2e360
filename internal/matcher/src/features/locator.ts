// How an element answers to what the link itself says.
import type { Compound } from "@pomkit/locator-data";
import { ancestorsOf, isField, type Item } from "@pomkit/page-reader";
import { isControl, kindFit } from "../kinds";
import type { WordIndex } from "../word-index";
import { listOf } from "../lists";
import { renaming } from "../renaming";
import { best, isClickable, isSmall, kindOfItem } from "../scope";
import type { Search, Target, Wanted } from "../search";
import { squeeze } from "../words";
import { fitFeatures, type Reader } from "./features";

type Attribute = Wanted["attributes"][number];

/** How many ancestors a selector's words are looked for in. */
const REACH = 8;

/** A small element's icon is its own. */
function iconMarksOf(wordIndex: WordIndex, item: Item): string[] {
  const inner = isSmall(item) ? wordIndex.items.slice(item.key + 1, item.lastKey + 1) : [];
  return inner.filter(({ text }) => text === "").flatMap((each) => wordIndex.traitsOf(each).marks);
}

const has = ({ attributes }: Item, { name, value }: Attribute): boolean =>
  name === "class" ? ` ${attributes.class ?? ""} `.includes(` ${value} `) : attributes[name]?.includes(value) === true;

const meets = (item: Item, { tag = item.tag, attributes }: Compound): boolean =>
  tag === item.tag && attributes.every((each) => has(item, each));

/** From 0 to 1: how well some marks stand for some identifiers. A rare identifier counts for more than `.btn`. */
function renamedIn(
  wordIndex: WordIndex,
  identifiers: string[],
  marks: string[],
  fit: (old: string, now: string) => number,
): number {
  let [sum, total] = [0, 0];
  for (const identifier of identifiers) {
    const worth = best(wordIndex.wordsIn(identifier).map((word) => wordIndex.rarity(word))) ** 2;
    // `href="#menu"` points at the menu, and is not it.
    const own = /[#/.]/.test(identifier) ? marks : marks.filter((mark) => !/^#|\//.test(mark));
    sum += worth * best(own.map((mark) => fit(identifier, mark)));
    total += worth;
  }
  return total === 0 ? 0 : sum / total;
}

/** Whether a name has only changed its prefix, as the whole page has: `sv-title` is now `sd-title`. */
function hasNewPrefix(wordIndex: WordIndex, old: string, now: string): number {
  const [[was = "", ...rest], [is = "", ...others]] = [wordIndex.wordsIn(old), wordIndex.wordsIn(now)];
  return Number(rest.length > 0 && rest.join() === others.join() && wordIndex.count(is) > 2 * wordIndex.count(was) + 1);
}

/** From 0 to 1: how much of a link's text and identifiers, or of its recorded name, an element has. */
export function wordFitOf(
  wordIndex: WordIndex,
  { wanted: { text, content, identifiers }, record }: Target,
  item: Item,
): number {
  const { seen, marks } = wordIndex.traitsOf(item);
  const split = (each: string): string[] => wordIndex.wordsIn(each);
  return Math.max(
    best(
      [text, content, record?.name ?? record?.text ?? ""].flatMap((old) =>
        seen.map((found) => wordIndex.likeness(old, found)),
      ),
    ),
    renamedIn(wordIndex, identifiers, marks, (old, now) => renaming(old, now, split)),
  );
}

/** From 0 to 1: how many of a locator's words an element has, in any order. */
export function wordCoverOf(wordIndex: WordIndex, { wanted }: Target, item: Item): number {
  const words = [wanted.text, wanted.content, ...wanted.identifiers].flatMap((text) => wordIndex.wordsIn(text));
  return wordIndex.cover(words, wordIndex.traitsOf(item).words);
}

export function locatorFeatures(search: Search): Reader {
  const { wordIndex, wanted } = search;
  const split = (text: string): string[] => wordIndex.wordsIn(text);
  const bag = (texts: string[]): Set<string> => new Set(texts.flatMap(split));
  const [asked, identifiers, content] = [bag([wanted.text]), bag(wanted.identifiers), bag([wanted.content])];
  const [text, inside] = [squeeze(wanted.text), squeeze(wanted.content)];
  const context = wanted.context.filter(({ attributes }) => attributes.length > 0);
  const asRenamed = (old: string, now: string): number => renaming(old, now, split);
  return (item) => {
    const { seen, marks, words } = wordIndex.traitsOf(item);
    const icons = iconMarksOf(wordIndex, item);
    const [marked, kind] = [bag([...marks, ...icons]), kindOfItem(item)];
    const all = new Set([...words, ...marked, ...bag([item.tag, item.ariaRole, item.attributes.type ?? ""])]);
    const above = wanted.context.length > 0 ? ancestorsOf(item).slice(0, REACH) : [];
    const marksAbove = above.flatMap((each) => wordIndex.traitsOf(each).marks);
    const both = (one: Set<string>, other: Set<string>): number =>
      wordIndex.cover(one, other) * wordIndex.cover(other, one);
    const ofWords = (wish: Set<string>, texts: string[]): number =>
      wish.size === 0 ? 0 : best(texts.map((each) => both(wish, new Set(split(each)))));
    const holdsContent = (each: Item): boolean => inside !== "" && squeeze(each.text).includes(inside);
    const [parent] = wanted.context.slice(-1);
    return {
      text: best(seen.map((found) => wordIndex.likeness(wanted.text, found))),
      textIsSame: text !== "" && seen.some((found) => squeeze(found) === text),
      textIsInside: text !== "" && isSmall(item) && seen.some((found) => squeeze(found).includes(text)),
      textWords: wordIndex.cover(asked, bag(seen)),
      textRareWords: ofWords(asked, seen),
      hasOtherName: text !== "" && item.fullName !== "" && wordIndex.cover(asked, all) === 0,
      hasOtherMarks: identifiers.size > 0 && marks.length > 0 && wordIndex.cover(identifiers, all) === 0,
      textInMarks: wordIndex.cover(asked, marked),
      textInNeighbours: asked.size > 0 && wordIndex.cover(asked, bag([item.near])),
      textIsOtherLength:
        text !== "" && Math.min(Math.abs(Math.log((item.fullName || item.text).length / text.length)), 3) / 3,
      identifierRenamed: renamedIn(wordIndex, wanted.identifiers, marks, asRenamed),
      identifierOnIcon: renamedIn(wordIndex, wanted.identifiers, icons, asRenamed),
      identifierNewPrefix: renamedIn(wordIndex, wanted.identifiers, marks, (old, now) =>
        hasNewPrefix(wordIndex, old, now),
      ),
      identifierInOneMark: ofWords(identifiers, [...marks, ...icons]),
      identifierInMarks: wordIndex.cover(identifiers, marked),
      identifierInText: ofWords(identifiers, seen),
      identifierAnywhere: wordIndex.cover(identifiers, all),
      identifierOnParent:
        item.parent !== undefined &&
        identifiers.size > 0 &&
        wordIndex.cover(identifiers, bag(wordIndex.traitsOf(item.parent).marks)),
      attributesKept:
        wanted.attributes.filter((each) => has(item, each)).length / Math.max(wanted.attributes.length, 1),
      hasAskedAttribute: wanted.attributes.some(({ name }) => name !== "class" && name in item.attributes),
      contentIsInside: holdsContent(item),
      contentWords: content.size > 0 && wordIndex.cover(content, bag([item.text, item.fullName])),
      contentIsAll: content.size > 0 && wordIndex.likeness(wanted.content, item.text),
      contentIsInList:
        content.size > 0 && wordIndex.cover(content, bag([item.text])) > 0 && listOf(search, item).length > 1,
      pathWords: wordIndex.cover(wanted.pathWords, all),
      pathIsName: ofWords(new Set(wanted.pathWords), seen),
      pathInMark: ofWords(new Set(wanted.pathWords), marks),
      ancestorWords: wordIndex.cover(wanted.above, bag([...marks, ...marksAbove])),
      ancestorsKept:
        context.filter((each) => above.some((one) => meets(one, each))).length / Math.max(context.length, 1),
      ancestorsRenamed: renamedIn(
        wordIndex,
        context.flatMap(({ attributes }) => attributes.map(({ value }) => value)),
        marksAbove,
        asRenamed,
      ),
      parentKept: parent !== undefined && item.parent !== undefined && meets(item.parent, parent),
      isAtIndex: wanted.index !== undefined && listOf(search, item).at(wanted.index) === item,
      isListItem: (wanted.many || wanted.index !== undefined) && listOf(search, item).length > 1,
      tagKept: wanted.kind.tag === item.tag,
      levelKept: wanted.kind.level !== undefined && item.tag === `h${wanted.kind.level}`,
      isLabelledField: wanted.isLabelled === true && isField(item),
      isLabelledOther: wanted.isLabelled === true && !isControl(kind),
      ...fitFeatures("asked", kindFit(wanted.kind, kind, isClickable(item))),
    };
  };
}
