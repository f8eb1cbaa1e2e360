import { checkOptions, invalidArgument, show, type CallSite } from "@pomkit/runtime";
import { checkFunction } from "../../check-function";
import { waitFor } from "../../waiting";
import { nameOf } from "../place/chain";
import { placeOf } from "../place/place";
import { refuseWhileInspecting } from "../view/resolving";

/** How long a wait may take, and how often it checks, in milliseconds. */
export interface WaitOptions {
  timeout?: number;
  pollRate?: number;
}

type Check = (...args: unknown[]) => unknown;

const codeOf = (check: Check): string => show(check.name || String(check).replace(/\s+/g, " "));

interface Checks {
  readonly all: readonly Check[];
  readonly args: readonly unknown[];
  readonly goal: string;
  readonly describe: (index: number) => string;
}

async function waitForAll(element: object, checks: Checks, options: WaitOptions, caller: CallSite): Promise<void> {
  refuseWhileInspecting();
  const name = nameOf(placeOf(element));
  const { timeout = (element as WaitOptions).timeout, pollRate = (element as WaitOptions).pollRate } = options;
  let last: { index: number; result: string } | undefined;
  const attempt = async (): Promise<true | undefined> => {
    for (const [index, check] of checks.all.entries()) {
      // The deadline may fall in the middle of a round, and then the last round's finding says more.
      if (!last || last.index < index) last = { index, result: "never settled" };
      const result = await check.call(element, ...checks.args);
      if (!result) {
        last = { index, result: `last returned ${show(result)}` };
        return undefined;
      }
      if (last.index === index) last = undefined;
    }
    return true;
  };
  const explain = (): string =>
    `${show(name)} did not ${checks.goal}. ${checks.describe(last?.index ?? 0)} ${last?.result ?? "never settled"}.`;
  await waitFor(attempt, { caller, title: `Wait for ${name} to ${checks.goal}`, timeout, pollRate, explain });
}

/** Waits until all of an element's conditions hold in one round. */
export async function waitForConditions<Element extends object>(element: Element, caller: CallSite): Promise<Element> {
  const conditions: unknown = Reflect.get(element, "conditions");
  if (!Array.isArray(conditions) || !conditions.every((condition) => typeof condition === "function")) {
    throw invalidArgument(
      `The conditions property of ${show(nameOf(placeOf(element)))}`,
      "a list of functions",
      conditions,
    );
  }
  const all = conditions as Check[];
  const codes = all.map(codeOf);
  const describe = (index: number): string => `Condition ${index + 1} of ${all.length}, ${codes[index] ?? ""},`;
  if (all.length > 0) await waitForAll(element, { all, args: [], goal: "load", describe }, {}, caller);
  return element;
}

export async function waitForPredicate(
  element: object,
  predicate: unknown,
  options: WaitOptions,
  caller: CallSite,
): Promise<void> {
  checkFunction("waitUntil()", predicate);
  checkOptions("waitUntil()", options, ["timeout", "pollRate"]);
  const describe = (): string => `The predicate, ${codeOf(predicate as Check)},`;
  const checks = { all: [predicate as Check], args: [element], goal: "meet a condition", describe };
  await waitForAll(element, checks, options, caller);
}
