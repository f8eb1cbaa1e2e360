import { descendantsOf, type Item } from "@pomkit/page-reader";
import { portraitOf, signatureOf, type ElementRecord } from "../../memory/portrait";
import { signsFor, standing, type Signs } from "./by-link";
import { isKnown, isSwap, kindFit } from "../../meaning/kinds";
import { digestOf, isStranger, keepsId, resemblance, wordsKept, type Resemblance } from "./resemblance";
import { heldBy, isClickable, isInAnotherRow, isInScope, isShown, kindOfItem, poolOf } from "./scene";
import type { Candidate, Scene } from "./scene";
import type { Wanted } from "../../meaning/wanted";
import { wordsOf } from "../../meaning/words";

/** Whether there is a reason to take an element for the remembered one, beyond being of its sort and near its place. */
function isLike(
  { lexicon }: Scene,
  record: ElementRecord,
  item: Item,
  like: Resemblance,
  { name, path, holds }: Signs,
): boolean {
  const { said, hook = 0, words = 0, kind = 0, near, around, place = 0, size = 0 } = like;
  if (holds > 0.5 || hook >= 0.7) return true;
  // A heading's words in a menu or a breadcrumb are not the heading.
  const isEcho = (inner: Item): boolean => inner.ariaRole !== "" && inner.text === item.text;
  if (kind < 0.55 && record.role !== undefined && (place < 0.4 || descendantsOf(item).some(isEcho))) return false;
  if ((said ?? 0) >= 0.6) return true;
  const isSurrounded = Math.min(near ?? 1, around ?? 1) >= 0.7 && place >= 0.5;
  // With other words on it, the classes that it shares with all its like say little.
  if (said !== undefined && (item.fullName !== "" || item.text !== "")) {
    const isPartly = said >= 0.4 && Math.max(near ?? 0, around ?? 0, place) >= 0.6;
    return kind >= 0.55 && (isSurrounded || isPartly || name >= 0.8 || path > 0.9);
  }
  // In a row of icons, every one has the lost one's classes and about its place.
  const shared = new Set(record.beside?.flatMap(wordsOf));
  const own = wordsOf(signatureOf(record)).filter((word) => !shared.has(word));
  const keepsNone =
    shared.size > 0 && own.length > 0 && lexicon.cover(own, new Set(wordsOf(signatureOf(portraitOf(item))))) === 0;
  if (keepsNone && record.tag === item.tag && record.path !== item.path && path <= 0.9) return false;
  if (Math.max(words, name) >= 0.6 || path > 0.9) return true;
  return (kind >= 0.3 && place * size >= 0.6) || (kind >= 0.55 && isSurrounded);
}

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
    const { overall, said = 0, hook = 0, kind = 0 } = like;
    const isOutside = !isInScope(scene, item);
    const isOfSort =
      isKnown(record) && (kind >= 0.75 || isSwap(record, kindOfItem(item))) && isShown(item) && !isOutside;
    if (overall < 0.2 && !isParent && !among && !isOfSort) return [];
    const signs = signsOf(item);
    const { name, path, holds } = signs;
    const hasMoved = (Math.max(said, hook) >= 0.8 || holds > 0.5) && !isInAnotherRow(scene, item);
    const isCredible = isOutside ? hasMoved : isLike(scene, record, item, like, signs);
    const isOther = !keepsId(record, item) && holds < 1 && isStranger(lexicon, record, item);
    const penalty = (isOutside ? 0.2 : 0) + (isShown(item) || record.hidden ? 0 : 0.2) + (isOther ? 0.1 : 0);
    const score = overall + 0.2 * name + 0.08 * path + 0.3 * holds + 0.2 * standing(item) - penalty;
    return [{ item, score, isOfSort, hasEvidence: isCredible && !isOther && kind >= -0.5 && score >= 0.42 }];
  });
}
