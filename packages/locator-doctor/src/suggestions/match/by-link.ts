import { ancestorsOf, isField, isInside, type Item } from "@pomkit/page-reader";
import { shapeOf } from "../../memory/portrait";
import { isControl, isKnown, isSwap, kindFit } from "../../meaning/kinds";
import type { Lexicon } from "./lexicon";
import { best, heldBy, isClickable, isInAnotherRow, isInScope, isShown, kindOfItem, poolOf } from "./scene";
import type { Candidate, Scene } from "./scene";
import { isNameless, type Wanted } from "../../meaning/wanted";
import { areOpposed, likeness, wordsOf } from "../../meaning/words";

/** How an element answers to what a link says. Each is about 1 at best. */
export interface Signs {
  /** It has the link's name, text or identifiers. */
  name: number;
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

/** An element with no more descendants than this is one thing, and its icon's class is its own. */
const SMALL = 4;

const within = ({ items }: Lexicon, { key, lastKey }: Item): readonly Item[] => items.slice(key + 1, lastKey + 1);

const isIcon = ({ tag, text, attributes }: Item): boolean =>
  /^(i|svg|use|img)$/.test(tag) || (text === "" && /icon/i.test(`${tag} ${attributes.class ?? ""}`));

function marksInside(lexicon: Lexicon, item: Item): string[] {
  const icons = item.lastKey - item.key > SMALL ? [] : within(lexicon, item).filter(isIcon);
  return icons.flatMap((each) => lexicon.traitsOf(each).marks);
}

function keptOf(lexicon: Lexicon, { attributes }: Item, asked: Wanted["attributes"]): number {
  const has = ({ name, value }: Wanted["attributes"][number]): boolean =>
    name === "class" ? ` ${attributes.class ?? ""} `.includes(` ${value} `) : attributes[name] === value;
  return best(
    asked.filter(has).map(({ value }) => Math.max(0.3, ...lexicon.wordsIn(value).map((word) => lexicon.rarity(word)))),
  );
}

function kindSign(scene: Scene, wanted: Wanted, item: Item): number {
  const fit = kindFit(wanted.kind, kindOfItem(item), isClickable(item));
  if (!wanted.isLabelled || fit !== 0) return fit;
  if (scene.isParent) return item.label === "" ? 0 : 0.7;
  if (isField(item)) return 1;
  return isControl(kindOfItem(item)) || (item.label !== "" && item.lastKey === item.key) ? 0.4 : -0.5;
}

function identifierFit(lexicon: Lexicon, item: Item, identifiers: string[]): number {
  if (identifiers.length === 0) return 0;
  const { marks, ...traits } = lexicon.traitsOf(item);
  // A container's text is its content's, and every wrapper has it too.
  const isLarge = item.lastKey - item.key > SMALL;
  const seen = isLarge ? traits.seen.filter((text) => text !== item.text) : traits.seen;
  const words = isLarge ? new Set([...seen, ...marks].flatMap((text) => lexicon.wordsIn(text))) : traits.words;
  const inner = marksInside(lexicon, item);
  const wanted = new Set(identifiers.flatMap((each) => lexicon.wordsIn(each)));
  if (areOpposed([...wanted], [...words])) return 0;
  const all = new Set([...words, item.tag, ...inner.flatMap((each) => lexicon.wordsIn(each))]);
  // An element with many classes has many words by chance, so it counts for more if one name has them all.
  const inOne = [...marks, ...inner, ...seen].map((text) => {
    const own = lexicon.wordsIn(text);
    return lexicon.cover(wanted, new Set(own)) * (0.5 + 0.5 * lexicon.cover(own, wanted));
  });
  const isOwn = isControl(kindOfItem(item)) ? 1 : 0.5;
  const spread = isOwn * lexicon.cover(wanted, all) + (1 - isOwn) * lexicon.cover(wanted, words);
  return 0.6 * spread + 0.4 * best(inOne);
}

function textFit(lexicon: Lexicon, item: Item, text: string): number {
  if (text === "") return 0;
  const { seen, marks } = lexicon.traitsOf(item);
  const wanted = lexicon.wordsIn(text);
  const worded = seen.map((found) => {
    // Sharing the word that all its neighbours have, as "Delete draft" does with "Save draft", shows little.
    const telling = wanted.length === 0 ? 1 : lexicon.cover(wanted, new Set(lexicon.wordsIn(found)));
    const like = lexicon.likeness(text, found);
    return like >= 0.7 ? like : (like + Math.min(telling, 2 * like)) / 2;
  });
  const echo = new Set([...marks, ...marksInside(lexicon, item)].flatMap((each) => lexicon.wordsIn(each)));
  return Math.max(best(worded), 0.6 * lexicon.cover(wanted, echo) ** 2);
}

/** The card or the row that a caption belongs to: the most that can be taken around it without another's caption. */
function unitOf({ items }: Lexicon, caption: Item): Item {
  const classOf = ({ attributes }: Item): string | undefined => attributes.class?.split(" ", 1)[0];
  const isCousin = (other: Item): boolean =>
    other.tag === caption.tag && classOf(other) === classOf(caption) && other !== caption;
  const cousins = items.filter((other) => isCousin(other) && shapeOf(other) === shapeOf(caption));
  const above = ancestorsOf(caption).slice(0, 6);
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
    const left = wanted.length < 3 ? 0 : 0.9 * (wanted.filter((word) => words.has(word)).length / wanted.length);
    const fit = isWithin(caption) ? 1 : best([left, ...seen.map((text) => likeness(content, text))]);
    if (fit < 0.55 || !isShown(caption) || caption.children.some(isWithin)) continue;
    const unit = unitOf(lexicon, caption);
    for (const item of [caption, ...ancestorsOf(caption)]) {
      const share = isInside(unit, item) ? 0.6 : item.text === unit.text ? 1 : 0.75;
      fits.set(item, Math.max(fits.get(item) ?? 0, fit * share));
    }
  }
  return fits;
}

/** Returns the function that reads the signs of an element. */
export function signsFor(scene: Scene, wanted: Wanted): (item: Item) => Signs {
  const { lexicon, unchanged, unfiltered } = scene;
  const contents = wanted.content === "" ? undefined : contentFits(lexicon, wanted.content);
  const wordsOfAll = (items: readonly Item[], part: "marks" | "seen"): string[] =>
    items.flatMap((each) => lexicon.traitsOf(each)[part]).flatMap((text) => lexicon.wordsIn(text));
  return (item) => {
    const kind = kindSign(scene, wanted, item);
    const text = textFit(lexicon, item, wanted.text);
    const identifier = identifierFit(lexicon, item, wanted.identifiers);
    let name = Math.max(text, identifier) + 0.2 * Math.min(text, identifier);
    // All the rows of a list have its class. Only the filter says which one is meant.
    if (contents) name = (contents.get(item) ?? 0) * (0.7 + 0.4 * (unfiltered?.has(item) ? 1 : name));
    else if (unfiltered?.has(item)) name = 0.3;
    if (unchanged?.has(item) && !isNameless(wanted)) name = Math.max(name, 1);
    const own = [item.tag, item.ariaRole, item.attributes.type ?? ""].flatMap((each) => lexicon.wordsIn(each));
    const inner = marksInside(lexicon, item).flatMap((each) => lexicon.wordsIn(each));
    const words = new Set([...lexicon.traitsOf(item).words, ...own, ...(isControl(kindOfItem(item)) ? inner : [])]);
    const isCalledSo = lexicon
      .traitsOf(item)
      .seen.some((each) => lexicon.wordsIn(each).join() === wanted.pathWords.join());
    const around = wanted.above.length === 0 ? [] : wordsOfAll(ancestorsOf(item).slice(0, 4), "marks");
    return {
      name: Math.min(name, 1.1),
      kept: keptOf(lexicon, item, wanted.attributes),
      path: areOpposed(wanted.pathWords, [...words])
        ? 0
        : lexicon.cover(wanted.pathWords, words) * (isCalledSo ? 1.2 : 1),
      above: lexicon.cover(wanted.above, new Set([...words, ...around])),
      kind,
      holds: heldBy(scene, item),
    };
  };
}

/** Of an element and its wrappers, which have the same text and children, the one that a person would point at. */
export function standing(item: Item): number {
  const kind = kindOfItem(item);
  const isLabel = item.tag === "label" || item.tag === "option";
  const isInControl = ancestorsOf(item)
    .slice(0, 3)
    .some(
      (above) =>
        !isField(above) &&
        above.ariaRole !== "combobox" &&
        isControl(kindOfItem(above)) &&
        above.lastKey - above.key <= SMALL,
    );
  if (isControl(kind)) return isField(item) ? 0.15 : 0.12;
  return (isLabel || isInControl ? -0.15 : 0) - 0.03 * Math.log2(1 + item.lastKey - item.key);
}

function isEnough({ name, path, above, kind, holds }: Signs, wanted: Wanted, scene: Scene, item: Item): boolean {
  const { holders: { length: found } = [], unfound = 0 } = scene;
  const isParent = found > 0;
  const isNamed = item.label !== "";
  if (kind === -1) return false;
  if (kind < 0) return name >= 0.9 && (wanted.identifiers.length > 0 || (wanted.isLabelled === true && isNamed));
  if (wanted.content !== "") return name >= 0.45;
  // Any form has a Send button. An element with nothing of the lost one's name must hold most of what that did.
  const isStranger = name < 0.3 && (wanted.text === "" ? path < 0.5 && !isNameless(wanted) : isNamed);
  if (isParent && isStranger) return holds * found > (found + unfound) / 2;
  // What was a parent is still one, unless its name alone gives it away.
  if (isParent)
    return (
      holds > 0.5 ||
      (name >= 0.8 && (kind > 0 || !isControl(kindOfItem(item)))) ||
      (holds > 0 && name + path + kind >= 0.8)
    );
  if (isNameless(wanted))
    return (path >= 0.6 && wanted.index === undefined) || (kind >= 0.7 && (wanted.above.length === 0 || above >= 0.45));
  const needed = kind > 0 ? 0.42 : isKnown(wanted.kind) ? 0.6 : 0.48;
  return name >= needed || (path >= 0.65 && (kind > 0 || name >= 0.15 || path > 0.95));
}

/** The elements that a link may have meant, going by its own words alone. */
export function rankByLink(scene: Scene, wanted: Wanted): Candidate[] {
  const signsOf = signsFor(scene, wanted);
  const clues = [wanted.text, wanted.content, ...wanted.identifiers].flatMap(wordsOf);
  const isOfSort = (item: Item): boolean => kindSign(scene, wanted, item) > 0;
  const pool = poolOf(scene, [...clues, ...wanted.pathWords, ...wanted.above], (inside) => inside.filter(isOfSort));
  const isParent = (scene.holders?.length ?? 0) > 0;
  const canHold = ({ children, tag }: Item): boolean => !scene.isParent || children.length > 0 || tag === "iframe";
  return pool
    .filter((item) => isShown(item) && (canHold(item) || item.label !== ""))
    .flatMap((item): Candidate[] => {
      const signs = signsOf(item);
      const { name, kept, path, above, kind, holds } = signs;
      const isOutside = !isInScope(scene, item);
      const hasMoved = scene.unchanged?.has(item)
        ? !isParent || holds > 0
        : name >= (kind === 1 ? 0.65 : 0.8) || (holds === 1 && name >= 0.4);
      if (isOutside && (!hasMoved || kind < 0 || isInAnotherRow(scene, item))) return [];
      const hasEvidence = isOutside || isEnough(signs, wanted, scene, item);
      if (!hasEvidence && kind < 0.7) return [];
      const evidence = 2 * name + 0.5 * kept + path + 0.7 * above + 0.8 * kind + 1.5 * holds;
      return [
        {
          item,
          hasEvidence,
          isOfSort: !isOutside && (kind >= 0.9 || isSwap(wanted.kind, kindOfItem(item))),
          score: evidence + standing(item) - (isOutside ? 1.1 : 0),
        },
      ];
    });
}
