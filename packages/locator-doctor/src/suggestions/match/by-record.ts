import type { Item } from "@pomkit/page-reader";
import { portraitOf, type ElementRecord } from "../../memory/portrait";
import { signsFor, standing } from "./by-link";
import { isKnown, isSwap, kindFit } from "./kinds";
import { splitAttributes, type Lexicon } from "./lexicon";
import {
  best,
  heldBy,
  isClickable,
  isInScope,
  isShown,
  kindOfItem,
  poolOf,
  shapeOf,
  type Candidate,
  type Scene,
} from "./scene";
import type { Wanted } from "./wanted";
import { areOpposed } from "./words";

const WEIGHTS = {
  /** Its name, label or text. */
  said: 3,
  /** Its id, test id, field name, link or picture. */
  hook: 2,
  /** All its words, wherever on it they are now. */
  words: 2,
  classes: 1.2,
  kind: 2,
  near: 1,
  around: 1,
  above: 0.7,
  path: 0.7,
  place: 1,
  size: 1,
};

/** How like its record an element is in each respect, from 0 to 1. A respect that the record lacks is left out. */
export type Resemblance = Partial<Record<keyof typeof WEIGHTS, number>> & { overall: number };

const HOOK = /^(id|name|href|src|data-(test.*|cy|qa))$/;

/** A record's texts, split up once. */
interface Digest {
  said: string[];
  hooks: string[];
  words: Set<string>;
  classes: Set<string>;
  near: Set<string>;
  around: Set<string>;
  above: Set<string>;
}

const digests = new WeakMap<ElementRecord, Digest>();

function digestOf(lexicon: Lexicon, record: ElementRecord): Digest {
  const known = digests.get(record);
  if (known) return known;
  const { name = "", label = "", text = "", near = "", around = "", above = "", inner = "", attributes = {} } = record;
  const { seen, marks } = splitAttributes(attributes);
  const said = [...new Set([name, label, text, ...seen])].filter((each) => /[^\s.…]/.test(each));
  const bag = (...texts: string[]): Set<string> => new Set(texts.flatMap((each) => lexicon.wordsIn(each)));
  const digest = {
    said,
    hooks: Object.entries(attributes).flatMap(([key, value]) => (HOOK.test(key) && value ? value : [])),
    words: bag(...said, ...marks, inner),
    classes: bag(attributes.class ?? ""),
    near: bag(near),
    around: bag(around),
    above: bag(above),
  };
  digests.set(record, digest);
  return digest;
}

/** The share of two lists that they have in common at their ends. */
function sharedEnd(a: string[], b: string[]): number {
  let count = 0;
  while (count < a.length && a.at(-1 - count) === b.at(-1 - count)) count++;
  return count / Math.max(Math.min(a.length, b.length), 1);
}

export function resemblance(lexicon: Lexicon, record: ElementRecord, item: Item): Resemblance {
  const now = portraitOf(item);
  const [was, is] = [digestOf(lexicon, record), digestOf(lexicon, now)];
  const overlap = (part: "classes" | "near" | "around" | "above"): number | undefined =>
    was[part].size === 0 ? undefined : (lexicon.cover(was[part], is[part]) + lexicon.cover(is[part], was[part])) / 2;
  const alike = (part: "said" | "hooks"): number | undefined =>
    was[part].length === 0 ? undefined : best(was[part].flatMap((a) => is[part].map((b) => lexicon.likeness(a, b))));
  const [[x, y, width, height], box] = [record.box, now.box];
  const ratio = (a: number, b: number): number => (Math.min(a, b) + 10) / (Math.max(a, b) + 10);
  const steps = ({ path }: ElementRecord): string[] => path.split("/").slice(-4);
  const shape = (each: ElementRecord): string[] => shapeOf(each).split("/").slice(-6);
  const kind = kindFit(record, kindOfItem(item), isClickable(item));
  const isSameSort = record.tag === now.tag && record.role === now.role;
  const parts: Omit<Resemblance, "overall"> = {
    said: alike("said"),
    hook: alike("hooks"),
    words: was.words.size === 0 ? undefined : lexicon.cover(was.words, is.words),
    classes: overlap("classes"),
    kind: isSameSort ? 1 : kind === 0 ? 0.35 : 0.85 * kind,
    near: overlap("near"),
    around: overlap("around"),
    above: overlap("above"),
    path: (sharedEnd(steps(record), steps(now)) + sharedEnd(shape(record), shape(now))) / 2,
    place: Math.exp(-Math.hypot(x - box[0], (y - box[1]) / (1 + y / 1000)) / 200),
    size: ratio(width, box[2]) * ratio(height, box[3]),
  };
  let [sum, total] = [0, 0];
  for (const [part, weight] of Object.entries(WEIGHTS)) {
    const value = parts[part as keyof typeof WEIGHTS];
    if (value !== undefined) [sum, total] = [sum + weight * value, total + weight];
  }
  return { ...parts, overall: sum / total };
}

/** The share of a record's words that an element has. Unlike its whole resemblance, this is quick. */
export const wordsKept = (lexicon: Lexicon, record: ElementRecord, item: Item): number =>
  lexicon.cover(digestOf(lexicon, record).words, lexicon.traitsOf(item).words);

/** Whether the element says something that stood beside the remembered one, and so has only slid into its place. */
export function wasNeighbour(lexicon: Lexicon, record: ElementRecord, item: Item): boolean {
  const was = digestOf(lexicon, record);
  const own = digestOf(lexicon, portraitOf(item)).said.map((text) => lexicon.wordsIn(text));
  const isBeside = (word: string): boolean => was.near.has(word) || was.around.has(word);
  return own.some((words) => words.some((word) => !was.words.has(word)) && words.every(isBeside));
}

/** Whether the element has the remembered id or test id. */
export function keepsId({ attributes = {} }: ElementRecord, item: Item): boolean {
  const isId = (name: string): boolean => /^(id|data-(test.*|cy|qa))$/.test(name);
  return Object.entries(attributes).some(([name, value]) => isId(name) && item.attributes[name] === value);
}

/** Whether the element says the reverse of what the remembered one did. */
export function isReversed(lexicon: Lexicon, record: ElementRecord, item: Item): boolean {
  const said = (each: ElementRecord): string[] => digestOf(lexicon, each).said.flatMap((text) => lexicon.wordsIn(text));
  return areOpposed(said(record), said(portraitOf(item)));
}

/** Whether the element is known to be another than the remembered one. */
export const isStranger = (lexicon: Lexicon, record: ElementRecord, item: Item): boolean =>
  wasNeighbour(lexicon, record, item) || isReversed(lexicon, record, item);

/** The elements that a link may have meant, going by the record of its element and by its own words. */
export function rankByRecord(scene: Scene, wanted: Wanted, record: ElementRecord, among?: Item[]): Candidate[] {
  const { lexicon } = scene;
  const signsOf = signsFor(scene, wanted);
  const [x, y] = record.box;
  const distanceOf = ({ path, box }: Item): number =>
    path === record.path ? 0 : Math.abs(x - box[0]) + Math.abs(y - box[1]);
  const nearest = (inside: readonly Item[]): Item[] => {
    const namesakes = scene.parents ? inside.filter(({ tag }) => tag === record.tag) : lexicon.withTag(record.tag);
    // On a page of ordinary size, an element of another tag in the same place is worth a look too.
    const all = inside.length > 1000 ? namesakes : inside.filter((item) => item.tag === record.tag || isInPlace(item));
    const near = all.length > 100 ? all.filter((item) => distanceOf(item) < 400) : [...all];
    return near.sort((a, b) => distanceOf(a) - distanceOf(b)).slice(0, 20);
  };
  const isInPlace = (item: Item): boolean =>
    distanceOf(item) < 60 && kindFit(record, kindOfItem(item), isClickable(item)) >= 0;
  const pool = among ?? poolOf(scene, [...digestOf(lexicon, record).words, ...wanted.pathWords], nearest);
  const isParent = (scene.holders?.length ?? 0) > 0;
  return pool.flatMap((item): Candidate[] => {
    // Most of a pool is of another sort, and shares no word.
    const fit = among || heldBy(scene, item) > 0 ? 1 : kindFit(record, kindOfItem(item), isClickable(item));
    if (fit === -1 || (fit < 0 && wordsKept(lexicon, record, item) < 0.3)) return [];
    const like = resemblance(lexicon, record, item);
    const { overall, said = 0, hook = 0, words = 0, near = 0, around = 0, kind = 0, place = 0, size = 0 } = like;
    const isOfSort =
      isKnown(record) && (kind >= 0.75 || isSwap(record, kindOfItem(item))) && isShown(item) && isInScope(scene, item);
    if (overall < 0.2 && !isParent && !among && !isOfSort) return [];
    const { name, path, holds } = signsOf(item);
    const isOutside = !isInScope(scene, item);
    const identity = Math.max(said, hook, words, name);
    const hasSlid = said < 0.9 && hook < 1 && wasNeighbour(lexicon, record, item);
    const hasStayed = kind >= 0.55 && Math.max(near, around, place * size) >= 0.6;
    const isLike = isOutside
      ? Math.max(said, hook, name) >= 0.7 || holds > 0.5
      : identity >= 0.5 || holds > 0.5 || path > 0.9 || hasStayed;
    const score =
      overall +
      (0.2 * name + 0.08 * path + 0.3 * holds + 0.2 * standing(item)) -
      (isOutside ? 0.2 : 0) -
      (isShown(item) || record.hidden ? 0 : 0.2) -
      (hasSlid && !isParent ? 0.1 : 0);
    const isOther = kind < -0.5 || (hasSlid && !isParent && identity < 0.7) || isReversed(lexicon, record, item);
    return [{ item, score, isOfSort, hasEvidence: isLike && !isOther && score >= 0.42 }];
  });
}
