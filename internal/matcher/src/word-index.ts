import type { Item } from "@pomkit/page-reader";
import { PROSE } from "./element-record";
import { kinship, likeness, wordsOf } from "./words";

/** An element's texts and their words. */
export interface Traits {
  /** What a person or a screen reader gets from it. */
  seen: string[];
  /** Its id, classes, link and the like. */
  marks: string[];
  words: Set<string>;
}

const MARK = /^(id|class|name|href|src|autocomplete|part|data-.+)$/;
const LONGEST_NAME = 120;
const COMMON = 200;

/** The texts that a person gets from attributes, and the values that only code sees. */
export function splitAttributes(attributes: Item["attributes"]): Pick<Traits, "seen" | "marks"> {
  const [seen, marks]: [string[], string[]] = [[], []];
  for (const [name, value = ""] of Object.entries(attributes)) {
    if (value === "" || value.startsWith("javascript:")) continue;
    if (PROSE.test(name)) seen.push(value);
    else if (name === "class") marks.push(...value.split(/\s+/));
    else if (MARK.test(name)) marks.push(value);
  }
  return { seen, marks };
}

/** The words of one document: which elements have each, and so how much each tells. */
export class WordIndex {
  readonly items: readonly Item[];
  /** Those that are in view. */
  readonly shown: readonly Item[];
  readonly #traits = new Map<Item, Traits>();
  readonly #holders = new Map<string, Item[]>();
  readonly #split = new Map<string, string[]>();
  readonly #kin = new Map<string, Map<string, number>>();

  constructor(items: readonly Item[]) {
    this.items = items;
    this.shown = items.filter(({ visible }) => visible);
    for (const item of items) {
      const { seen, marks } = splitAttributes(item.attributes);
      const own = [item.fullName, item.label, item.text].filter((text) => text && text.length <= LONGEST_NAME);
      // A paragraph is known by how it starts.
      if (item.text.length > LONGEST_NAME && item.lastKey - item.key < 4) own.push(item.text.slice(0, LONGEST_NAME));
      const traits = { seen: [...new Set([...own, ...seen])], marks, words: new Set<string>() };
      for (const text of [...traits.seen, ...marks]) for (const word of this.wordsIn(text)) traits.words.add(word);
      this.#traits.set(item, traits);
      for (const word of traits.words) {
        const holders = this.#holders.get(word);
        if (holders) holders.push(item);
        else this.#holders.set(word, [item]);
      }
    }
  }

  likeness(wanted: string, found: string): number {
    return likeness(wanted, found, (text) => this.wordsIn(text));
  }

  wordsIn(text: string): string[] {
    let words = this.#split.get(text);
    if (!words) this.#split.set(text, (words = wordsOf(text)));
    return words;
  }

  traitsOf(item: Item): Traits {
    return this.#traits.get(item) ?? { seen: [], marks: [], words: new Set() };
  }

  /** How many elements have a word. */
  count(word: string): number {
    return this.#holders.get(word)?.length ?? 0;
  }

  /** Near 1 for a word that one element has, and near 0 for a prefix that a library gives to all. */
  rarity(word: string): number {
    const count = this.#holders.get(word)?.length;
    // It may have been renamed, or have gone with its element.
    if (count === undefined) return 0.7;
    const total = Math.max(this.items.length, 40);
    return Math.max(0.1, Math.log(total / count) / Math.log(total));
  }

  /** The share of the wanted words that are among the found ones, where a rare word counts for more. */
  cover(wanted: Iterable<string>, found: ReadonlySet<string>): number {
    let [met, total] = [0, 0];
    for (const word of wanted) {
      let best = Number(found.has(word));
      if (best === 0) for (const [other, kin] of this.#kinOf(word)) if (kin > best && found.has(other)) best = kin;
      met += this.rarity(word) * best;
      total += this.rarity(word);
    }
    return total === 0 ? 0 : met / total;
  }

  /** The elements that have any of the words, those with the most and the rarest first. */
  search(words: Iterable<string>): Item[] {
    const scores = new Map<Item, number>();
    const found = [...new Set(words)].flatMap((word) => [...this.#kinOf(word)]);
    for (const [word, kin] of found.sort(([a], [b]) => this.rarity(b) - this.rarity(a))) {
      const worth = kin * this.rarity(word) ** 2;
      const all = this.#holders.get(word) ?? [];
      // A word that hundreds have only sorts those that a rarer one has found.
      const isCommon = all.length > COMMON && scores.size > 0;
      const holders = isCommon ? [...scores.keys()].filter((item) => this.traitsOf(item).words.has(word)) : all;
      for (const item of holders) scores.set(item, (scores.get(item) ?? 0) + worth);
    }
    return [...scores].sort(([, a], [, b]) => b - a).map(([item]) => item);
  }

  #kinOf(word: string): Map<string, number> {
    let kin = this.#kin.get(word);
    if (kin) return kin;
    this.#kin.set(word, (kin = new Map<string, number>()));
    if (/\d/.test(word)) return kin.set(word, 1);
    for (const other of this.#holders.keys()) {
      const strength = kinship(word, other);
      if (strength > 0) kin.set(other, strength);
    }
    return kin;
  }
}
