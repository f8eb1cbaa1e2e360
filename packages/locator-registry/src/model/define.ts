import { invalidArgument } from "@pomkit/runtime";
import type { Definition, Step, Strategy } from "./definition";
import { copyOptions, isOptions } from "./options";
import { strategies, type StrategyKind } from "./strategies";

const NO_STEPS: readonly Step[] = Object.freeze([]);

/** The check of a strategy's first argument, which it returns. */
export function valueCheckOf(kind: StrategyKind): (value: unknown) => Strategy["value"] {
  const { accepts, expected } = strategies[kind].takes;
  return (value) => {
    if (accepts(value)) return value as Strategy["value"];
    throw invalidArgument(`${kind}()`, expected, value);
  };
}

export function freezeStrategy(strategy: Strategy): Strategy {
  Object.freeze(strategy.options);
  return Object.freeze(strategy);
}

/** Checks and copies a strategy's arguments. */
export function createStrategy(kind: StrategyKind, value: unknown, options?: unknown): Strategy {
  return freezeStrategy({
    kind,
    value: valueCheckOf(kind)(value),
    options: options === undefined ? undefined : copyOptions(kind, options),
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

/**
 * Within one kind, the first argument may be left out and options merge. Another kind starts afresh, since its options
 * mean other things.
 */
export function patchStrategy(old: Strategy, kind: StrategyKind, first: unknown, second: unknown): Strategy {
  const [value, options] = isOptions(first) ? [undefined, first] : [first, second];
  if (kind !== old.kind) {
    if (value !== undefined) return createStrategy(kind, value, options);
    throw invalidArgument(`A change from ${old.kind}() to ${kind}()`, strategies[kind].takes.expected, first);
  }
  const merged = isOptions(options) ? { ...old.options, ...options } : (options ?? old.options);
  return createStrategy(kind, value === undefined ? old.value : value, merged);
}

/** Whether a link's descendants are inside its frame. */
export function entersFrame(definition: Definition): boolean {
  return definition.frame ?? strategies[definition.strategy.kind].entersFrame === true;
}
