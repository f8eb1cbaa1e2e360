import type { Item } from "@pomkit/page-reader";
import { shapeOf, portraitOf, signatureOf, type ElementRecord } from "../../memory/portrait";
import { isControl, isEntry } from "../../meaning/kinds";
import { areNested } from "./rank";
import { isReversed, keepsId, resemblance, wasNeighbour, type Resemblance } from "./resemblance";
import { heldBy, isInScope, isShown, kindOfItem, ownerOf, type Candidate, type Scene } from "./scene";
import type { Wanted } from "../../meaning/wanted";
import { likeness, lostItsLead, wordsOf } from "../../meaning/words";

const numbersIn = (text: string): string[] => text.match(/\d+/g) ?? [];

/**
 * Whether the words that the link looks for are gone, where they may be what the test checks: a total, a message, a
 * row's data. To mend such a link could hide a bug, so a person must decide.
 */
function mayBeTheBug({ text, content, kind }: Wanted, item: Item, isParent: boolean): boolean {
  const { title, alt, placeholder } = item.attributes;
  const shown = [item.fullName, item.label, item.text, title, alt, placeholder].join(" ");
  const words = new Set(wordsOf(shown));
  const isGone = (said: string): boolean => wordsOf(said).some((word) => !words.has(word));
  if (isGone(content) || numbersIn(text).some((number) => !numbersIn(shown).includes(number))) return true;
  const isCaption = isControl(kindOfItem(item)) || (isParent && !isEntry(kind) && !/alert|status/.test(item.ariaRole));
  return !isCaption && isGone(text);
}

/** Whether the link goes by words, and the element's share none with them, as after a translation or a change of job. */
function saysSomethingElse({ text, kind }: Wanted, { fullName, label, text: content, attributes }: Item): boolean {
  const hints = kind.role === undefined || kind.role === "textbox" ? [attributes.title, attributes.placeholder] : [];
  const shown = [fullName || content, label, attributes.alt, ...hints].join(" ");
  const [was, now] = [wordsOf(text), wordsOf(shown)];
  return was.length === 0 ? !shown.includes(text) : !was.some((word) => now.includes(word));
}

/**
 * Whether the element may be a twin that has outlived the remembered one, as the next row's Delete button does. No
 * redesign has touched its markup then, and only the text of its row differs.
 */
function mayBeItsTwin(record: ElementRecord, item: Item, like: Resemblance): boolean {
  const now = portraitOf(item);
  const isUntouched = shapeOf(record) === shapeOf(now) && record.attributes?.class === now.attributes?.class;
  // Nothing on it told it from its neighbour even then.
  if (like.said === undefined && record.beside?.includes(signatureOf(record))) return true;
  if (!isUntouched && !/\/tr\b/.test(record.path)) return false;
  const isContainer = item.children.length > 1 && !isControl(kindOfItem(item));
  const isRenamed = record.name !== undefined && likeness(record.name, now.name ?? "") < 0.6;
  if (isContainer) return lostItsLead(record.text, now.text) || (isRenamed && (like.near ?? 1) < 0.7);
  return lostItsLead(record.around, now.around);
}

/** How far the element's score is ahead of its nearest rival's. Its own wrappers and content are lesser rivals. */
function leadOf(scene: Scene, wanted: Wanted, item: Item, free: Candidate[]): number {
  const score = free.find((each) => each.item === item)?.score ?? 0;
  const isRepeat = (other: Item): boolean =>
    shapeOf(other) === shapeOf(item) && (wanted.many || ownerOf(scene, other) !== ownerOf(scene, item));
  const rivals = free.filter((other) => other.item !== item && !(isRepeat(other.item) && isInScope(scene, other.item)));
  return Math.min(1, ...rivals.map((other) => score - other.score + (areNested(other.item, item) ? 0.06 : 0)));
}

/**
 * Whether an element is the remembered one beyond reasonable doubt: it keeps its name, a hook or its very place, does
 * the same job in like surroundings, and nothing else comes close.
 *
 * @param free The candidates that no other path stands for.
 */
export function isSure(scene: Scene, wanted: Wanted, record: ElementRecord, item: Item, free: Candidate[]): boolean {
  const like = resemblance(scene.lexicon, record, item);
  const { said, hook = 0, words = 0, kind = 0, near, around, place = 0, overall } = like;
  const [holds, lead] = [heldBy(scene, item), leadOf(scene, wanted, item, free)];
  if (!isShown(item) || kind < 0.3 || lead < 0.1 || mayBeTheBug(wanted, item, holds > 0)) return false;
  if (isReversed(scene.lexicon, record, item) || saysSomethingElse(wanted, item)) return false;
  if (keepsId(record, item)) return overall >= 0.55;
  if (!isInScope(scene, item) || (!wanted.many && mayBeItsTwin(record, item, like))) return false;
  if (holds === 0 && wasNeighbour(scene.lexicon, record, item)) return false;
  // A page often repeats a heading's words in a breadcrumb or on a button.
  const mayBeEcho = record.role !== undefined && (item.children.length > 0 || (near ?? 1) < 0.7);
  if (kind < 0.55 && holds === 0 && (place < 0.6 || mayBeEcho)) return false;

  const surroundings = Math.max(near ?? 0, around ?? 0, place);
  const isInPlace = record.path === item.path && kind === 1 && Math.min(near ?? 1, around ?? 1, place) >= 0.8;
  if (isInPlace && overall >= 0.5) return true;
  if (holds === 1) return overall >= 0.45 && (lead >= 0.2 || (said ?? 0) >= 0.85);
  if (overall < 0.5 || surroundings < 0.4) return false;
  // Without a name, its markup and its place have to speak for it.
  if (said === undefined) return lead >= 0.2 && (words >= 0.75 || hook >= 0.75 || (overall >= 0.72 && kind >= 0.85));
  return said >= 0.9 || (lead >= 0.15 && Math.max(said, hook, words) >= 0.7 && said >= 0.4);
}
