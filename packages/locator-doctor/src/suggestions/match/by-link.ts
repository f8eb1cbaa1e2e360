import type { Item } from "@pomkit/page-reader";
import { isControl, isKnown, isSwap } from "../../meaning/kinds";
import { isNameless, type Wanted } from "../../meaning/wanted";
import { ALIKE, BY_LINK, ENOUGH, FIT, weigh } from "../../meaning/weights";
import { wordsOf } from "../../meaning/words";
import { onlyOfItsSort } from "./only";
import {
  isInAnotherRow,
  isInScope,
  isShown,
  isWholePage,
  kindOfItem,
  poolOf,
  type Candidate,
  type Scene,
} from "./scene";
import { kindSign, signsFor, standing, type Signs } from "./signs";

/** Whether the signs are a reason to suggest an element that is inside the link's parent. */
function isEnough({ name, mark, path, above, kind, holds }: Signs, wanted: Wanted, scene: Scene, item: Item): boolean {
  const { holders: { length: found } = [], unfound = 0 } = scene;
  const isParent = found > 0;
  const isNamed = item.label !== "";
  if (kind === FIT.unable) return false;
  if (kind < 0) {
    const isByMarkup = wanted.identifiers.length > 0;
    return (
      Math.max(name, mark) >= ALIKE.highly &&
      (isByMarkup || (wanted.isLabelled === true && isNamed && name >= ALIKE.wholly))
    );
  }
  if (wanted.content !== "") return name >= ALIKE.partly;
  // Any form has a Send button. An element with nothing of the lost one's name must hold most of what that did.
  const isStranger = name < ALIKE.faintly && (wanted.text === "" ? path < ALIKE.half && !isNameless(wanted) : isNamed);
  if (isParent && isStranger) return holds * found > (found + unfound) / 2;
  // What was a parent is still one, unless its name alone gives it away.
  if (isParent)
    return (
      holds > ALIKE.half ||
      (Math.max(name, mark) >= ALIKE.highly && (kind > 0 || !isControl(kindOfItem(item)))) ||
      (holds > 0 && name + path + kind >= ALIKE.highly)
    );
  if (isNameless(wanted)) {
    if (path >= ALIKE.fairly && wanted.index === undefined) return true;
    if (wanted.above.length === 0) return kind >= FIT.related;
    return kind >= FIT.related ? above >= ALIKE.partly : item.tag === wanted.kind.tag && above >= ALIKE.highly;
  }
  const needed = kind > 0 ? ENOUGH.ofSort : isKnown(wanted.kind) ? ENOUGH.ofAnotherSort : ENOUGH.ofAnySort;
  const isCalledSo = path > ALIKE.fairly && (kind > 0 || name >= ALIKE.hardly || path >= 1);
  return Math.max(name, mark) >= needed || isCalledSo;
}

/** The elements that a link may have meant, going by its own words alone. */
export function rankByLink(scene: Scene, wanted: Wanted): Candidate[] {
  const signsOf = signsFor(scene, wanted);
  const clues = [wanted.text, wanted.content, ...wanted.identifiers].flatMap(wordsOf);
  const isOfSort = (item: Item): boolean => kindSign(scene, wanted, item) > 0;
  const only = onlyOfItsSort(scene, { wanted });
  const pool = poolOf(scene, [...clues, ...wanted.pathWords], wanted, (inside) => [
    ...(only ? [only] : []),
    ...inside.filter(isOfSort),
  ]);
  const isParent = (scene.holders?.length ?? 0) > 0;
  const canHold = ({ children, tag }: Item): boolean => !scene.isParent || children.length > 0 || tag === "iframe";
  return pool
    .filter((item) => isShown(item) && (canHold(item) || item.label !== ""))
    .flatMap((item): Candidate[] => {
      const read = signsOf(item);
      // What holds the whole page holds the links below by chance.
      const isTooWide = isWholePage(scene, item) && Math.max(read.name, read.mark, read.kept) < ALIKE.fairly;
      const signs = isTooWide ? { ...read, holds: 0 } : read;
      const { name, kind, holds } = signs;
      const outside = !isInScope(scene, item);
      const hasMoved = scene.unchanged?.has(item)
        ? !isParent || holds > 0
        : name >= (kind === FIT.same ? ALIKE.strongly : ALIKE.highly) || (holds === 1 && name >= ALIKE.partly);
      if (outside && (!hasMoved || kind < 0 || isInAnotherRow(scene, item))) return [];
      const hasEvidence = outside || item === only || isEnough(signs, wanted, scene, item);
      if (!hasEvidence && kind < FIT.related) return [];
      return [
        {
          item,
          hasEvidence,
          isOfSort: !outside && (kind >= FIT.native || isSwap(wanted.kind, kindOfItem(item))),
          score: weigh(BY_LINK, { ...signs, standing: standing(item), outside }),
        },
      ];
    });
}
