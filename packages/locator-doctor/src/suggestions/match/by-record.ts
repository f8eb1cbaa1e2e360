import { ancestorsOf, descendantsOf, type Item } from "@pomkit/page-reader";
import { isControl, isKnown, isSwap, kindFit } from "../../meaning/kinds";
import type { Wanted } from "../../meaning/wanted";
import { ALIKE, BY_RECORD, FIT, weigh } from "../../meaning/weights";
import type { ElementRecord } from "../../memory/portrait";
import { onlyOfItsSort } from "./only";
import {
  digestOf,
  isInRecordedRow,
  keepsId,
  lostWhatSetItApart,
  resemblance,
  wasItsWrapper,
  wasNeighbour,
  wordsKept,
  type Resemblance,
} from "./resemblance";
import {
  heldBy,
  isClickable,
  isInAnotherRow,
  isInScope,
  isShown,
  isSmall,
  isWholePage,
  kindOfItem,
  poolOf,
} from "./scene";
import type { Candidate, Scene } from "./scene";
import { signsFor, standing, type Signs } from "./signs";

/** In pixels: how far from the remembered place an element of its tag, or of any, is still worth a look. */
const REACH = { sameTag: 400, anyTag: 60 };

/** How nearly an element covers the remembered one's box. */
export const boxFit = ({ place = 0, size = 0 }: Resemblance): number => place * size;

/** Whether an element's middle is within the remembered box, as the next icon's in a row is not. */
function isOnItsSpot({ box: [x, y, width, height] }: ElementRecord, { box }: Item): boolean {
  const [across, down] = [box[0] + box[2] / 2 - x, box[1] + box[3] / 2 - y];
  return across >= 0 && across <= width && down >= 0 && down <= height;
}

/** Whether there is a reason to take an element for the remembered one, beyond being of its sort and near its place. */
function isLike({ lexicon }: Scene, record: ElementRecord, item: Item, like: Resemblance, signs: Signs): boolean {
  const { said, hook = 0, words = 0, kind = 0, near, around, place = 0 } = like;
  const { name, mark, path, holds } = signs;
  if (holds > ALIKE.half || hook >= ALIKE.strongly || mark >= ALIKE.highly) return true;
  if (holds > 0 && boxFit(like) >= ALIKE.half) return true;
  const hasItsNeighbours = Math.min(near ?? 1, around ?? 1) >= ALIKE.strongly;
  const isOfSort = kind > ALIKE.half;
  // A heading's words in a menu or a breadcrumb are not the heading.
  const isEcho = (inner: Item): boolean => inner.ariaRole !== "" && inner.text !== "" && inner.text === item.text;
  const isElsewhere = place < ALIKE.partly && !(hasItsNeighbours && near !== undefined);
  if (!isOfSort && record.role !== undefined && (isElsewhere || descendantsOf(item).some(isEcho))) return false;
  if ((said ?? 0) >= ALIKE.fairly) return true;
  const isSurrounded = hasItsNeighbours && place >= ALIKE.half;
  const fillsItsBox = boxFit(like) >= ALIKE.highly;
  // With other words on it, the classes that it shares with all its like say little.
  if (said !== undefined && (item.fullName !== "" || item.text !== "")) {
    const isPartly = said >= ALIKE.partly && Math.max(near ?? 0, around ?? 0, place) >= ALIKE.fairly;
    const isInPlace =
      fillsItsBox &&
      Math.max(near ?? 0, around ?? 0, like.classes ?? 0) >= (said >= ALIKE.faintly ? 0 : ALIKE.strongly);
    return isOfSort && (isSurrounded || isPartly || isInPlace || name >= ALIKE.highly || path > ALIKE.wholly);
  }
  // In a row of icons, every one has the lost one's classes and about its place.
  const isInPlace = record.path === item.path || (isOnItsSpot(record, item) && boxFit(like) >= ALIKE.half);
  if (record.tag === item.tag && !isInPlace && path <= ALIKE.wholly && lostWhatSetItApart(lexicon, record, item))
    return false;
  // A wrapper has the words of the picture inside it.
  if (
    (words >= ALIKE.fairly && (isOfSort || item.children.length === 0)) ||
    name >= ALIKE.fairly ||
    path > ALIKE.wholly
  )
    return true;
  return (
    (kind >= ALIKE.faintly && boxFit(like) >= ALIKE.fairly) || (isOfSort && (isSurrounded || place >= ALIKE.wholly))
  );
}

/** Whether an element has nothing of the remembered one's surroundings, when what that lay in is gone. */
function isAstray(
  { hasLostItsHome }: Scene,
  wanted: Wanted,
  { near = 0, around = 0, hook = 0, place = 0 }: Resemblance,
  signs: Signs,
): boolean {
  const isHomeGone = hasLostItsHome === true || (wanted.above.length > 0 && signs.above < ALIKE.hardly);
  return isHomeGone && Math.max(near, around) < ALIKE.half && Math.max(hook, place) < ALIKE.strongly;
}

/** Whether an element only wraps the control that has taken over the remembered control's name. */
function handedItsJobDown({ lexicon }: Scene, wanted: Wanted, record: ElementRecord, item: Item): boolean {
  const sort = [record, wanted.kind].find(isControl);
  if (!sort || isControl(kindOfItem(item))) return false;
  const isHeir = (inner: Item): boolean =>
    isShown(inner) &&
    kindFit(sort, kindOfItem(inner)) >= FIT.related &&
    (resemblance(lexicon, record, inner).said ?? 0) >= ALIKE.strongly;
  return lexicon.items
    .slice(item.key + 1, item.lastKey + 1)
    .slice(0, 20)
    .some(isHeir);
}

/** Of a large scope, the elements that are nearest to the remembered one's place. */
function nearestTo(record: ElementRecord, inside: readonly Item[]): Item[] {
  const [x, y, width, height] = record.box;
  const distanceOf = ({ path, box }: Item): number =>
    path === record.path ? 0 : Math.abs(x - box[0]) + Math.abs(y - box[1]);
  const misfitOf = (item: Item): number =>
    distanceOf(item) + (Math.abs(width - item.box[2]) + Math.abs(height - item.box[3])) / 2;
  const namesakes = inside.filter(({ tag }) => tag === record.tag);
  const near = namesakes.length > 100 ? namesakes.filter((item) => distanceOf(item) < REACH.sameTag) : namesakes;
  const inPlace = inside.filter(
    (item) => distanceOf(item) < REACH.anyTag && kindFit(record, kindOfItem(item), isClickable(item)) >= FIT.unknown,
  );
  const first = (items: Item[], count: number): Item[] =>
    items.sort((a, b) => misfitOf(a) - misfitOf(b)).slice(0, count);
  return [...first(near, 20), ...first(inPlace, 8)];
}

/** The elements that a link may have meant, going by the record of its element and by its own words. */
export function rankByRecord(scene: Scene, wanted: Wanted, record: ElementRecord, among?: Item[]): Candidate[] {
  const { lexicon } = scene;
  const signsOf = signsFor(scene, wanted);
  const only = among ? undefined : onlyOfItsSort(scene, { wanted, record });
  const words = [...digestOf(lexicon, record).words, ...wanted.pathWords];
  const pool =
    among ?? poolOf(scene, words, wanted, (inside) => [...(only ? [only] : []), ...nearestTo(record, inside)]);
  const isParent = (scene.holders?.length ?? 0) > 0;
  return pool.flatMap((item): Candidate[] => {
    // Most of a pool is of another sort, and shares no word.
    const fit = among || heldBy(scene, item) > 0 ? FIT.same : kindFit(record, kindOfItem(item), isClickable(item));
    if (fit === FIT.unable || (fit < 0 && wordsKept(lexicon, record, item) < ALIKE.faintly)) return [];
    const like = resemblance(lexicon, record, item);
    const { overall, said = 0, hook = 0, kind = 0, size = 0 } = like;
    const outside = !isInScope(scene, item);
    const isOfSort =
      isKnown(record) &&
      (fit >= FIT.native || isSwap(record, kindOfItem(item))) &&
      kind > ALIKE.half &&
      isShown(item) &&
      !outside;
    if (overall < ALIKE.hardly && !isParent && !among && !isOfSort) return [];

    const read = signsOf(item);
    // A wrapper holds the links below too, so the further it is from the remembered size, the less that shows.
    const hasSwollen =
      size < ALIKE.half && item.box[2] * item.box[3] > record.box[2] * record.box[3] && record.box[3] > 0;
    const isTooWide = hasSwollen && isWholePage(scene, item) && Math.max(hook, read.mark) < ALIKE.highly;
    const signs = isTooWide ? { ...read, holds: 0 } : read;
    if (!among && isAstray(scene, wanted, like, signs)) return [];
    const { holds } = signs;
    const hasMoved = (Math.max(said, hook) >= ALIKE.highly || holds > ALIKE.half) && !isInAnotherRow(scene, item);
    const isCredible = outside ? hasMoved : item === only || isLike(scene, record, item, like, signs);
    const stranger =
      !keepsId(record, item) && ((holds < 1 && wasNeighbour(lexicon, record, item)) || wasItsWrapper(record, item));
    // The link went by an icon's class, and it is the icon or its button that it meant.
    const isPart =
      !isControl(record) &&
      isSmall(item) &&
      ancestorsOf(item)
        .slice(0, 3)
        .some((above) => isControl(kindOfItem(above)));
    const score =
      overall +
      weigh(BY_RECORD, {
        ...signs,
        holds: hasSwollen ? (holds * (1 + size)) / 2 : holds,
        box: boxFit(like),
        only: item === only,
        row: isInRecordedRow(record, item),
        standing: isPart ? 0 : standing(item),
        outside,
        hidden: !isShown(item) && !record.hidden,
        stranger,
      });
    const isRuledOut = stranger || isTooWide || kind < FIT.poor || handedItsJobDown(scene, wanted, record, item);
    return [
      {
        item,
        score,
        isOfSort,
        hasEvidence:
          isCredible && !isRuledOut && (item === only || score >= (holds > ALIKE.half ? ALIKE.faintly : ALIKE.partly)),
      },
    ];
  });
}
