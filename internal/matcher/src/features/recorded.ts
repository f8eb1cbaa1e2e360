// How like the recorded element an element is.
import { ancestorsOf, type Item } from "@pomkit/page-reader";
import { digestOf, type Bag } from "../digest";
import { recordOf, shapeOf, signatureOf, steady, wordsAround, type ElementRecord } from "../element-record";
import { isControl, isPlainKind, kindFit } from "../kinds";
import type { WordIndex } from "../word-index";
import { renaming } from "../renaming";
import { best, isClickable, kindOfItem } from "../scope";
import { lostItsLead, squeeze } from "../words";
import { fitFeatures, type Reader } from "./features";

/** The share of two paths that they have in common at their ends. */
function sharedEnd(one: string, other: string, length: number): number {
  const [a, b] = [one.split("/").slice(-length), other.split("/").slice(-length)];
  let count = 0;
  while (count < a.length && a.at(-1 - count) === b.at(-1 - count)) count++;
  return count / Math.max(Math.min(a.length, b.length), 1);
}

const marksOf = ({ attributes: { id = "", class: classes = "" } = {} }: ElementRecord): string[] =>
  `${id} ${classes}`.split(" ").filter(Boolean);

export function recordedFeatures(wordIndex: WordIndex, record: ElementRecord): Reader {
  const was = digestOf(wordIndex, record);
  const bag = (text: string): Set<string> => new Set(wordIndex.wordsIn(text));
  const overlap = (one: Set<string>, other: Set<string>): number =>
    (wordIndex.cover(one, other) + wordIndex.cover(other, one)) / 2;
  const [own, neighbours] = [bag(signatureOf(record)), (record.beside ?? []).map(bag)];
  /** The words that told it from its neighbours, such as its icon's name. */
  const telling = neighbours.length > 0 ? [...own].filter((word) => !neighbours.some((each) => each.has(word))) : [];
  const ids = Object.entries(record.attributes ?? {}).filter(([name]) => /^(id|data-(test.*|cy|qa))$/.test(name));
  const [marks, above, beside] = [
    marksOf(record),
    record.above?.split(" ") ?? [],
    squeeze(`${record.near ?? ""} ${record.around ?? ""}`),
  ];
  const [x, y, width, height] = record.box;
  const ratio = (a: number, b: number): number => (Math.min(a, b) + 10) / (Math.max(a, b) + 10);

  return (item: Item) => {
    const now = recordOf(item);
    const is = digestOf(wordIndex, now);
    const same = (part: Bag): number => (was[part].size === 0 ? 0 : overlap(was[part], is[part]));
    const alike = (part: "said" | "hooks"): number =>
      best(was[part].flatMap((a) => is[part].map((b) => wordIndex.likeness(a, b))));
    const [said, signature, itsMarks] = [alike("said"), bag(signatureOf(now)), marksOf(now)];
    const asNeighbour = best(neighbours.map((each) => overlap(each, signature)));
    const hasBox = !record.hidden && !now.hidden;
    const isUntouched = shapeOf(record) === shapeOf(item) && record.attributes?.class === now.attributes?.class;
    const isElsewhere = (part: "around" | "section" | "text"): boolean =>
      isUntouched && lostItsLead(record[part], now[part]);
    const { row } = record.details ?? {};
    return {
      hasRecord: true,
      hadWords: was.said.length > 0,
      hadHook: was.hooks.length > 0,
      hadClasses: was.classes.size > 0,
      wasControl: isControl(record),
      wasPlain: isPlainKind(record),
      said,
      saidIsSame: said === 1,
      nameIsSame: record.name === now.name && record.text === now.text && was.said.length > 0,
      saysOtherwise: was.said.length > 0 && is.said.length > 0 && 1 - said,
      lostItsWords: was.said.length > 0 && is.said.length === 0,
      gainedWords: was.said.length === 0 && is.said.length > 0 && !record.details?.isData,
      hook: alike("hooks"),
      hookIsSame: was.hooks.some((each) => is.hooks.includes(each)),
      idIsSame: ids.some(([name, value]) => item.attributes[name] === value),
      idRenamed: best(ids.map(([name, value = ""]) => renaming(value, item.attributes[name] ?? ""))),
      typeChanged: record.tag === "input" && record.attributes?.type !== now.attributes?.type,
      words: wordIndex.cover(was.words, is.words),
      wordsAreOld: wordIndex.cover(is.words, was.words),
      tellingWords: wordIndex.cover(telling, signature),
      lostTellingWords: telling.length > 0 && wordIndex.cover(telling, signature) === 0,
      classes: same("classes"),
      rarestClass: best(
        marks
          .filter((mark) => itsMarks.includes(mark))
          .flatMap((mark) => wordIndex.wordsIn(mark))
          .map((word) => wordIndex.rarity(word)),
      ),
      inner: same("inner"),
      childrenChanged: (record.inner === undefined) !== (now.inner === undefined),
      near: same("near"),
      nearIsSame: record.near !== undefined && record.near === now.near,
      around: same("around"),
      section: same("section"),
      above: same("above"),
      isInRecordedRow:
        row !== undefined &&
        ancestorsOf(item)
          .slice(0, 7)
          .some((each) => steady(wordsAround(item, each)) === row),
      tagIsSame: record.tag === item.tag,
      roleIsSame: record.role !== undefined && record.role === now.role,
      // Only its ids and classes can have changed.
      isAsRecorded:
        (["tag", "name", "text", "near"] as const).every((part) => record[part] === now[part]) &&
        shapeOf(record) === shapeOf(item),
      pathIsSame: record.path === item.path,
      pathEnd: sharedEnd(record.path, item.path, 4),
      shapeEnd: sharedEnd(shapeOf(record), shapeOf(item), 6),
      place: hasBox && Math.exp(-Math.hypot(x - now.box[0], (y - now.box[1]) / (1 + y / 1000)) / 200),
      placeIsSame: hasBox && Math.exp(-Math.hypot(x - now.box[0], y - now.box[1]) / 25),
      width: hasBox && ratio(width, now.box[2]),
      height: hasBox && ratio(height, now.box[3]),
      wasHiddenToo: record.hidden === true && now.hidden === true,
      wasHidden: record.hidden === true,
      isUntouched,
      // With the very markup, no redesign explains other words around it.
      isInOtherRow: isElsewhere("around"),
      isInOtherSection: isElsewhere("section"),
      hasOtherText: isElsewhere("text"),
      wasNeighbour: Math.max(asNeighbour - overlap(own, signature), 0),
      isNeighbour: record.beside?.includes(signatureOf(now)) === true,
      // A record has only the start of the text after the element, and the end of the text before it.
      wasTextBeside:
        said < 1 &&
        is.said
          .map(squeeze)
          .some((text) => text !== "" && (beside.includes(text.slice(0, 24)) || beside.includes(text.slice(-24)))),
      wasWrapper: itsMarks.length > 0 && itsMarks.every((mark) => above.includes(mark) && !marks.includes(mark)),
      ...fitFeatures("recorded", kindFit(record, kindOfItem(item), isClickable(item))),
    };
  };
}
