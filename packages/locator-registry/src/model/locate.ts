import type { Locator } from "@playwright/test";
import { PomkitError, show } from "@pomkit/runtime";
import { entersFrame } from "./define";
import { isLocator, type Chain, type Link, type Operand, type Root, type Step } from "./definition";
import { mapOptions } from "./operands";
import { documentOf, originOf } from "./roots";
import { isAnyFrame, strategies } from "./strategies";

/** How far a walk down a chain has come. */
interface Position {
  readonly root: Root;
  /** Where the next link is looked for. */
  readonly scope: Root;
  /** The innermost frame entered so far, or else the root. */
  readonly frame: Root;
}

const startAt = (root: Root): Position => ({ root, scope: root, frame: root });

function locateOperand(operand: Operand, at: Position): Locator {
  if (isLocator(operand)) return operand;
  if (typeof operand === "string") throw new Error(`Only a registry can resolve the path ${show(operand)}.`);
  const start = operand.from === "parent" ? at : startAt(operand.from === "root" ? at.root : originOf(at.root));
  return locateFrom(start, operand.chain);
}

function applyStep(locator: Locator, step: Step, at: Position): Locator {
  if (step.kind === "nth") return locator.nth(step.index);
  if (step.kind === "filter") return locator.filter(mapOptions(step.options, (operand) => locateOperand(operand, at)));
  return locator[step.kind](locateOperand(step.operand, at));
}

function locateLink({ name, definition: { strategy, steps } }: Link, at: Position): Locator {
  try {
    const find = strategies[strategy.kind].find as (scope: Root, value: unknown, options: unknown) => Locator;
    const options = strategy.options && mapOptions(strategy.options, (operand) => locateOperand(operand, at));
    if (isAnyFrame(strategy) && steps.length > 0)
      throw new Error("frameLocator() with no selector takes no steps. Put them on the element inside it.");
    let locator = find(at.scope, strategy.value, options);
    for (const step of steps) locator = applyStep(locator, step, at);
    return locator;
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new PomkitError("POMKIT_INVALID_LOCATOR", `Cannot build the locator of ${show(name)}: ${reason}`, { cause });
  }
}

/** Walks past the ancestors, to the position of the last link. */
function descend(start: Position, chain: Chain): [Link, Position] {
  let at = start;
  for (const [index, link] of chain.entries()) {
    if (link.definition.portal) at = { ...at, scope: documentOf(at.frame) };
    if (index === chain.length - 1) return [link, at];
    const locator = locateLink(link, at);
    const frame = entersFrame(link.definition) ? locator.contentFrame() : undefined;
    at = { root: at.root, scope: frame ?? locator, frame: frame ?? at.frame };
  }
  throw new PomkitError("POMKIT_INVALID_LOCATOR", "A chain needs at least one link.");
}

function locateFrom(start: Position, chain: Chain): Locator {
  return locateLink(...descend(start, chain));
}

/** Turns a chain into a Locator, with no description and without telling subscribers. */
export function locate(root: Root, chain: Chain): Locator {
  return locateFrom(startAt(root), chain);
}

/** Where a chain's last link is looked for: its parent, its parent's frame, the root or, for a portal, the document. */
export function scopeOf(root: Root, chain: Chain): Root {
  return descend(startAt(root), chain)[1].scope;
}
