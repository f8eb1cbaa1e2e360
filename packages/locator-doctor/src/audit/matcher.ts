import { setTimeout as sleep } from "node:timers/promises";
import { expect as base, type Expect, type ExpectMatcherState, type MatcherReturnType } from "@playwright/test";
import type { HasLocatorTree } from "@pomkit/locator-registry/core";
import { CallSite, isDocumentGone } from "@pomkit/runtime";
import { Probe, treeOf } from "../probe";
import { addSuggestions, attachPicture, AUDIT_TIMEOUT, type AuditOptions } from "./audit";
import { check } from "./check";
import { isProblem, plan, type Checked } from "./entries";
import { formatAudit } from "./format";

const PAUSES = [100, 250, 500, 1000];
/** For the picture and the suggestions, after the matcher's own time is up. */
const REPORT_TIMEOUT = 5000;

async function toHaveValidLocators(
  this: ExpectMatcherState,
  target: HasLocatorTree,
  options: AuditOptions = {},
): Promise<MatcherReturnType> {
  const caller = new CallSite(toHaveValidLocators);
  const tree = treeOf(target, "toHaveValidLocators()", caller);
  const nodes = plan(tree, options.under);
  const timeout = options.timeout ?? this.timeout;
  const deadline = timeout === 0 ? Infinity : performance.now() + timeout;

  let checked: Checked[] | undefined;
  for (let attempt = 0; ; attempt++) {
    const left = deadline - performance.now();
    try {
      checked = await check(new Probe(caller, AUDIT_TIMEOUT), tree.root(), nodes);
      if (checked.some(isProblem) === this.isNot || left <= 0) break;
    } catch (error) {
      // A navigation can cut a count short, and the next round will do better.
      if (left <= 0 || !isDocumentGone(error)) throw error;
    }
    await sleep(Math.min(PAUSES[attempt] ?? 1000, Math.max(deadline - performance.now(), 0)));
  }

  const pass = !checked.some(isProblem);
  const probe = new Probe(caller, REPORT_TIMEOUT);
  if (options.screenshot) await attachPicture(new Probe(caller, AUDIT_TIMEOUT), tree, checked, options.screenshot);
  // The audit's result matters more than its picture.
  else if (pass === this.isNot && options.screenshot !== false)
    await attachPicture(probe, tree, checked, true).catch(() => undefined);
  if (!pass && !this.isNot) await addSuggestions(probe, tree, checked);
  const call = `expect(${tree.label}).${this.isNot ? "not." : ""}toHaveValidLocators()`;
  const text = formatAudit(tree.label, checked);
  return { name: "toHaveValidLocators", pass, message: () => `${call} failed after ${timeout}ms\n\n${text}` };
}

const extended = base.extend({ toHaveValidLocators });

/** A component's `expect()` is Playwright's own, so the matchers that users add through ours must reach that too. */
const extendBoth: typeof extended.extend = (matchers) => {
  base.extend(matchers);
  return extended.extend(matchers);
};

/** Playwright's `expect`, with `toHaveValidLocators`, which retries until an audit is ok. */
export const expect: Expect<{ toHaveValidLocators: typeof toHaveValidLocators }> = new Proxy(extended, {
  get: (target, key): unknown => (key === "extend" ? extendBoth : Reflect.get(target, key)),
});
