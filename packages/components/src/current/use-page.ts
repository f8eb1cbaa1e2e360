import { AsyncLocalStorage } from "node:async_hooks";
import type { Page } from "@playwright/test";
import { invalidArgument } from "@pomkit/runtime";
import { checkFunction } from "../check-function";
import { sharedState } from "../shared-state";
import { currentSession, Session } from "./session";

/** Tells one of Playwright's objects by a method that only its class has, since the classes are not exported. */
export function checkHas(call: string, expected: string, value: unknown, method: string): void {
  if (typeof value !== "object" || value === null || !(method in value)) throw invalidArgument(call, expected, value);
}

/**
 * Runs a callback with this page as the current one, without affecting code that runs beside it.
 *
 * @example
 * await Promise.all([usePage(alice, () => chat.send("Hi")), usePage(bob, () => chat.send("Hello"))]);
 */
export async function usePage<Result>(page: Page, callback: () => Result | Promise<Result>): Promise<Result> {
  checkHas("usePage()", "a Page", page, "mainFrame");
  checkFunction("usePage()", callback);
  const session = new Session(currentSession());
  session.usePage(page);
  try {
    return await (sharedState().scopes ??= new AsyncLocalStorage()).run(session, callback);
  } finally {
    session.end();
  }
}
