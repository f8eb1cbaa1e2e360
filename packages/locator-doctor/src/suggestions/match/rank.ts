import type { Item } from "@pomkit/page-reader";
import { shapeOf, type ElementRecord } from "../../memory/portrait";
import { ableTo, canTake } from "./actions";
import { rankByLink } from "./by-link";
import { markOf, signsFor } from "./signs";
import { rankByRecord } from "./by-record";
import { isControl } from "../../meaning/kinds";
import { overallOf, resemblance, wasNeighbour, wordsKept } from "./resemblance";
import {
  areNested,
  isInScope,
  isShown,
  kindOfItem,
  ownerOf,
  scopeIn,
  type Candidate,
  type Lost,
  type Scene,
} from "./scene";
import { ANYTHING, type Wanted } from "../../meaning/wanted";
import { likeness } from "../../meaning/words";
import { ALIKE, BY_LINK, LEAD, LINK_SCORE } from "../../meaning/weights";

/** With more of a sort than this, being the one that no other path claims says nothing. */
const FEW = 12;

/** The elements that may be the lost one, the likeliest first. */
export function rank(scene: Scene, { wanted, record }: Lost): Candidate[] {
  const all = record ? rankByRecord(scene, wanted, record) : rankByLink(scene, wanted);
  return ableTo(wanted.action, all).sort((a, b) => b.score - a.score || a.item.key - b.item.key);
}

/** The candidates that can decide the matter, and so are worth asking the other paths about. */
export function shortlist(ranked: Candidate[]): Candidate[] {
  const weak = ranked.filter(({ hasEvidence, isOfSort }) => !hasEvidence && isOfSort);
  return [...ranked.filter(({ hasEvidence }) => hasEvidence).slice(0, 2 * FEW), ...weak.slice(0, FEW + 1)];
}

/** The matches of an ambiguous link, the likeliest first. Where nothing tells them apart, they keep their order. */
export function rankMatches(scene: Scene, { wanted, record }: Lost, matches: Item[]): Candidate[] {
  const some = matches.filter((item) => canTake(wanted.action, item) || !isShown(item)).slice(0, 200);
  const signsOf = signsFor(scene, wanted);
  const bySigns = (item: Item): Candidate => {
    const { name, path, holds } = signsOf(item);
    const score = Number(name >= 1) + Number(path >= ALIKE.wholly) + holds + Number(isControl(kindOfItem(item)));
    return { item, score: isShown(item) ? score : -1, hasEvidence: true };
  };
  return (record ? rankByRecord(scene, wanted, record, some) : some.map(bySigns)).sort((a, b) => b.score - a.score);
}

/** The first few candidates that are another's, up to the first that is not. */
function leading(candidates: Candidate[], isTaken: (item: Item) => boolean): Set<Item> {
  const taken = new Set<Item>();
  for (const { item } of candidates.filter(({ hasEvidence }) => hasEvidence).slice(0, 6)) {
    if (!isTaken(item)) break;
    taken.add(item);
  }
  return taken;
}

/**
 * The candidates that are better explained by the records of other links, lost or not. Each element goes to one link,
 * and a link takes only the element that it resembles most.
 */
export function takenByOthers(
  scene: Scene,
  own: ElementRecord,
  candidates: Candidate[],
  others: ElementRecord[],
): Set<Item> {
  const { lexicon } = scene;
  const rivals = others.filter(({ path }) => path !== own.path);
  return leading(candidates, (item) => {
    const ours = resemblance(lexicon, own, item).overall;
    const closer = rivals
      .filter(({ tag, role }) => tag === item.tag || role === item.ariaRole)
      .map((record) => ({ record, kept: wordsKept(lexicon, record, item) + Number(record.path === item.path) }))
      .sort((a, b) => b.kept - a.kept)
      .slice(0, 6)
      .map(({ record }) => ({ record, overall: resemblance(lexicon, record, item).overall }))
      .filter(({ overall }) => overall > ours + LEAD.slight)
      .sort((a, b) => b.overall - a.overall);
    return closer.slice(0, 3).some(({ record }) => rank({ lexicon }, { wanted: ANYTHING, record })[0]?.item === item);
  });
}

/** Whether the nearest remembered element that lay around this one has nothing like it on the page now. */
export function hasLostItsHome({ lexicon }: Scene, own: ElementRecord, others: ElementRecord[]): boolean {
  const [home] = others
    .filter(({ path }) => own.path.startsWith(`${path}/`))
    .sort((a, b) => b.path.length - a.path.length);
  return (
    home !== undefined &&
    !rank({ lexicon }, { wanted: ANYTHING, record: home }).some(
      ({ hasEvidence, score }) => hasEvidence && score >= ALIKE.fairly,
    )
  );
}

/** Without a memory, the candidates that the words of a sibling link fit much better. */
export function takenBySiblings(scene: Scene, own: Wanted, candidates: Candidate[], siblings: Wanted[]): Set<Item> {
  const around = { lexicon: scene.lexicon, parents: scene.parents };
  const fitOf = (wanted: Wanted): ((item: Item) => number) => {
    const signsOf = signsFor(around, wanted);
    return (item) => {
      const { name, path } = signsOf(item);
      return BY_LINK.name * name + BY_LINK.path * path;
    };
  };
  const ours = fitOf(own);
  const rivals = siblings
    .filter(({ many, content }) => !many && content === "")
    .map((wanted) => ({ wanted, fit: fitOf(wanted) }));
  const isParent = (scene.holders?.length ?? 0) > 0;
  return leading(candidates, (item) =>
    rivals.some(
      ({ wanted, fit }) =>
        !isParent &&
        ours(item) < LINK_SCORE.named &&
        fit(item) > Math.max(ours(item) + LINK_SCORE.apart, LINK_SCORE.named) &&
        rank(around, { wanted })[0]?.item === item,
    ),
  );
}

/** A translated button has nothing of its old name, but may be the only one that no other path stands for. */
function byElimination(
  scene: Scene,
  { wanted, record }: Lost,
  candidates: Candidate[],
  taken: ReadonlySet<Item>,
): Item[] {
  const ofSort = candidates.filter(({ isOfSort }) => isOfSort).map(({ item }) => item);
  const all = ofSort.filter((item) => ownerOf(scene, item) === (ofSort[0] && ownerOf(scene, ofSort[0])));
  const [only, another] = all.filter((item) => !taken.has(item));
  if (!only || another || all.length > FEW || scene.unfiltered || (scene.holders?.length ?? 0) > 0) return [];
  // Ids and classes are not translated, so one that is gone from among its like has gone with its element.
  if (wanted.text === "" && all.length > 1) return [];
  if (record && wasNeighbour(scene.lexicon, record, only)) return [];
  // The words are still there, on something that is no longer a link or a button.
  const remains = scopeIn(scene).some((item) => isShown(item) && likeness(wanted.text, item.text) > ALIKE.wholly);
  return remains ? [] : [only];
}

/**
 * The elements to suggest, the best first. There are none where several unrelated ones fit about as badly.
 *
 * @param taken The elements that other paths stand for.
 */
export function choose(scene: Scene, lost: Lost, candidates: Candidate[], taken: ReadonlySet<Item>): Item[] {
  const { wanted, record } = lost;
  const free = candidates.filter(({ item }) => !taken.has(item));
  const likely = free.filter(({ hasEvidence }) => hasEvidence);
  const [first] = likely;
  if (!first) return byElimination(scene, lost, candidates, taken);
  // A wrapper has its content's text and children too, and is no second answer.
  const apart = likely.filter(({ item }, at) => !likely.slice(0, at).some((better) => areNested(better.item, item)));
  const isRepeat = (item: Item): boolean =>
    shapeOf(item) === shapeOf(first.item) && (wanted.many || ownerOf(scene, item) !== ownerOf(scene, first.item));
  const rest = apart.filter(({ item }) => item !== first.item && !(isRepeat(item) && isInScope(scene, item)));
  const tied = [first, ...rest.filter(({ score }) => score > first.score - (record ? LEAD.none : LINK_SCORE.tie))];
  if (tied.length > 1 && wanted.index !== undefined && !record) {
    const list = tied.filter(({ item }) => shapeOf(item) === shapeOf(first.item));
    const picked = (list.length > 1 ? list : tied).toSorted((a, b) => a.item.key - b.item.key).at(wanted.index);
    return picked ? [picked.item] : [];
  }
  // What it shares with an element of another path does not single it out.
  const isCommon = candidates.some(
    ({ item, score }) => taken.has(item) && !areNested(item, first.item) && Math.abs(score - first.score) < LEAD.slight,
  );
  if (!record && isCommon && wanted.identifiers.length > 0 && first.score < LINK_SCORE.strong) return [];
  // Of several with the link's words, one may have its very id or class under a new name.
  const markOn = (item: Item): number => markOf(scene.lexicon, item, wanted);
  const standsOut =
    tied.slice(1).every(({ item }) => markOn(item) < markOn(first.item)) && markOn(first.item) >= ALIKE.strongly;
  if (tied.length > 1 && !record && !standsOut && (wanted.text === "" || first.score < LINK_SCORE.strong)) return [];
  return [first, ...rest.filter(({ score }) => score >= ALIKE.highly * first.score)].map(({ item }) => item);
}

/** Whether an element in view is much more like the record than any of some hidden ones, which have no place or size. */
export function isOutdone(scene: Scene, lost: Lost, hidden: Item[]): boolean {
  const { record } = lost;
  const first = rank(scene, lost).find(({ item, hasEvidence }) => hasEvidence && isShown(item))?.item;
  if (!record || !first || hidden.some((item) => item === first || areNested(item, first))) return false;
  const likenessOf = (item: Item): number =>
    overallOf({ ...resemblance(scene.lexicon, record, item), place: undefined, size: undefined });
  return hidden.slice(0, FEW).every((item) => likenessOf(first) > likenessOf(item) + LEAD.wide);
}
