import { invalidArgument } from "@pomkit/runtime";
import type { Definition, Options, Step, Strategy } from "./definition";
import { copyOptions, isOptions } from "./options";
import { isAnyFrame, NO_SELECTOR, strategies, type StrategyKind } from "./strategies";

const NO_STEPS: readonly Step[] = Object.freeze([]);

/** Checks and copies a strategy's arguments. */
export function createStrategy(kind: StrategyKind, value: unknown, options?: unknown): Strategy {
  const { takes, optionNames = [] } = strategies[kind];
  if (!takes.accepts(value)) throw invalidArgument(`${kind}()`, takes.expected, value);
  return Object.freeze({
    kind,
    value: (value ?? NO_SELECTOR) as Strategy["value"],
    options: options === undefined ? undefined : copyOptions(kind, options, optionNames),
  });
}

/** A definition with no steps yet. */
export function createDefinition(strategy: Strategy, source?: Definition["source"]): Definition {
  return Object.freeze({ strategy, steps: NO_STEPS, source });
}

/** A frozen copy with some fields changed. */
export function changeDefinition(definition: Definition, change: Partial<Definition>): Definition {
  return Object.freeze({ ...definition, ...change });
}

/** `null` removes: all of the options, or one of them. */
function mergeOptions(old: Options | undefined, patch: unknown): unknown {
  if (patch === null) return undefined;
  if (!isOptions(patch)) return patch ?? old;
  return Object.fromEntries(Object.entries<unknown>({ ...old, ...patch }).filter(([, value]) => value !== null));
}

/**
 * Within one kind, the first argument may be left out and options merge. Another kind starts afresh, since its options
 * mean other things.
 */
export function patchStrategy(old: Strategy, kind: StrategyKind, first: unknown, second: unknown): Strategy {
  const { takes, optionNames } = strategies[kind];
  const startsWithOptions = isOptions(first) || (first === null && second === undefined && optionNames !== undefined);
  const [value, options] = startsWithOptions ? [undefined, first] : [first, second];
  if (kind !== old.kind) {
    if (value !== undefined) return createStrategy(kind, value, mergeOptions(undefined, options));
    throw invalidArgument(`A change from ${old.kind}() to ${kind}()`, takes.expected, first);
  }
  const kept = isAnyFrame(old) ? undefined : old.value;
  return createStrategy(kind, value === undefined ? kept : value, mergeOptions(old.options, options));
}

/** Whether a link's descendants are inside its frame. */
export function entersFrame(definition: Definition): boolean {
  return definition.frame ?? strategies[definition.strategy.kind].entersFrame === true;
}
