import type { Locator } from "@playwright/test";
import { invalidArgument, optionNames } from "@pomkit/runtime";
import { changeDefinition } from "./define";
import type { Definition, Step } from "./definition";
import { checkOperand, copyOptions } from "./options";

/** The name of a call that refines a definition. */
export type RefinementName =
  "filter" | "visible" | "nth" | "first" | "last" | "and" | "or" | "describe" | "portal" | "optional" | "many";

function append(definition: Definition, step: Step): Definition {
  return changeDefinition(definition, { steps: Object.freeze([...definition.steps, Object.freeze(step)]) });
}

const FILTER_OPTIONS = optionNames<Parameters<Locator["filter"]>[0]>({
  has: true,
  hasNot: true,
  hasText: true,
  hasNotText: true,
  visible: true,
});

function filter(definition: Definition, options: unknown = {}): Definition {
  return append(definition, { kind: "filter", options: copyOptions("filter", options, FILTER_OPTIONS) });
}

function nth(definition: Definition, position?: unknown): Definition {
  const index = position === "first" ? 0 : position === "last" ? -1 : position;
  if (!Number.isSafeInteger(index)) throw invalidArgument("nth()", 'a whole number, "first" or "last"', position);
  return append(definition, { kind: "nth", index: index as number });
}

/** Each call checks its argument and returns a new definition. */
export const refinements: Readonly<Record<RefinementName, (definition: Definition, argument?: unknown) => Definition>> =
  {
    filter,
    visible: (definition) => filter(definition, { visible: true }),
    nth,
    first: (definition) => nth(definition, 0),
    last: (definition) => nth(definition, -1),
    and: (definition, other) => append(definition, { kind: "and", operand: checkOperand("and()", other) }),
    or: (definition, other) => append(definition, { kind: "or", operand: checkOperand("or()", other) }),
    describe: (definition, description) => {
      if (typeof description !== "string") throw invalidArgument("describe()", "a string", description);
      return changeDefinition(definition, { description });
    },
    portal: (definition) => changeDefinition(definition, { portal: true }),
    optional: (definition) => changeDefinition(definition, { optional: true }),
    many: (definition) => changeDefinition(definition, { many: true }),
  };

export const refinementNames = Object.keys(refinements) as readonly RefinementName[];
