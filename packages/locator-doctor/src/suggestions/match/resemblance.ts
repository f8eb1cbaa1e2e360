import { ancestorsOf, descendantsOf, type Item } from "@pomkit/page-reader";
import { shapeOf, portraitOf, signatureOf, steady, wordsAround, type ElementRecord } from "../../memory/portrait";
import { isControl, isPlainSort, kindFit } from "../../meaning/kinds";
import { renaming } from "../../meaning/renaming";
import { splitAttributes, type Lexicon } from "./lexicon";
import { best, isClickable, kindOfItem } from "./scene";
import { ALIKE, FIT, LEAD, RECORDED_FIT, RESPECTS } from "../../meaning/weights";

/** How like its record an element is in each respect, from 0 to 1. A respect that the record lacks is left out. */
export type Resemblance = Partial<Record<keyof typeof RESPECTS, number>> & { overall: number };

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

export function digestOf(lexicon: Lexicon, record: ElementRecord): Digest {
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

function sortFit(record: ElementRecord, item: Item): number {
  if (record.tag === item.tag && (record.role ?? "") === item.ariaRole) return 1;
  const kind = kindOfItem(item);
  const fit = kindFit(record, kind, isClickable(item));
  if (fit !== FIT.unknown) return RECORDED_FIT.share * fit;
  if (!isPlainSort(record)) return RECORDED_FIT.other;
  if (isPlainSort(kind)) return RECORDED_FIT.plain;
  // A `div` may well have become a proper button or heading.
  return isControl(kind) && record.role !== undefined ? RECORDED_FIT.other : RECORDED_FIT.fromPlain;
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
  const hook = alike("hooks");
  // What is hidden has no box.
  const hasBox = !record.hidden;
  const parts: Omit<Resemblance, "overall"> = {
    said: alike("said"),
    hook:
      hook === undefined ? undefined : Math.max(hook, renaming(record.attributes?.id ?? "#", item.attributes.id ?? "")),
    words: was.words.size === 0 ? undefined : lexicon.cover(was.words, is.words),
    classes: overlap("classes"),
    kind: sortFit(record, item),
    near: overlap("near"),
    around: overlap("around"),
    above: overlap("above"),
    path: (sharedEnd(steps(record), steps(now)) + sharedEnd(shape(record), shape(now))) / 2,
    place: hasBox ? Math.exp(-Math.hypot(x - box[0], (y - box[1]) / (1 + y / 1000)) / 200) : undefined,
    size: hasBox ? ratio(width, box[2]) * ratio(height, box[3]) : undefined,
  };
  return { ...parts, overall: overallOf(parts) };
}

/** The weighted mean of the respects that are known. */
export function overallOf(parts: Omit<Resemblance, "overall">): number {
  let [sum, total] = [0, 0];
  for (const [part, weight] of Object.entries(RESPECTS)) {
    const value = parts[part as keyof typeof RESPECTS];
    if (value !== undefined) [sum, total] = [sum + weight * value, total + weight];
  }
  return sum / total;
}

/** The share of a record's words that an element has. Unlike its whole resemblance, this is quick. */
export const wordsKept = (lexicon: Lexicon, record: ElementRecord, item: Item): number =>
  lexicon.cover(digestOf(lexicon, record).words, lexicon.traitsOf(item).words);

/** Whether the element is more like one that stood beside the remembered one, and so has only slid into its place. */
export function wasNeighbour(lexicon: Lexicon, record: ElementRecord, item: Item): boolean {
  const now = portraitOf(item);
  const own = new Set(lexicon.wordsIn(signatureOf(now)));
  const fit = (signature: string): number => {
    const words = new Set(lexicon.wordsIn(signature));
    return lexicon.cover(words, own) + lexicon.cover(own, words);
  };
  const ours = fit(signatureOf(record));
  if (record.beside?.some((signature) => fit(signature) > Math.max(ours + LEAD.clear, ALIKE.highly))) return true;
  const was = digestOf(lexicon, record);
  const squeeze = (text: string): string => text.toLowerCase().replace(/[^\p{L}\d]/gu, "");
  const beside = squeeze(`${record.near ?? ""} ${record.around ?? ""}`);
  // A record has only the start of the text after the element, and the end of the text before it.
  const wasBeside = (text: string): boolean =>
    text !== "" && [text.slice(0, 24), text.slice(-24)].some((part) => beside.includes(part));
  const { said } = digestOf(lexicon, now);
  const isNew = (text: string): boolean => lexicon.wordsIn(text).some((word) => !was.words.has(word));
  return said.every(isNew) && said.map(squeeze).some(wasBeside);
}

/** Whether the element lay around the remembered one, going by its id and classes, and still holds one like that. */
export function wasItsWrapper(record: ElementRecord, item: Item): boolean {
  const marksOn = ({ attributes: { id = "", class: classes = "" } = {} }: ElementRecord): string[] =>
    `${id} ${classes}`.split(" ").filter(Boolean);
  const [marks, own, above] = [marksOn(portraitOf(item)), marksOn(record), record.above?.split(" ") ?? []];
  return (
    marks.length > 0 &&
    marks.every((mark) => above.includes(mark) && !own.includes(mark)) &&
    descendantsOf(item).some(({ tag, text }) => tag === record.tag && text === item.text)
  );
}

/** Whether the element has none of the words that told the remembered one from its like, such as its icon's name. */
export function lostWhatSetItApart(lexicon: Lexicon, record: ElementRecord, item: Item): boolean {
  const shared = new Set(record.beside?.flatMap((signature) => lexicon.wordsIn(signature)));
  const own = lexicon.wordsIn(signatureOf(record)).filter((word) => !shared.has(word));
  return (
    shared.size > 0 &&
    own.length > 0 &&
    lexicon.cover(own, new Set(lexicon.wordsIn(signatureOf(portraitOf(item))))) === 0
  );
}

/** Whether one of the element's nearest ancestors has the words of the remembered one's row or card. */
export function isInRecordedRow({ details: { row } = {} }: ElementRecord, item: Item): boolean {
  return (
    row !== undefined &&
    ancestorsOf(item)
      .slice(0, 7)
      .some((above) => steady(wordsAround(item, above)) === row)
  );
}

/** Whether the element has the remembered id or test id. */
export function keepsId({ attributes = {} }: ElementRecord, item: Item): boolean {
  const isId = (name: string): boolean => /^(id|data-(test.*|cy|qa))$/.test(name);
  return Object.entries(attributes).some(([name, value]) => isId(name) && item.attributes[name] === value);
}
