import type { Catalog } from "./catalog";
import { sourceOfCall } from "./methods";
import type { Definition } from "./model/definition";
import { formatDefinition } from "./model/format";

/** A stack frame costs more the further down a long function it is, and every test builds its page objects anew. */
const ALWAYS_TRACED = 200;

/** The first two large catalogs that the same code made, by their label and the place of their 200th definition. */
const firstOfKind = new Map<string, { catalogs: Catalog[]; areAlike?: boolean }>();

const contentOf = ({ entries }: Catalog): string =>
  JSON.stringify(Array.from(entries, ([path, { definition }]) => [path, definition && formatDefinition(definition)]));

/** An earlier catalog of the same kind, if that kind has come out the same twice. */
function modelFor(catalog: Catalog, kind: string): Catalog | undefined {
  const known = firstOfKind.get(kind) ?? { catalogs: [] };
  firstOfKind.set(kind, known);
  const [first, second] = known.catalogs;
  if (first && second) known.areAlike ??= contentOf(first) === contentOf(second);
  else known.catalogs.push(catalog);
  return known.areAlike ? first : undefined;
}

/**
 * Notes where a catalog's definitions were written. A large one that is built again and again takes its later lines from
 * an earlier copy. They count only if every definition is the same in both, since another branch may have run.
 */
export class Lines {
  readonly #catalog: Catalog;
  #traced = 0;
  #model: Catalog | undefined;
  #comparison: { revision: number; isSame: boolean } | undefined;

  constructor(catalog: Catalog) {
    this.#catalog = catalog;
  }

  /** The line that called `callee` to define a path. */
  of(path: string, callee: (...args: never[]) => unknown): Definition["source"] {
    const model = this.#model;
    const borrowed = model?.entries.get(path)?.definition?.source;
    if (model && borrowed) return () => (this.#isSameAs(model) ? borrowed() : undefined);
    const source = sourceOfCall(callee);
    if (source && ++this.#traced === ALWAYS_TRACED)
      this.#model = modelFor(this.#catalog, JSON.stringify([this.#catalog.options.label, source()]));
    return source;
  }

  #isSameAs(model: Catalog): boolean {
    const { revision } = this.#catalog;
    if (this.#comparison?.revision !== revision)
      this.#comparison = { revision, isSame: contentOf(this.#catalog) === contentOf(model) };
    return this.#comparison.isSame;
  }
}
