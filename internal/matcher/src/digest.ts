import type { ElementRecord } from "./element-record";
import { splitAttributes, type WordIndex } from "./word-index";

/** A record's texts, split up once. */
export interface Digest extends Record<Bag, Set<string>> {
  /** Its name, label, text and the like. */
  said: string[];
  /** Its id, test id, field name, link and picture. */
  hooks: string[];
}

/** `words` has all of its own. The others have those of one part of the record. */
export type Bag = "words" | "classes" | "inner" | "near" | "around" | "section" | "above";

const HOOK = /^(id|name|href|src|data-(test.*|cy|qa))$/;
const digests = new WeakMap<ElementRecord, Digest>();

export function digestOf(wordIndex: WordIndex, record: ElementRecord): Digest {
  const known = digests.get(record);
  if (known) return known;
  const { label = "", near = "", around = "", section = "", above = "", inner = "", attributes = {} } = record;
  // A text that differs from test to test says nothing about which element it is.
  const { name = "", text = "" } = record.details?.isData ? {} : record;
  const { seen, marks } = splitAttributes(attributes);
  const said = [...new Set([name, label, text, ...seen])].filter((each) => /[^\s.…]/.test(each));
  const bag = (...texts: string[]): Set<string> => new Set(texts.flatMap((each) => wordIndex.wordsIn(each)));
  const digest = {
    said,
    hooks: Object.entries(attributes).flatMap(([key, value]) => (HOOK.test(key) && value ? value : [])),
    words: bag(...said, ...marks, inner),
    classes: bag(attributes.class ?? ""),
    inner: bag(inner),
    near: bag(near),
    around: bag(around),
    section: bag(section),
    above: bag(above),
  };
  digests.set(record, digest);
  return digest;
}
