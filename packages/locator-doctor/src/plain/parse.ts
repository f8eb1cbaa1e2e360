import type { Frame, Locator, Page } from "@playwright/test";
import {
  changeDefinition,
  createDefinition,
  createStrategy,
  formatDefinition,
  locate,
  refinements,
  strategyKinds,
  type Chain,
  type Definition,
  type Reference,
  type Root,
} from "@pomkit/locator-registry/core";
import { CallReader, Nested, type CallText } from "./print-reader";

type Origin = Page | Frame;

/** A chain with the place where it starts. */
export interface Parsed {
  root: Root;
  chain: Chain;
}

/** The code that makes a Locator, whatever description it has. */
export const codeOf = (locator: Locator): string => locator.describe("").toString();

function operandOf(value: unknown, from: Reference["from"], origin: Origin): unknown {
  return value instanceof Nested ? { chain: chainOf(value.calls, origin), from } : value;
}

function optionsOf(options: unknown, origin: Origin): unknown {
  if (typeof options !== "object" || options === null) return options;
  return Object.fromEntries(Object.entries(options).map(([name, value]) => [name, operandOf(value, "match", origin)]));
}

function refine(definition: Definition, { name, args: [argument] }: CallText, origin: Origin): Definition {
  switch (name) {
    case "contentFrame":
      return changeDefinition(definition, { frame: true });
    case "visible":
      return refinements.filter(definition, { visible: true });
    case "filter":
      return refinements.filter(definition, optionsOf(argument, origin));
    case "and":
    case "or":
      return refinements[name](definition, operandOf(argument, "root", origin));
    case "first":
    case "last":
    case "nth":
    case "portal":
      return refinements[name](definition, argument);
    default:
      throw new SyntaxError(`A locator has no ${name}().`);
  }
}

/** Each strategy call starts a link, whose name is the code of the chain down to it. */
export function nameLinks(definitions: readonly Definition[], spell = (code: string): string => code): Chain {
  let above = "";
  return definitions.map((definition) => {
    const name = above + spell(formatDefinition(definition));
    above = `${name}${definition.frame ? ".contentFrame()" : ""}.`;
    return { name, definition };
  });
}

function chainOf(calls: CallText[], origin: Origin): Chain {
  const definitions: Definition[] = [];
  for (const call of calls) {
    const kind = strategyKinds.find((each) => each === call.name);
    const [first, options] = call.args;
    const last = definitions.at(-1);
    if (kind) {
      const value = first instanceof Nested ? locate(origin, chainOf(first.calls, origin)) : first;
      definitions.push(createDefinition(createStrategy(kind, value, optionsOf(options, origin))));
    } else if (last) definitions[definitions.length - 1] = refine(last, call, origin);
    else throw new SyntaxError(`A locator cannot start with ${call.name}().`);
  }
  return nameLinks(definitions);
}

/** The links that some code spells, such as a suggestion's. The code is read, and never run. */
export function parseLinks(code: string, origin: Origin): Chain | undefined {
  try {
    return chainOf(new CallReader(code).all(), origin);
  } catch {
    return undefined;
  }
}

const ANY_FRAME = "frameLocator().";

/** Rebuilds a Locator from Playwright's print of it. A result that would print otherwise is no result. */
export function parseLocator(code: string, origin: Origin): Parsed | undefined {
  const isInAnyFrame = code.startsWith(ANY_FRAME);
  const chain = parseLinks(isInAnyFrame ? code.slice(ANY_FRAME.length) : code, origin);
  try {
    const root = isInAnyFrame ? origin.frameLocator() : origin;
    return chain && locate(root, chain).toString() === code ? { root, chain } : undefined;
  } catch {
    return undefined;
  }
}
