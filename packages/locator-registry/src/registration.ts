import { invalidArgument, show } from "@pomkit/runtime";
import { withoutStrategy, type Catalog } from "./catalog";
import { definitionOf, hasStrategy, type Entry } from "./entry";
import { methodsFor, sourceOfCall } from "./methods";
import { changeDefinition, patchStrategy, valueCheckOf } from "./model/define";
import type { Definition } from "./model/definition";
import { copyOptions } from "./model/options";
import { refinementNames, refinements } from "./model/refinements";
import { strategyKinds, type StrategyKind } from "./model/strategies";
import { checkPath } from "./path";
import { definitionOfSeed } from "./seed";

/** A catalog's entry, with what the calls after `add` need to fill it in. */
interface Added extends Entry {
  readonly catalog: Catalog;
  readonly path: string;
  /** What a strategy call does next: define the path, report it as a duplicate, patch a reused definition, or throw. */
  stage: "new" | "duplicate" | "reused" | "defined";
}

function definitionSoFar(added: Added): Definition {
  const definition = definitionOf(added);
  if (!definition) throw added.catalog.error("POMKIT_NO_STRATEGY", withoutStrategy(added.path));
  return definition;
}

function patched(added: Added, kind: StrategyKind, value: unknown, options: unknown): Definition {
  const definition = definitionSoFar(added);
  const { strategy } = definition;
  if (added.stage === "reused" && kind === strategy.kind) {
    return changeDefinition(definition, { strategy: patchStrategy(strategy, kind, value, options) });
  }
  const rule =
    added.stage === "reused" ? `It can be patched only with ${strategy.kind}()` : "A path takes one strategy";
  const message = `${show(added.path)} already uses ${strategy.kind}(). ${rule}: put ${kind}() on another path.`;
  throw added.catalog.error("POMKIT_SECOND_STRATEGY", message);
}

/** What `add` returns. Each call writes through to the catalog. */
class Registration {
  readonly #added: Added;

  constructor(added: Added) {
    this.#added = added;
  }

  static {
    const strategyMethods = methodsFor(strategyKinds, (kind) => {
      const checked = valueCheckOf(kind);
      return function choose(this: Registration, value: unknown, options: unknown): Registration {
        const added = this.#added;
        const { catalog, path, stage } = added;
        if (hasStrategy(added)) added.definition = patched(added, kind, value, options);
        else {
          added.value = checked(value);
          added.options = options === undefined ? undefined : copyOptions(kind, options);
          added.kind = kind;
          added.source = sourceOfCall(choose);
        }
        if (stage === "duplicate") {
          catalog.addedAgain.delete(path);
          catalog.insert(path, added);
        }
        catalog.revision++;
        added.stage = "defined";
        return this;
      };
    });
    const refinementMethods = methodsFor(refinementNames, (name) => {
      return function (this: Registration, argument: unknown): Registration {
        this.#added.catalog.change(this.#added, refinements[name](definitionSoFar(this.#added), argument));
        return this;
      };
    });
    Object.assign(this.prototype, strategyMethods, refinementMethods);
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
    // With every field from the start, the object never has to grow.
    const added: Added = {
      catalog,
      path,
      stage: "new",
      definition: undefined,
      kind: undefined,
      value: undefined,
      options: undefined,
      source: undefined,
    };
    if (options !== undefined) {
      added.definition = changeDefinition(definitionToReuse(catalog, path, options.reuse), {
        source: sourceOfCall(add),
      });
      added.stage = "reused";
      catalog.insert(path, added);
    } else if (!catalog.tryInsert(path, added)) {
      // The error waits for the strategy, so that it can show both definitions.
      catalog.addedAgain.add(path);
      added.stage = "duplicate";
    }
    return new Registration(added);
  };
}
