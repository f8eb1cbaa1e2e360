import type { Locator } from "@playwright/test";
import { show } from "@pomkit/runtime";
import type { FilterOptions, Patches, Position, Strategies } from "./builder-types";
import type { Catalog } from "./catalog";
import { methodsFor } from "./methods";
import { changeDefinition, createStrategy, patchStrategy } from "./model/define";
import type { Chain, Definition, Link, Strategy } from "./model/definition";
import { refinements } from "./model/refinements";
import { resolve } from "./model/resolve";
import { strategyKinds, type StrategyKind } from "./model/strategies";
import { locatorTree, type HasLocatorTree, type LocatorTree } from "./model/tree";
import type { SubPath } from "./path";

/**
 * A scratch copy of a path's chain. Its methods change the copy and return it, and never change the registry.
 * `subPath` is one of the path's registered prefixes, and defaults to the path.
 */
export interface LocatorQuery<in Paths extends string, Path extends string = never> extends HasLocatorTree {
  /** Appends a filter to a link. */
  filter(options: FilterOptions<Paths>): this;
  filter(subPath: SubPath<Paths, Path>, options: FilterOptions<Paths>): this;
  /** `filter`, under the name that suites written with schema objects use. */
  addFilter(options: FilterOptions<Paths>): this;
  addFilter(subPath: SubPath<Paths, Path>, options: FilterOptions<Paths>): this;
  /** Keeps a link's visible matches. */
  visible(subPath?: SubPath<Paths, Path>): this;
  /** Picks one match of a link. */
  nth(index: Position): this;
  nth(subPath: SubPath<Paths, Path>, index: Position): this;
  /** Drops a link's steps. Options given to its strategy stay. */
  clearSteps(subPath?: SubPath<Paths, Path>): this;
  /** Patches a link's strategy: options merge, and `null` removes one or all of them. Steps stay. */
  update(subPath?: SubPath<Paths, Path>): Patches<this>;
  /** Gives a link a whole new strategy. Steps stay. */
  replace(subPath?: SubPath<Paths, Path>): Strategies<this>;
  /** Leaves an ancestor out of the chain. */
  skip(subPath: SubPath<Paths, Path>): this;
  /** Brings a skipped link back, with its strategy and steps. `update` and `replace` bring it back too. */
  unskip(subPath: SubPath<Paths, Path>): this;
  /** `skip`, under its older name. */
  remove(subPath?: SubPath<Paths, Path>): this;
  /** Sets the name in reports. */
  describe(text: string): this;
  /** An independent copy of the query as it stands. */
  clone(): this;
  /** Resolves the last link alone. */
  getLocator(): Locator;
  /** Resolves the whole chain. */
  getNestedLocator(): Locator;
}

type Rewrite = (old: Strategy, kind: StrategyKind, value: unknown, options: unknown) => Strategy;

export class Query implements HasLocatorTree {
  readonly #catalog: Catalog;
  readonly #tree: LocatorTree;
  readonly #path: string;
  readonly #definitions: Map<string, Definition>;
  #removed = new Set<string>();

  constructor(catalog: Catalog, tree: LocatorTree, path: string, links: readonly Link[] = catalog.links(path)) {
    this.#catalog = catalog;
    this.#tree = tree;
    this.#path = path;
    this.#definitions = new Map(links.map(({ name, definition }) => [name, definition]));
  }

  filter(...args: unknown[]): this {
    return this.#append("filter", args);
  }

  addFilter(...args: unknown[]): this {
    return this.#append("filter", args);
  }

  visible(subPath = this.#path): this {
    return this.#change(subPath, refinements.visible);
  }

  nth(...args: unknown[]): this {
    return this.#append("nth", args);
  }

  clearSteps(subPath = this.#path): this {
    return this.#change(subPath, (definition) => changeDefinition(definition, { steps: Object.freeze([]) }));
  }

  update(subPath = this.#path): unknown {
    return this.#rewrite(subPath, patchStrategy);
  }

  replace(subPath = this.#path): unknown {
    return this.#rewrite(subPath, (_, kind, value, options) => createStrategy(kind, value, options));
  }

  skip(subPath: string): this {
    this.#definitionAt(subPath);
    this.#removed.add(subPath);
    return this;
  }

  unskip(subPath: string): this {
    this.#definitionAt(subPath);
    this.#removed.delete(subPath);
    return this;
  }

  remove(subPath = this.#path): this {
    return this.skip(subPath);
  }

  describe(text: string): this {
    return this.#change(this.#path, (definition) => refinements.describe(definition, text));
  }

  clone(): Query {
    const copy = new Query(this.#catalog, this.#tree, this.#path, this.#links());
    copy.#removed = new Set(this.#removed);
    return copy;
  }

  getLocator(): Locator {
    return this.#resolve(this.#catalog.bind(this.#linksTo(this.#path).slice(-1)));
  }

  getNestedLocator(): Locator {
    return this.#resolve(this.#catalog.bind(this.#linksTo(this.#path)));
  }

  [locatorTree](): LocatorTree {
    return {
      ...this.#tree,
      paths: () => this.#linksTo(this.#path).map(({ name }) => name),
      chain: (path = this.#path) => this.#catalog.bind(this.#linksTo(path)),
    };
  }

  #resolve(chain: Chain): Locator {
    return resolve({ tree: this.#tree, root: this.#tree.root(), chain });
  }

  #links(): Link[] {
    return Array.from(this.#definitions, ([name, definition]) => Object.freeze({ name, definition }));
  }

  #linksTo(path: string): Link[] {
    this.#definitionAt(path);
    if (this.#removed.has(path)) {
      const message = `The last link, ${show(path)}, is removed from this query. Bring it back with update() or replace().`;
      throw this.#catalog.error("POMKIT_LINK_REMOVED", message);
    }
    return this.#links().filter(({ name }) => name.length <= path.length && !this.#removed.has(name));
  }

  #definitionAt(subPath: string): Definition {
    const definition = this.#definitions.get(subPath);
    if (definition) return definition;
    const links = Array.from(this.#definitions.keys(), show).join(", ");
    throw this.#catalog.error(
      "POMKIT_UNKNOWN_PATH",
      `${show(subPath)} is not a link of this query. Its links are ${links}.`,
    );
  }

  #change(subPath: string, change: (definition: Definition) => Definition): this {
    this.#definitions.set(subPath, change(this.#definitionAt(subPath)));
    return this;
  }

  #append(name: "filter" | "nth", args: unknown[]): this {
    const [subPath = this.#path, argument] = args.length > 1 ? args : [undefined, args[0]];
    return this.#change(subPath as string, (definition) => refinements[name](definition, argument));
  }

  #rewrite(subPath: string, rewrite: Rewrite): unknown {
    this.#definitionAt(subPath);
    return methodsFor(strategyKinds, (kind) => (value: unknown, options: unknown) => {
      this.#change(subPath, (old) => changeDefinition(old, { strategy: rewrite(old.strategy, kind, value, options) }));
      this.#removed.delete(subPath);
      return this;
    });
  }
}
