import { invalidArgument, show, warnOfUnknownOptions } from "@pomkit/runtime";
import { withoutStrategy, type Catalog, type Entry } from "./catalog";
import type { Lines } from "./lines";
import { methodsFor } from "./methods";
import { changeDefinition, createDefinition, createStrategy, patchStrategy } from "./model/define";
import type { Definition } from "./model/definition";
import { refinementNames, refinements } from "./model/refinements";
import { strategyKinds, type StrategyKind } from "./model/strategies";
import { checkPath } from "./path";
import { definitionOfSeed } from "./seed";

/** A catalog's entry, with what the calls after `add` need to fill it in. */
interface Added extends Entry {
  readonly catalog: Catalog;
  readonly lines: Lines;
  readonly path: string;
  /** What a strategy call does next: define the path, report it as a duplicate, patch a reused definition, or throw. */
  stage: "new" | "duplicate" | "reused" | "defined";
}

function definitionOf({ catalog, path, definition }: Added): Definition {
  if (!definition) throw catalog.error("POMKIT_NO_STRATEGY", withoutStrategy(path));
  return definition;
}

function patched(added: Added, kind: StrategyKind, value: unknown, options: unknown): Definition {
  const definition = definitionOf(added);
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
      return function choose(this: Registration, value: unknown, options: unknown): Registration {
        const added = this.#added;
        const { catalog, path, stage } = added;
        const definition = added.definition
          ? patched(added, kind, value, options)
          : createDefinition(createStrategy(kind, value, options), added.lines.of(path, choose));
        if (stage === "duplicate") {
          catalog.addedAgain.delete(path);
          added.definition = definition;
          catalog.insert(path, added);
        }
        catalog.change(added, definition);
        added.stage = "defined";
        return this;
      };
    });
    const refinementMethods = methodsFor(refinementNames, (name) => {
      return function (this: Registration, argument: unknown): Registration {
        this.#added.catalog.change(this.#added, refinements[name](definitionOf(this.#added), argument));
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
export function createAdd(catalog: Catalog, lines: Lines): (path: string, options?: { reuse: unknown }) => unknown {
  return function add(path, options) {
    checkPath(path);
    const added: Added = { catalog, lines, path, definition: undefined, stage: "new" };
    if (options !== undefined) {
      warnOfUnknownOptions("add()", options, ["reuse"]);
      added.definition = changeDefinition(definitionToReuse(catalog, path, options.reuse), {
        source: lines.of(path, add),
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
