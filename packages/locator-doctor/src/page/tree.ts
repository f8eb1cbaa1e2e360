import { isLocator, locatorTree, originOf, type HasLocatorTree, type LocatorTree } from "@pomkit/locator-registry/core";
import { show, type CallSite } from "@pomkit/runtime";
import { makingOf } from "../observer/private/locators";
import { plainSubjectOf } from "../observer/subject";
import { codeOf } from "../locators/data";
import { parseLocator } from "../locators/parse";
import { plainTree } from "../locators/plain-tree";

const OWNERS = "a page object, a registry, a query or a component";

/** The paths of what a user gave to a call. */
export function treeOf(target: unknown, call: string, caller: CallSite, expected = OWNERS): LocatorTree {
  const tree = (Object(target) as Partial<HasLocatorTree>)[locatorTree]?.();
  if (tree) return tree;
  throw caller.error("POMKIT_INVALID_ARGUMENT", `${call} takes ${expected}, but got ${show(target)}.`);
}

/** The same for a call that also takes a plain Locator. */
export function treeOfAny(target: unknown, call: string, caller: CallSite): LocatorTree {
  if (!isLocator(target)) return treeOf(target, call, caller, `a Locator, ${OWNERS}`);
  const making = makingOf(target);
  if (making) return plainSubjectOf(making).tree;
  // Outside the doctor's `test` nobody saw it being made, and its print is all there is.
  const code = codeOf(target);
  const parsed = parseLocator(code, originOf(target));
  if (parsed) return plainTree(parsed);
  throw caller.error("POMKIT_INVALID_ARGUMENT", `${call} cannot take ${show(code)} apart.`);
}
