// Where the recorded elements of a page's other links are now. Only those count that have plainly stayed the same.
import type { Item } from "@pomkit/page-reader";
import { prefer } from "@pomkit/runtime";
import { shapeOf, type ElementRecord } from "./element-record";
import type { WordIndex } from "./word-index";
import { squeeze } from "./words";

type Described = Pick<ElementRecord, "tag" | "name" | "text" | "attributes">;

/** What an element is looked up by, the most telling first. */
function keysOf({ tag, name = "", text = "", attributes = {} }: Described): string[] {
  const hooks = ["id", "data-testid", "name"].map((key) => attributes[key] && `${key}=${attributes[key]}`);
  const words = squeeze((name || text).slice(0, 60));
  const classes = attributes.class && `${tag}.${attributes.class.split(" ").sort().join(".")}`;
  return [...hooks, words, attributes.href, words === "" && classes]
    .filter((key) => typeof key === "string")
    .filter(Boolean);
}

/** Finds the elements of one document again. */
export class Anchors {
  static readonly #known = new WeakMap<WordIndex, Anchors>();
  readonly #byKey = new Map<string, Item[]>();
  readonly #byPath = new Map<string, Item>();
  readonly #found = new Map<ElementRecord, Item | undefined>();

  private constructor({ items }: WordIndex) {
    for (const item of items) {
      this.#byPath.set(item.path, item);
      for (const key of keysOf({ tag: item.tag, name: item.fullName, text: item.text, attributes: item.attributes }))
        if (!this.#byKey.get(key)?.push(item)) this.#byKey.set(key, [item]);
    }
  }

  static of(wordIndex: WordIndex): Anchors {
    const anchors = Anchors.#known.get(wordIndex) ?? new Anchors(wordIndex);
    Anchors.#known.set(wordIndex, anchors);
    return anchors;
  }

  at(path: string): Item | undefined {
    return this.#byPath.get(path);
  }

  /** The one element that has a record's id, name or the like. */
  find(record: ElementRecord): Item | undefined {
    if (this.#found.has(record)) return this.#found.get(record);
    const tests = [
      (item: Item) => item.ariaRole === (record.role ?? ""),
      (item: Item) => item.tag === record.tag,
      (item: Item) => item.visible === !record.hidden,
      (item: Item) => shapeOf(item) === shapeOf(record),
      (item: Item) => item.path === record.path,
    ];
    const narrowed = keysOf(record).map((key) => tests.reduce(prefer, this.#byKey.get(key) ?? []));
    const [item] = narrowed.find(({ length }) => length === 1) ?? [];
    this.#found.set(record, item);
    return item;
  }
}
