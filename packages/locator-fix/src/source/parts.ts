import { bare, isCall, isFields, isMember, parseSource, rangeOf, valueOf } from "@pomkit/source-edit";
import type { Call, Syntax, Value } from "@pomkit/source-edit";
import { agreementOf, weakest, type Agreement } from "./agreement";

/**
 * One thing that a link says: its strategy, or one filter or index. Spellings that mean the same, such as `first()`
 * and `nth(0)`, give equal parts, so that the source can be compared with what ran.
 */
export interface Part {
  name: string;
  value: Value;
  options?: Value;
  /** The call or schema object that spells it. One call can spell several parts. */
  node: Call | Syntax.ObjectExpression;
}

export const STRATEGY = /^(getBy(Role|Text|Label|Placeholder|AltText|Title|TestId|Id)|locator|frameLocator)$/;
/** In the order in which Playwright applies them. */
const FILTERS = ["hasText", "hasNotText", "has", "hasNot", "visible"];
/** Another locator can be a path, a variable or a call, and is never compared. */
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

export function filterParts(options: Value, node: Part["node"]): Part[] {
  if (!isFields(options)) return options === undefined ? [] : [{ name: "filter", value: options, node }];
  return FILTERS.filter((name) => name in options.fields).map((name) => ({
    name,
    value: OPERAND.test(name) ? undefined : options.fields[name],
    node,
  }));
}

export function strategyParts(kind: string, value: Value, options: Value, node: Part["node"]): Part[] {
  if (kind !== "locator" && kind !== "frameLocator") return [{ name: kind, value, options, node }];
  const selector = typeof value === "string" ? value.trim().replace(/^css=|^xpath=(?=\/\/|\.\.)/, "") : value;
  return [{ name: "locator", value: selector, node }, ...filterParts(options, node)];
}

/** The parts of a call that refines a link, or `undefined` for a call that ends it. */
export function stepParts(call: Call): Part[] | undefined {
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
export const callsOfParts = (parts: readonly Part[]): Call[] =>
  [...new Set(parts.map(({ node }) => node))].filter((node) => isCall(node));

const parsed = new Map<string, Part[] | undefined>();

/** The parts of one link in the doctor's print, or `undefined` if the code is not one link. It is never run. */
export function partsOfCode(code: string): Part[] | undefined {
  if (!parsed.has(code)) parsed.set(code, parseCode(code));
  return parsed.get(code);
}

/** The first call of a link's code. */
export function strategyOfCode(code: string): string {
  const [strategy] = partsOfCode(code) ?? [];
  return strategy ? code.slice(0, rangeOf(strategy.node).end) : code;
}

/** Whether two prints are of one link. A print need not show that its link is a portal. */
export function isSameCode(one: string, other: string): boolean {
  const [first, second] = [one, other].map((code) => partsOfCode(code)?.filter(({ name }) => name !== "portal"));
  if (one === other || !first || first.length !== second?.length) return one === other;
  return first.every((part, index) => agreementOfParts(part, second[index] as Part) === "same");
}

function parseCode(code: string): Part[] | undefined {
  try {
    const [statement, another] = parseSource({ path: "link.js", text: code }).program.body;
    const [first, ...rest] = statement?.type === "ExpressionStatement" && !another ? callsIn(statement.expression) : [];
    if (!first || receiverOf(first) || !STRATEGY.test(nameOf(first))) return undefined;
    const steps = rest.map(stepParts);
    if (!steps.every((parts) => parts !== undefined)) return undefined;
    const [value, options] = first.arguments.map(valueOf);
    return [...strategyParts(nameOf(first), value, options, first), ...steps.flat()];
  } catch {
    return undefined;
  }
}
