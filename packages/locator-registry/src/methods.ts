import { captureCaller } from "@pomkit/runtime";
import type { Definition } from "./model/definition";
import { isObserved } from "./model/resolve";

/** Builds one method for each name in a table, so that no builder lists strategies or refinements itself. */
export function methodsFor<Name extends string, Method>(
  names: readonly Name[],
  create: (name: Name) => Method,
): Record<Name, Method> {
  return Object.fromEntries(names.map((name) => [name, create(name)])) as Record<Name, Method>;
}

/** The line that called `callee`. A stack trace costs more than a registration, so it is taken only for a listener. */
export function sourceOfCall(callee: (...args: never[]) => unknown): Definition["source"] {
  return isObserved() ? captureCaller(callee) : undefined;
}
