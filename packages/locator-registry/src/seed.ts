import type { SeedFactory } from "./builder-types";
import { methodsFor, sourceOfCall } from "./methods";
import { createDefinition, createStrategy } from "./model/define";
import type { Definition } from "./model/definition";
import { refinementNames, refinements } from "./model/refinements";
import { strategyKinds, type StrategyKind } from "./model/strategies";

// A registered symbol, so that a seed from one copy of the package works in another.
const DEFINITION = Symbol.for("pomkit.seed");

export class Seed {
  readonly strategy: StrategyKind;
  readonly [DEFINITION]: Definition;

  constructor(definition: Definition) {
    this.strategy = definition.strategy.kind;
    this[DEFINITION] = definition;
    Object.freeze(this);
  }
}

Object.assign(
  Seed.prototype,
  methodsFor(refinementNames, (name) => {
    return function (this: Seed, argument: unknown): Seed {
      return new Seed(refinements[name](this[DEFINITION], argument));
    };
  }),
);

export const seedFactory = Object.freeze(
  methodsFor(strategyKinds, (kind) => {
    return function create(value: unknown, options?: unknown): unknown {
      return new Seed(createDefinition(createStrategy(kind, value, options), sourceOfCall(create)));
    };
  }),
) as SeedFactory<string>;

/** A seed's definition, or `undefined` for anything else. */
export function definitionOfSeed(value: unknown): Definition | undefined {
  return (value as Partial<Seed> | null | undefined)?.[DEFINITION];
}
