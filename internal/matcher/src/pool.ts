import { ancestorsOf, type Item } from "@pomkit/page-reader";
import { canTake } from "./actions";
import { digestOf } from "./digest";
import type { ElementRecord } from "./element-record";
import { kindFit } from "./kinds";
import { isClickable, isInScope, isShown, kindOfItem, scopeIn } from "./scope";
import type { Search } from "./search";

/** In a scope of more elements than this, only those that have something of the target are scored. */
const MANY = 60;

/** The elements that are nearest to the recorded one in place and size. */
function nearestTo({ path, tag, box: [x, y, width, height] }: ElementRecord, inside: readonly Item[]): Item[] {
  const misfitOf = ({ path: own, box }: Item): number =>
    own === path
      ? 0
      : Math.abs(x - box[0]) + Math.abs(y - box[1]) + (Math.abs(width - box[2]) + Math.abs(height - box[3])) / 2;
  const near = inside.filter((item) => misfitOf(item) < (item.tag === tag ? 1000 : 300));
  near.sort((a, b) => misfitOf(a) - misfitOf(b));
  return [...near.filter((item) => item.tag === tag).slice(0, 12), ...near.slice(0, 10)];
}

/** The elements that are worth scoring. */
export function poolOf(search: Search, holders: readonly ReadonlySet<Item>[]): Item[] {
  const { wordIndex, wanted, record, among, unchanged = [], unfiltered = [] } = search;
  if (among) return among.filter((item) => canTake(wanted.action, item) || !isShown(item)).slice(0, 200);
  const inside = scopeIn(search);
  const having = (words: Iterable<string>, count: number): Item[] => {
    const found = wordIndex.search(words);
    const inScope = search.parents ? found.filter((item) => isInScope(search, item)) : found;
    return [...inScope.slice(0, count), ...inScope.filter(isShown).slice(0, count), ...found.slice(0, count / 3)];
  };
  const own = [wanted.text, wanted.content, ...wanted.identifiers].flatMap((text) => wordIndex.wordsIn(text));
  const worded = [
    having([...own, ...wanted.pathWords], 15),
    record ? having(digestOf(wordIndex, record).words, 15) : [],
  ];
  const isOfKind = (item: Item): boolean =>
    isShown(item) &&
    (wanted.isLabelled
      ? item.label !== ""
      : /^(same|native|related)$/.test(kindFit(record ?? wanted.kind, kindOfItem(item), isClickable(item))));
  const ofKind = (): Item[] => {
    const found: Item[] = [];
    for (const item of inside) if (isOfKind(item) && found.push(item) === 16) break;
    return found;
  };
  const pool = new Set([
    ...(inside.length <= MANY ? inside : [...ofKind(), ...(record ? nearestTo(record, inside) : [])]),
    // The words may be on its icon, its caption or its wrapper.
    ...worded.flatMap((found) =>
      found.flatMap((item, at) =>
        at < 6
          ? [
              item,
              ...ancestorsOf(item).slice(0, 4),
              ...wordIndex.items.slice(item.key + 1, item.lastKey + 1).slice(0, 3),
            ]
          : [item, item.parent ?? item],
      ),
    ),
    // In `.tabs > li`, only the ancestor has words to be found by.
    ...having(wanted.above, 3).flatMap(({ key, lastKey }) => {
      const all = wordIndex.items.slice(key + 1, lastKey + 1);
      return [...all.filter(({ tag }) => tag === wanted.kind.tag).slice(0, 12), ...all.slice(0, 8)];
    }),
    ...[...holders, unchanged, unfiltered].flatMap((set) => [...set].slice(0, MANY / 2)),
  ]);
  const isContent = ({ tag, path }: Item): boolean =>
    !/^(html|head|body|option|optgroup)$/.test(tag) && !path.startsWith("/html/head");
  return [...pool].filter((item) => isContent(item) && canTake(wanted.action, item));
}
