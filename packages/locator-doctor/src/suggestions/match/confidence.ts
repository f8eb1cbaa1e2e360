import { classesOf, type Item } from "@pomkit/page-reader";
import { isControl } from "../../meaning/kinds";
import { ALIKE, LEAD } from "../../meaning/weights";
import { shapeOf, type ElementRecord } from "../../memory/portrait";
import { boxFit } from "./by-record";
import { DOUBTS, SUSPICIONS, type Claim, type Rule } from "./doubts";
import { listOf } from "./lists";
import { keepsId, lostWhatSetItApart, resemblance } from "./resemblance";
import {
  areNested,
  heldBy,
  isInScope,
  isShown,
  kindOfItem,
  ownerOf,
  type Candidate,
  type Lost,
  type Scene,
} from "./scene";
import { markOf } from "./signs";

/** The most that it keeps of its neighbours, its group or its place. */
const surroundingsOf = ({ like: { near = 0, around = 0, place = 0 } }: Claim): number => Math.max(near, around, place);

/** It had words, and those that it has now are others. */
const saysOtherwise = ({ like: { said = 1 }, item }: Claim): boolean =>
  said < ALIKE.partly && item.fullName + item.text !== "";

/** Each is enough to be confident, where there is no doubt. */
export const GROUNDS = {
  keepsItsId: ({ record, item, like }) => keepsId(record, item) && like.overall >= ALIKE.half,

  /** `.run-button` is now `.editor-run-button`, or `h4#tag` is an `h3`. */
  keepsItsMark: (claim) => {
    const { hasTheMark, like, holds } = claim;
    if (!hasTheMark || like.overall < ALIKE.partly) return false;
    if (saysOtherwise(claim)) return !isControl(claim.record) && (holds === 1 || boxFit(like) >= ALIKE.half);
    return surroundingsOf(claim) >= ALIKE.partly || (like.said ?? 0) >= ALIKE.wholly || like.overall >= ALIKE.fairly;
  },

  /** Its field name, its link or its picture. */
  keepsItsHook: (claim) => {
    const { hook = 0, kind = 0, overall } = claim.like;
    const isBorneOut = saysOtherwise(claim)
      ? surroundingsOf(claim) >= ALIKE.highly && hook === 1
      : surroundingsOf(claim) >= ALIKE.partly;
    return hook >= ALIKE.highly && kind > ALIKE.half && overall >= ALIKE.half && isBorneOut;
  },

  /** It has a class that the remembered one had, that its neighbours had not, and that nothing else has now. */
  keepsItsOwnClass: (claim) => {
    const { scene, record, item, like, lead } = claim;
    const had = record.attributes?.class?.split(" ") ?? [];
    const isItsOwn = (name: string): boolean =>
      had.includes(name) &&
      !record.beside?.some((other) => other.includes(name)) &&
      !scene.lexicon.shown.some((other) => other !== item && other.attributes.class?.split(" ").includes(name));
    const isRelabelled = saysOtherwise(claim) && record.text !== undefined;
    return (
      (like.kind ?? 0) > ALIKE.half &&
      like.overall >= ALIKE.half &&
      lead >= LEAD.wide &&
      !isRelabelled &&
      classesOf(item).some(isItsOwn)
    );
  },

  keepsItsName: (claim) => {
    const { like, lead, scene } = claim;
    const isAlone =
      lead >= LEAD.wide && (scene.parents !== undefined || (like.hook ?? like.classes ?? 0) >= ALIKE.fairly);
    return (
      (like.said ?? 0) >= ALIKE.wholly &&
      like.overall >= ALIKE.half &&
      (surroundingsOf(claim) >= ALIKE.partly || isAlone)
    );
  },

  /** "Copy" is now "Copy link (Ctrl-C)". */
  keepsMostOfItsName: (claim) => {
    const { like, lead } = claim;
    const { said = 0, words = 0, kind = 0, overall } = like;
    const isMostly = said >= ALIKE.fairly || (said >= ALIKE.partly && words >= ALIKE.strongly);
    return (
      isMostly &&
      kind > ALIKE.half &&
      overall >= ALIKE.half &&
      lead >= LEAD.wide &&
      surroundingsOf(claim) >= ALIKE.fairly
    );
  },

  holdsItsChildren: ({ holds, like, lead }) =>
    holds === 1 && like.overall >= ALIKE.partly && (lead >= LEAD.wide || (like.said ?? 0) >= ALIKE.highly),

  /** Without a name, its markup and its place have to speak for it. */
  keepsItsLooks: (claim) => {
    const { scene, record, item, like, lead } = claim;
    if (saysOtherwise(claim) || like.overall < ALIKE.half || lostWhatSetItApart(scene.lexicon, record, item))
      return false;
    const { words = 0, near = 1, around = 1, place = 0, overall } = like;
    const isInItsPlace = record.path === item.path && like.kind === 1 && Math.min(near, around, place) >= ALIKE.highly;
    const isAlike =
      words >= ALIKE.strongly || overall >= ALIKE.strongly || (boxFit(like) >= ALIKE.highly && words >= ALIKE.half);
    return (
      isInItsPlace || (like.said === undefined && isAlike && lead >= LEAD.wide && surroundingsOf(claim) >= ALIKE.partly)
    );
  },
} satisfies Record<string, Rule>;

function claimOf(scene: Scene, { wanted }: Lost, record: ElementRecord, item: Item, free: Candidate[]): Claim {
  const list = wanted.many || wanted.index !== undefined ? listOf(scene, item) : [];
  const isInItsList = wanted.many || (list.length > 1 && list.at(wanted.index ?? 0) === item);
  const isRepeat = (other: Item): boolean =>
    shapeOf(other) === shapeOf(item) &&
    isInScope(scene, other) &&
    (isInItsList || ownerOf(scene, other) !== ownerOf(scene, item));
  // A control's wrapper and its icon cannot stand in for it.
  const isItsPart = (other: Item): boolean =>
    areNested(other, item) && isControl(record) && isControl(kindOfItem(item)) && !isControl(kindOfItem(other));
  const rivals = free.filter(({ item: other }) => other !== item && !isRepeat(other) && !isItsPart(other));
  const score = free.find((each) => each.item === item)?.score ?? 0;
  const leads = rivals.map((other) => score - other.score + (areNested(other.item, item) ? LEAD.slight : 0));
  const mark = markOf(scene.lexicon, item, wanted);
  const sharesIt = ({ item: other }: Candidate): boolean =>
    isShown(other) && markOf(scene.lexicon, other, wanted) >= mark;
  return {
    scene,
    wanted,
    record,
    item,
    like: resemblance(scene.lexicon, record, item),
    holds: heldBy(scene, item),
    lead: Math.min(1, ...leads),
    hasTheMark: mark >= ALIKE.strongly && !rivals.some(sharesIt),
    isInItsList,
  };
}

/** The rules that apply to an element, by name. */
export interface Evidence {
  grounds: string[];
  doubts: string[];
}

/** @param free The candidates that no other path stands for. */
export function evidenceFor(scene: Scene, lost: Lost, item: Item, free: Candidate[]): Evidence {
  if (!lost.record) return { grounds: [], doubts: [] };
  const claim = claimOf(scene, lost, lost.record, item, free);
  const met = (rules: Record<string, Rule>): string[] => Object.keys(rules).filter((name) => rules[name]?.(claim));
  return { grounds: met(GROUNDS), doubts: [...met(DOUBTS), ...(keepsId(lost.record, item) ? [] : met(SUSPICIONS))] };
}

/** Whether an element is the remembered one: there is a ground for it, and no doubt. */
export const isConfident = ({ grounds, doubts }: Evidence): boolean => grounds.length > 0 && doubts.length === 0;
