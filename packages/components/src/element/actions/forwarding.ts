import type { Locator } from "@playwright/test";
import { CallSite } from "@pomkit/runtime";
import { currentSession } from "../../current/session";
import { isElement, placeOf } from "../place/place";
import { ownRootOf } from "../place/chain";
import { LOCATOR_CALLS } from "../place/reserved-names";
import { locatorOf } from "../view/resolving";

type Method = (...args: unknown[]) => unknown;

/** The name of each action and query of the installed Playwright's Locator. */
export type LocatorCall = {
  [Name in keyof Locator]: Locator[Name] extends (...args: never[]) => Promise<unknown> ? Name : never;
}[keyof Locator];

const CALLS_THAT_TAKE_LOCATORS: readonly LocatorCall[] = ["dragTo", "screenshot"];

const asLocator = (value: unknown): unknown => (isElement(value) ? locatorOf(value) : value);

function convertArgument(argument: unknown): unknown {
  if (isElement(argument)) return locatorOf(argument);
  const { mask } = (argument ?? {}) as { mask?: unknown };
  return Array.isArray(mask) ? { ...(argument as object), mask: mask.map(asLocator) } : argument;
}

/** Calls a method of one of Playwright's objects from the user's line, with Locators in place of elements. */
export function callWithLocators(caller: CallSite, target: object, name: string, args: unknown[]): unknown {
  return (Reflect.get(caller.on(target), name) as Method)(...args.map(convertArgument));
}

function converting(name: string): Method {
  return function forward(this: object, ...args) {
    return callWithLocators(new CallSite(forward), locatorOf(this), name, args);
  };
}

/** Gives a prototype the actions and queries of a Locator. One that is not listed is found by `newerLocatorMethod`. */
export function forwardLocatorCalls(prototype: object): void {
  for (const name of LOCATOR_CALLS satisfies readonly LocatorCall[]) {
    // The user calls Playwright's own method, so its step and its error point at the user's line.
    function get(this: object): Method | undefined {
      const locator = locatorOf(this);
      return (Reflect.get(locator, name) as Method | undefined)?.bind(locator);
    }
    Object.defineProperty(prototype, name, { get, configurable: true });
  }
  for (const name of CALLS_THAT_TAKE_LOCATORS) {
    Object.defineProperty(prototype, name, { value: converting(name), configurable: true, writable: true });
  }
}

/** An asynchronous method that a later Playwright has added to Locator. */
export function newerLocatorMethod(element: object, name: string): Method | undefined {
  if (name === "then" || name.startsWith("_")) return undefined;
  const root = ownRootOf(placeOf(element)) ?? currentSession().page;
  const method: unknown = root && Reflect.get(root.locator("*"), name);
  return Object.prototype.toString.call(method) === "[object AsyncFunction]" ? converting(name) : undefined;
}
