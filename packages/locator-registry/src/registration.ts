import { show } from "@pomkit/runtime";
import { withoutStrategy, type Catalog, type Entry } from "./catalog";
import { methodsFor, sourceOfCall } from "./methods";
import { changeDefinition, draftDefinition, patchStrategy } from "./model/define";
import type { Definition } from "./model/definition";
import { invalidArgument } from "./model/options";
import { refinementNames, refinements } from "./model/refinements";
import { strategyKinds, type StrategyKind } from "./model/strategies";
import { checkPath } from "./path";
import { definitionOfSeed } from "./seed";

/** What a strategy call does next: define the path, report it as a duplicate, patch a reused definition, or throw. */
type Stage = "new" | "duplicate" | "reused" | "defined";

/** What `add` returns. Each call writes through to the catalog. */
class Registration {
  readonly #catalog: Catalog;
  readonly #path: string;
  readonly #entry: Entry;
  #stage: Stage;

  constructor(catalog: Catalog, path: string, entry: Entry, stage: Stage) {
    this.#catalog = catalog;
    this.#path = path;
    this.#entry = entry;
    this.#stage = stage;
  }

  static {
    const strategyMethods = methodsFor(strategyKinds, (kind) => {
      return function choose(this: Registration, value: unknown, options: unknown): Registration {
        if (this.#stage === "new" || this.#stage === "duplicate") {
          this.#define(draftDefinition(kind, value, options, sourceOfCall(choose)));
        } else {
          this.#patch(kind, value, options);
        }
        this.#stage = "defined";
        return this;
      };
    });
    const refinementMethods = methodsFor(refinementNames, (name) => {
      return function (this: Registration, argument: unknown): Registration {
        this.#catalog.change(this.#entry, refinements[name](this.#current(), argument));
        return this;
      };
    });
    Object.assign(this.prototype, strategyMethods, refinementMethods);
  }

  #current(): Definition {
    const { definition } = this.#entry;
    if (!definition) throw this.#catalog.error("POMKIT_NO_STRATEGY", withoutStrategy(this.#path));
    return definition;
  }

  #define(definition: Definition): void {
    if (this.#stage === "new") {
      this.#catalog.change(this.#entry, definition);
    } else {
      this.#catalog.addedAgain.delete(this.#path);
      this.#catalog.insert(this.#path, definition);
    }
  }

  #patch(kind: StrategyKind, value: unknown, options: unknown): void {
    const definition = this.#current();
    const { strategy } = definition;
    if (this.#stage === "defined" || kind !== strategy.kind) {
      const rule =
        this.#stage === "defined" ? "A path takes one strategy" : `It can be patched only with ${strategy.kind}()`;
      const message = `${show(this.#path)} already uses ${strategy.kind}(). ${rule}: put ${kind}() on another path.`;
      throw this.#catalog.error("POMKIT_SECOND_STRATEGY", message);
    }
    this.#catalog.change(
      this.#entry,
      changeDefinition(definition, { strategy: patchStrategy(strategy, kind, value, options) }),
    );
  }
}

function definitionToReuse(catalog: Catalog, path: string, reuse: unknown): Definition {
  if (reuse === path)
    throw catalog.error("POMKIT_CYCLE", `${show(path)} cannot reuse itself. Name another path or a seed.`);
  const definition = typeof reuse === "string" ? catalog.link(reuse, path).definition : definitionOfSeed(reuse);
  if (!definition)
    throw invalidArgument(`add(${show(path)}, { reuse })`, "a path or a seed from createReusable", reuse);
  return definition;
}

/** Makes a registry's `add`. */
export function createAdd(catalog: Catalog): (path: string, options?: { reuse: unknown }) => unknown {
  return function add(path, options) {
    checkPath(path);
    if (options !== undefined) {
      const definition = definitionToReuse(catalog, path, options.reuse);
      const entry = catalog.insert(path, changeDefinition(definition, { source: sourceOfCall(add) }));
      return new Registration(catalog, path, entry, "reused");
    }
    if (catalog.entries.has(path)) {
      // The error waits for the strategy, so that it can show both definitions.
      catalog.addedAgain.add(path);
      return new Registration(catalog, path, { definition: undefined }, "duplicate");
    }
    return new Registration(catalog, path, catalog.open(path), "new");
  };
}
