import {
  bareSelector,
  FILTERS,
  partsOf,
  type Argument,
  type Call as LocatorCall,
  type LocatorData,
} from "@pomkit/locator-data";
import { bare, COMPUTED, isCall, isFields, isMember, valueOf } from "@pomkit/source-edit";
import type { Call, Syntax, Value } from "@pomkit/source-edit";
import { agreementOf, weakest, type Agreement } from "./agreement";

/** One thing that a link says: its strategy, or one filter or index. The source is compared with what ran by these. */
export interface Part {
  name: string;
  value: Value;
  options?: Value;
}

/** A part in a file, with the call or the schema object that spells it. One call can spell several parts. */
export interface WrittenPart extends Part {
  node: Call | Syntax.ObjectExpression;
}

/** A part of a link that ran, or that is wanted. */
export interface DataPart extends Part {
  call: LocatorCall;
}

/** Another locator can be a path, a variable or a call, and is never compared with the source. */
const OPERAND = /^(has|hasNot|and|or)$/;

/** The function's or the method's name. */
export function nameNodeOf({ callee }: Call): Syntax.Identifier | undefined {
  const name = isMember(callee) && !callee.computed ? callee.property : callee;
  return name.type === "Identifier" ? name : undefined;
}

export const nameOf = (call: Call): string => nameNodeOf(call)?.name ?? "";

/** What a method is called on. */
export const receiverOf = ({ callee }: Call): Syntax.Node | undefined =>
  isMember(callee) ? bare(callee.object) : undefined;

export function filterParts(options: Value, node: WrittenPart["node"]): WrittenPart[] {
  if (!isFields(options)) return options === undefined ? [] : [{ name: "filter", value: options, node }];
  return FILTERS.filter((name) => name in options.fields).map((name) => ({
    name,
    value: OPERAND.test(name) ? undefined : options.fields[name],
    node,
  }));
}

export function strategyParts(kind: string, value: Value, options: Value, node: WrittenPart["node"]): WrittenPart[] {
  if (kind !== "locator" && kind !== "frameLocator") return [{ name: kind, value, options, node }];
  const selector = typeof value === "string" ? bareSelector(value) : value;
  return [{ name: "locator", value: selector, node }, ...filterParts(options, node)];
}

/** The parts of a call that refines a link, or `undefined` for a call that ends it. */
export function stepParts(call: Call): WrittenPart[] | undefined {
  const name = nameOf(call);
  const value = valueOf(call.arguments[0]);
  if (name === "filter") return filterParts(value, call);
  if (OPERAND.test(name) || name === "portal") return [{ name, value: undefined, node: call }];
  if (name === "visible") return [{ name, value: true, node: call }];
  if (FILTERS.includes(name)) return [{ name, value, node: call }];
  if (name === "first" || name === "last" || name === "nth") {
    const position = name === "nth" ? value : name;
    return [{ name: "nth", value: position === "first" ? 0 : position === "last" ? -1 : position, node: call }];
  }
  // These stay as they are, whatever the edit.
  return /^(describe|optional|many|contentFrame|owner|with|on)$/.test(name) ? [] : undefined;
}

export const agreementOfParts = (written: Part, actual: Part): Agreement =>
  written.name === actual.name
    ? weakest([agreementOf(written.value, actual.value), agreementOf(written.options, actual.options)])
    : "different";

/** The calls of a chain, from the first on. */
export function callsIn(last: Syntax.Node | undefined): Call[] {
  return isCall(last) ? [...callsIn(receiverOf(last)), last] : [];
}

/** The calls that spell some parts. */
export const nodesOfParts = (parts: readonly WrittenPart[]): Call[] =>
  [...new Set(parts.map(({ node }) => node))].filter((node) => isCall(node));

export const callsOfParts = (parts: readonly DataPart[]): LocatorCall[] => [...new Set(parts.map(({ call }) => call))];

/** An argument as the source editor has values. */
export function valueOfArgument(argument: Argument | undefined): Value {
  if (typeof argument !== "object") return argument;
  if ("options" in argument) {
    const fields = Object.entries(argument.options).map(([key, each]) => [key, valueOfArgument(each)] as const);
    return { fields: Object.fromEntries(fields), isOpen: false };
  }
  try {
    return "regexp" in argument ? new RegExp(argument.regexp, argument.flags) : COMPUTED;
  } catch {
    return COMPUTED;
  }
}

export const partsOfData = (locator: LocatorData): DataPart[] =>
  partsOf(locator).map(({ name, value, options, call }) => ({
    name,
    value: OPERAND.test(name) ? undefined : valueOfArgument(value),
    options: valueOfArgument(options),
    call,
  }));
