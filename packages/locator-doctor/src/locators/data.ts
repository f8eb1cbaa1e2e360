// From a definition to the JSON that leaves the doctor, and back.
import type { Frame, Locator, Page } from "@playwright/test";
import { isLocatorData, readLocator, type Argument, type Call, type LocatorData } from "@pomkit/locator-data";
import {
  changeDefinition,
  createDefinition,
  createStrategy,
  isAnyFrame,
  isLocator,
  locate,
  originOf,
  refinements,
  strategyKinds,
  type Definition,
  type Reference,
  type Root,
  type Step,
} from "@pomkit/locator-registry/core";
import { isRegExp } from "@pomkit/runtime";
import { nameLinks } from "./chains";

/** Playwright's print of a Locator, whatever description it has. */
export const codeOf = (locator: Locator): string => locator.describe("").toString();

/** The calls that make a Locator, where Playwright's print shows them. */
export function callsOf(locator: Locator): LocatorData | undefined {
  try {
    const calls = readLocator(codeOf(locator));
    return isLocatorData(calls) ? calls : undefined;
  } catch {
    return undefined;
  }
}

const givenIn = (options: object): [string, unknown][] =>
  Object.entries(options).filter(([, value]) => value !== undefined);

function argumentOf(value: unknown): Argument {
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") return value;
  if (isRegExp(value)) return { regexp: value.source, flags: value.flags };
  if (typeof value !== "object" || value === null) return { description: String(value) };
  if (isLocator(value)) {
    const calls = callsOf(value);
    return calls ? { calls } : { description: value.toString() };
  }
  if ("chain" in value) return { calls: (value as Reference).chain.flatMap(({ definition }) => dataOf(definition)) };
  return { options: Object.fromEntries(givenIn(value).map(([name, option]) => [name, argumentOf(option)])) };
}

function callOf(step: Step): Call {
  if (step.kind !== "nth")
    return { method: step.kind, args: [argumentOf(step.kind === "filter" ? step.options : step.operand)] };
  if (step.index === 0 || step.index === -1) return { method: step.index === 0 ? "first" : "last", args: [] };
  return { method: "nth", args: [step.index] };
}

const known = new WeakMap<Definition, LocatorData>();

/** A definition's strategy and steps. */
export function dataOf(definition: Definition): LocatorData {
  const cached = known.get(definition);
  if (cached) return cached;
  const { strategy, steps } = definition;
  const options = strategy.options && givenIn(strategy.options).length > 0 ? [strategy.options] : [];
  const args = isAnyFrame(strategy) ? [] : [strategy.value, ...options].map(argumentOf);
  const data = [{ method: strategy.kind, args }, ...steps.map(callOf)];
  known.set(definition, data);
  return data;
}

function valueOf(argument: Argument | undefined, from: Reference["from"], origin: Page | Frame): unknown {
  if (typeof argument !== "object") return argument;
  if ("regexp" in argument) return new RegExp(argument.regexp, argument.flags);
  if ("calls" in argument) return { chain: nameLinks(definitionsOf(argument.calls, origin)), from };
  if ("description" in argument) throw new SyntaxError("A description is no locator.");
  const entries = Object.entries(argument.options).map(([name, value]) => [name, valueOf(value, "match", origin)]);
  return Object.fromEntries(entries);
}

function refine(definition: Definition, { method, args: [argument] }: Call, origin: Page | Frame): Definition {
  if (method === "contentFrame") return changeDefinition(definition, { frame: true });
  if (!Object.hasOwn(refinements, method)) throw new SyntaxError(`A locator has no ${method}().`);
  return refinements[method as keyof typeof refinements](definition, valueOf(argument, "root", origin));
}

/** One definition for each strategy among some calls. Throws if they are no locator. */
export function definitionsOf(calls: LocatorData, origin: Page | Frame): Definition[] {
  const definitions: Definition[] = [];
  for (const call of calls) {
    const kind = strategyKinds.find((each) => each === call.method);
    const [first, options] = call.args.map((argument) => valueOf(argument, "match", origin));
    const last = definitions.at(-1);
    if (kind) {
      const isNested = typeof first === "object" && first !== null && "chain" in first;
      const value = isNested ? locate(origin, (first as Reference).chain) : first;
      definitions.push(createDefinition(createStrategy(kind, value, options)));
    } else if (last) definitions[definitions.length - 1] = refine(last, call, origin);
    else throw new SyntaxError(`A locator cannot start with ${call.method}().`);
  }
  return definitions;
}

/** A link's definition with other calls in its place, or `undefined` if those are not one link. */
export function replaced(old: Definition, calls: LocatorData, root: Root): Definition | undefined {
  try {
    const [only, another] = definitionsOf(calls, originOf(root));
    if (!only || another) return undefined;
    const { strategy, steps, portal = old.portal } = only;
    return changeDefinition(old, { strategy, steps, portal, frame: old.strategy.kind === "frameLocator" || old.frame });
  } catch {
    return undefined;
  }
}
