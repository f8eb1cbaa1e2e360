import { ancestorsOf, isField, isInside, type Item } from "@pomkit/page-reader";
import { isControl, kindFit } from "../../meaning/kinds";
import { renaming } from "../../meaning/renaming";
import { isNameless, type Wanted } from "../../meaning/wanted";
import { ALIKE, CONTENT, FIT, NAME, STANDING } from "../../meaning/weights";
import { likeness, wordsOf } from "../../meaning/words";
import { shapeOf } from "../../memory/portrait";
import type { Lexicon } from "./lexicon";
import { best, heldBy, isClickable, isShown, isSmall, kindOfItem, type Scene } from "./scene";

/** How an element answers to what a link says. Each is about 1 at best. */
export interface Signs {
  /** It has the link's name, text or identifiers. */
  name: number;
  /** It has the link's ids and classes, as they were or with a word more or less. */
  mark: number;
  /** It still has this much of the selector, letter for letter. */
  kept: number;
  /** It has the words of the path, as a translated button keeps its `id="save"`. */
  path: number;
  /** Its ancestors are those that the selector describes. */
  above: number;
  kind: number;
  /** The links below lie beneath it. */
  holds: number;
}

/** How many ancestors a selector's words are looked for in. */
const REACH = 6;

const isIcon = ({ tag, text, attributes }: Item): boolean =>
  /^(i|svg|use|img)$/.test(tag) || (text === "" && /icon/i.test(`${tag} ${attributes.class ?? ""}`));

/** A small element's icon is its own. */
function marksInside(lexicon: Lexicon, item: Item): string[] {
  const icons = isSmall(item) ? lexicon.items.slice(item.key + 1, item.lastKey + 1).filter(isIcon) : [];
  return icons.flatMap((each) => lexicon.traitsOf(each).marks);
}

function keptOf(lexicon: Lexicon, { attributes }: Item, asked: Wanted["attributes"]): number {
  const has = ({ name, value }: Wanted["attributes"][number]): boolean =>
    name === "class" ? ` ${attributes.class ?? ""} `.includes(` ${value} `) : attributes[name] === value;
  const worthOf = (value: string): number =>
    best([ALIKE.faintly, ...lexicon.wordsIn(value).map((word) => lexicon.rarity(word))]);
  return best(asked.filter(has).map(({ value }) => worthOf(value)));
}

/** How well the element has each of the link's identifiers. A rare one counts for more than `.btn`. */
export function markOf(lexicon: Lexicon, item: Item, { identifiers, attributes }: Wanted): number {
  const asksInside = identifiers.some(
    (each) => !attributes.some(({ name, value }) => value === each || name === `data-${each}`),
  );
  const marks = [...lexicon.traitsOf(item).marks, ...(asksInside ? marksInside(lexicon, item) : [])];
  const split = (text: string): string[] => lexicon.wordsIn(text);
  let [sum, total] = [0, 0];
  for (const identifier of identifiers) {
    const worth = best(split(identifier).map((word) => lexicon.rarity(word))) ** 2;
    // `href="#menu"` points at the menu, and is not it.
    const own = /[#/.]/.test(identifier) ? marks : marks.filter((mark) => !/^#|\//.test(mark));
    sum += worth * best(own.map((mark) => renaming(identifier, mark, split)));
    total += worth;
  }
  return total === 0 ? 0 : sum / total;
}

export function kindSign(scene: Scene, wanted: Wanted, item: Item): number {
  const fit = kindFit(wanted.kind, kindOfItem(item), isClickable(item));
  if (!wanted.isLabelled || fit !== FIT.unknown) return fit;
  if (scene.isParent) return item.label === "" ? FIT.unknown : FIT.related;
  if (isField(item)) return FIT.same;
  return isControl(kindOfItem(item)) || (item.label !== "" && item.lastKey === item.key) ? FIT.clickable : FIT.poor;
}

function identifierFit(lexicon: Lexicon, item: Item, identifiers: string[]): number {
  if (identifiers.length === 0) return 0;
  const { marks, ...traits } = lexicon.traitsOf(item);
  // A container's text is its content's, and every wrapper has it too.
  const seen = isSmall(item) ? traits.seen : traits.seen.filter((text) => text !== item.text);
  const words = isSmall(item) ? traits.words : new Set([...seen, ...marks].flatMap((text) => lexicon.wordsIn(text)));
  const inner = marksInside(lexicon, item);
  const wanted = new Set(identifiers.flatMap((each) => lexicon.wordsIn(each)));
  const all = new Set([...words, item.tag, ...inner.flatMap((each) => lexicon.wordsIn(each))]);
  // An element with many classes has many words by chance, so it counts for more if one name has them all.
  const inOne = [...marks, ...inner, ...seen].map((text) => {
    const own = lexicon.wordsIn(text);
    return (lexicon.cover(wanted, new Set(own)) * (1 + lexicon.cover(own, wanted))) / 2;
  });
  const spread = (lexicon.cover(wanted, all) + lexicon.cover(wanted, isControl(kindOfItem(item)) ? all : words)) / 2;
  return NAME.spread * spread + (1 - NAME.spread) * best(inOne);
}

function textFit(lexicon: Lexicon, item: Item, text: string): number {
  if (text === "") return 0;
  const { seen, marks } = lexicon.traitsOf(item);
  const wanted = lexicon.wordsIn(text);
  const worded = seen.map((found) => {
    // Sharing the word that all its neighbours have, as "Delete draft" does with "Save draft", shows little.
    const telling = wanted.length === 0 ? 1 : lexicon.cover(wanted, new Set(lexicon.wordsIn(found)));
    const like = lexicon.likeness(text, found);
    return like >= ALIKE.strongly ? like : (like + Math.min(telling, 2 * like)) / 2;
  });
  const echo = new Set([...marks, ...marksInside(lexicon, item)].flatMap((each) => lexicon.wordsIn(each)));
  return Math.max(best(worded), NAME.echo * lexicon.cover(wanted, echo) ** 2);
}

/** The card or the row that a caption belongs to: the most that can be taken around it without another's caption. */
function unitOf({ items }: Lexicon, caption: Item): Item {
  const classOf = ({ attributes }: Item): string | undefined => attributes.class?.split(" ", 1)[0];
  const isCousin = (other: Item): boolean =>
    other.tag === caption.tag && classOf(other) === classOf(caption) && other !== caption;
  const cousins = items.filter((other) => isCousin(other) && shapeOf(other) === shapeOf(caption));
  const above = ancestorsOf(caption).slice(0, REACH);
  const shared = above.findIndex((each) => cousins.some((cousin) => isInside(cousin, each)));
  if (shared >= 0) return above[shared - 1] ?? caption;
  return above.find(({ text, tag }) => text !== caption.text && tag !== "body") ?? caption;
}

/** For each element that holds something like a filter's text, how well it does so. */
function contentFits(lexicon: Lexicon, content: string): Map<Item, number> {
  const fits = new Map<Item, number>();
  const wanted = wordsOf(content);
  for (const caption of lexicon.search(wanted).slice(0, 30)) {
    const isWithin = (item: Item): boolean => item.text.toLowerCase().includes(content.toLowerCase());
    const { seen, words } = lexicon.traitsOf(caption);
    // Most of a longer phrase may be left, within a still longer text.
    const left =
      wanted.length < 3 ? 0 : ALIKE.wholly * (wanted.filter((word) => words.has(word)).length / wanted.length);
    const fit = isWithin(caption) ? 1 : best([left, ...seen.map((text) => likeness(content, text))]);
    if (fit <= ALIKE.half || !isShown(caption) || caption.children.some(isWithin)) continue;
    const unit = unitOf(lexicon, caption);
    for (const item of [caption, ...ancestorsOf(caption)]) {
      const share = isInside(unit, item)
        ? CONTENT.aroundRow
        : item.text === unit.text
          ? CONTENT.row
          : CONTENT.partOfRow;
      fits.set(item, Math.max(fits.get(item) ?? 0, fit * share));
    }
  }
  return fits;
}

/** Returns the function that reads the signs of an element. */
export function signsFor(scene: Scene, wanted: Wanted): (item: Item) => Signs {
  const { lexicon, unchanged, unfiltered } = scene;
  const contents = wanted.content === "" ? undefined : contentFits(lexicon, wanted.content);
  const wordsIn = (texts: string[]): string[] => texts.flatMap((text) => lexicon.wordsIn(text));
  return (item) => {
    const text = textFit(lexicon, item, wanted.text);
    const identifier = identifierFit(lexicon, item, wanted.identifiers);
    let name = Math.max(text, identifier) + NAME.second * Math.min(text, identifier);
    // All the rows of a list have its class. Only the filter says which one is meant.
    if (contents)
      name = (contents.get(item) ?? 0) * (CONTENT.alone + CONTENT.withStrategy * (unfiltered?.has(item) ? 1 : name));
    else if (unfiltered?.has(item)) name = ALIKE.faintly;
    if (unchanged?.has(item) && !isNameless(wanted)) name = Math.max(name, 1);
    const { seen, words: own } = lexicon.traitsOf(item);
    const icons = isControl(kindOfItem(item)) ? marksInside(lexicon, item) : [];
    const words = new Set([...own, ...wordsIn([item.tag, item.ariaRole, item.attributes.type ?? "", ...icons])]);
    const isCalledSo = seen.some((each) => lexicon.wordsIn(each).join() === wanted.pathWords.join());
    const line = wanted.above.length === 0 ? [] : ancestorsOf(item).slice(0, REACH);
    const around = wordsIn(line.flatMap((each) => lexicon.traitsOf(each).marks));
    const isMoot = contents !== undefined && !contents.has(item);
    return {
      name: Math.min(name, NAME.most),
      mark: isMoot || unfiltered?.has(item) ? 0 : markOf(lexicon, item, wanted),
      kept: keptOf(lexicon, item, wanted.attributes),
      path: lexicon.cover(wanted.pathWords, words) * (isCalledSo ? NAME.calledSo : 1),
      above: lexicon.cover(wanted.above, new Set([...words, ...around])),
      kind: kindSign(scene, wanted, item),
      holds: heldBy(scene, item),
    };
  };
}

/** Of an element and its wrappers, which have the same text and children, the one that a person would point at. */
export function standing(item: Item): number {
  if (isControl(kindOfItem(item))) return isField(item) ? STANDING.field : STANDING.control;
  const isButton = (above: Item): boolean =>
    !isField(above) && above.ariaRole !== "combobox" && isControl(kindOfItem(above)) && isSmall(above);
  const isPart = item.tag === "label" || item.tag === "option" || ancestorsOf(item).slice(0, 3).some(isButton);
  return (isPart ? STANDING.part : 0) + STANDING.perDoubling * Math.log2(1 + item.lastKey - item.key);
}
