import { createDefinition, freezeStrategy } from "./model/define";
import type { Definition, Options, Strategy } from "./model/definition";
import { operandsOf } from "./model/operands";
import type { StrategyKind } from "./model/strategies";

/**
 * A path's place in a catalog. Every test registers all of its page object's paths and uses a few, so a strategy's
 * checked arguments wait here, and become a frozen definition when it is first read.
 */
export interface Entry {
  /** Read it through `definitionOf`. */
  definition: Definition | undefined;
  kind?: StrategyKind;
  value?: Strategy["value"];
  options?: Options;
  source?: Definition["source"];
}

export const hasStrategy = ({ definition, kind }: Entry): boolean => definition !== undefined || kind !== undefined;

/** `undefined` while the entry's `add` has no strategy. */
export function definitionOf(entry: Entry): Definition | undefined {
  const { definition, kind, value, options, source } = entry;
  if (definition || kind === undefined || value === undefined) return definition;
  return (entry.definition = createDefinition(freezeStrategy({ kind, value, options }), source));
}

/** What an entry's filters refer to. For the usual entry that is known without making its definition. */
export function operandsIn(entry: Entry): ReturnType<typeof operandsOf> {
  const mayHaveSome = (entry.definition ?? entry.options?.has ?? entry.options?.hasNot) !== undefined;
  const definition = mayHaveSome && definitionOf(entry);
  return definition ? operandsOf(definition) : [];
}
