import {
  changeDefinition,
  createDefinition,
  createStrategy,
  isLocator,
  refinements,
  type Definition,
  type Operand,
  type Options,
  type Step,
  type StrategyKind,
} from "@pomkit/locator-registry/core";
import { checkOptions, invalidArgument, isText } from "@pomkit/runtime";
import { noMembers } from "./members";
import { isElement, operandFor, placeOf, type Place } from "./place";
import type { CloneOptions } from "../types";

/** A new element's place, with no members yet. */
export function createPlace(prototype: object, definition: Definition, parent?: Place): Place {
  return { definition, parent, lineage: {}, prototype, members: noMembers() };
}

/** What `has`, `and` and `or` take, as the model's operand. Here a string is a selector. */
export function toOperand(call: string, target: unknown, prototype: object): Operand {
  if (isElement(target)) return operandFor(placeOf(target));
  if (isLocator(target)) return target;
  if (typeof target !== "string" || target === "")
    throw invalidArgument(call, "a selector, an element or a Locator", target);
  return operandFor(createPlace(prototype, createDefinition(createStrategy("locator", target))));
}

/** Playwright's options, with operands in place of selectors and elements. */
export function toOptions(call: string, options: unknown, prototype: object): unknown {
  if (typeof options !== "object" || options === null || isText(options) || isLocator(options)) return options;
  if (isElement(options) || Array.isArray(options)) throw invalidArgument(`${call}()`, "an options object", options);
  const converted: Record<string, unknown> = { ...options };
  for (const [name, value] of Object.entries(converted)) {
    if (value === undefined) continue;
    if (name === "has" || name === "hasNot") converted[name] = toOperand(`${call}({ ${name} })`, value, prototype);
    if (name === "hasText" || name === "hasNotText") checkText(`${call}({ ${name} })`, value);
  }
  return converted;
}

export function checkText(call: string, text: unknown): string | RegExp {
  if (isText(text)) return text;
  throw invalidArgument(call, "a string or a RegExp", text);
}

/** The definition for a call such as `$getByRole(role, options)`. */
export function define(
  kind: StrategyKind,
  [value, options]: readonly unknown[],
  prototype: object,
  source: Definition["source"],
): Definition {
  const isUsable = kind !== "locator" || isLocator(value) || (typeof value === "string" && value !== "");
  if (!isUsable) throw invalidArgument("An element", "a selector or a Locator", value);
  return createDefinition(createStrategy(kind, value, toOptions(kind, options, prototype)), source);
}

/** Puts a step where the last of its sort was, or else at the end, and takes the others of its sort away. */
function replaceStep(
  definition: Definition,
  added: Definition,
  without: (step: Step) => Step[] | undefined,
): Definition {
  const last = definition.steps.findLastIndex((step) => without(step) !== undefined);
  const replacement = added.steps.slice(-1);
  const steps = definition.steps.flatMap((step, index) => [
    ...(without(step) ?? [step]),
    ...(index === last ? replacement : []),
  ]);
  return changeDefinition(definition, { steps: Object.freeze(last < 0 ? [...steps, ...replacement] : steps) });
}

const omit = (options: Options, name: string): Options =>
  Object.freeze(Object.fromEntries(Object.entries(options).filter(([key]) => key !== name)));

const CLONE_FILTERS = { hasLocator: "has", hasNotLocator: "hasNot", hasText: "hasText", hasNotText: "hasNotText" };

/** A definition with the parts that `clone` was given replaced. */
export function overridden(original: Definition, options: CloneOptions, prototype: object): Definition {
  checkOptions("clone()", options, ["selector", ...Object.keys(CLONE_FILTERS), "nth"]);
  let definition = original;
  const setStrategy = (value: unknown, filters: Options | undefined): void => {
    definition = changeDefinition(definition, { strategy: createStrategy("locator", value, filters) });
  };
  // Only the options of `$(selector, options)` are filters. Those of other strategies go with their strategy.
  const ownFilters = (): Options | undefined =>
    definition.strategy.kind === "locator" ? definition.strategy.options : undefined;
  if (options.selector !== undefined) setStrategy(options.selector, ownFilters());
  for (const [option, name] of Object.entries(CLONE_FILTERS)) {
    const value: unknown = Reflect.get(options, option);
    if (value === undefined) continue;
    const filters = ownFilters();
    const filter = toOptions("clone", { [name]: value }, prototype) as Options;
    const wasOwn = filters !== undefined && name in filters;
    if (wasOwn) setStrategy(definition.strategy.value, { ...filters, ...filter });
    const added = wasOwn ? { ...definition, steps: [] } : refinements.filter(definition, filter);
    definition = replaceStep(definition, added, (step) => {
      if (step.kind !== "filter" || !(name in step.options)) return undefined;
      return Object.keys(step.options).length > 1 ? [{ kind: "filter", options: omit(step.options, name) }] : [];
    });
  }
  if (options.nth === undefined) return definition;
  return replaceStep(definition, refinements.nth(definition, options.nth), (step) =>
    step.kind === "nth" ? [] : undefined,
  );
}
