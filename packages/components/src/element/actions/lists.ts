import { expect } from "@playwright/test";
import { checkOptions, invalidArgument, type CallSite } from "@pomkit/runtime";
import { checkFunction } from "../../check-function";
import { checkDuration } from "../../waiting";
import type { Refinable } from "../refinable";
import { locatorOf } from "../view/resolving";

/** Makes `getAll` wait. */
export interface ListOptions {
  /** Exactly this many matches. */
  count?: number;
  /** Milliseconds. The default is Playwright's `expect` timeout. */
  timeout?: number;
}

export async function listOf<Item extends Refinable>(
  element: Item,
  options: ListOptions,
  caller: CallSite,
): Promise<Item[]> {
  checkOptions("getAll()", options, ["count", "timeout"]);
  const { count, timeout } = options;
  checkDuration("timeout", timeout);
  if (count === undefined ? timeout !== undefined : !Number.isSafeInteger(count) || count < 0) {
    throw invalidArgument("getAll({ count })", "the number of matches to wait for", count);
  }
  const locator = locatorOf(element);
  if (count !== undefined) await caller.on(expect(locator)).toHaveCount(count, { timeout });
  const length = count ?? (await caller.on(locator).count());
  return Array.from({ length }, (_, index) => element.nth(index));
}

/** The matches as they are now, for a method that takes a callback. */
export function listFor<Item extends Refinable>(
  call: string,
  element: Item,
  callback: unknown,
  caller: CallSite,
): Promise<Item[]> {
  checkFunction(call, callback);
  return listOf(element, {}, caller);
}

/** `Promise.all` over the items, where a callback that throws at once cannot leave the others' failures unhandled. */
export function callForEach<Item, Result>(
  items: Item[],
  callback: (item: Item, index: number) => Result,
): Promise<Awaited<Result>[]> {
  return Promise.all(items.map(async (item, index): Promise<Awaited<Result>> => await callback(item, index)));
}
