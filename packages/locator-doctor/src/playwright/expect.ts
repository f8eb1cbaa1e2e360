import {
  expect as base,
  type Expect,
  type ExpectMatcherState,
  type Locator,
  type MatcherReturnType,
} from "@playwright/test";
import type { HasLocatorTree } from "@pomkit/locator-registry/core";
import { CallSite } from "@pomkit/runtime";
import type { AuditOptions } from "../audit/audit";

async function toHaveValidLocators(
  this: ExpectMatcherState,
  target: HasLocatorTree,
  options: AuditOptions = {},
): Promise<MatcherReturnType> {
  const caller = new CallSite(toHaveValidLocators);
  return (await import("../audit/matcher")).expectValidLocators(this, caller, target, options);
}

async function toBeAbsent(
  this: ExpectMatcherState,
  target: Locator | HasLocatorTree,
  options: { timeout?: number } = {},
): Promise<MatcherReturnType> {
  const caller = new CallSite(toBeAbsent);
  return (await import("./absence")).expectAbsent(this, caller, target, options);
}

const extended = base.extend({ toHaveValidLocators, toBeAbsent });

/** A component's `expect()` is Playwright's own, so the matchers that users add through ours must reach that too. */
const extendBoth: typeof extended.extend = (matchers) => {
  base.extend(matchers);
  return extended.extend(matchers);
};

/**
 * Playwright's `expect`, with two more matchers. `toHaveValidLocators` retries until an audit is ok. `toBeAbsent`
 * retries until a locator has no visible match while its parent is there.
 */
export const expect: Expect<{ toHaveValidLocators: typeof toHaveValidLocators; toBeAbsent: typeof toBeAbsent }> =
  new Proxy(extended, { get: (target, key): unknown => (key === "extend" ? extendBoth : Reflect.get(target, key)) });
