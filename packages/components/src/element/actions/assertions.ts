import { expect, type Expect } from "@playwright/test";
import { CallSite } from "@pomkit/runtime";
import { callWithLocators } from "./forwarding";
import { locatorOf } from "../view/resolving";

type Message = Parameters<Expect>[1];

/** Playwright's matchers as they are, except that the one with a `mask` takes elements too. */
function acceptingElements(matchers: object): object {
  function toHaveScreenshot(...args: unknown[]): unknown {
    return callWithLocators(new CallSite(toHaveScreenshot), matchers, "toHaveScreenshot", args);
  }
  return new Proxy(matchers, {
    get: (_, key): unknown => {
      if (key === "toHaveScreenshot") return toHaveScreenshot;
      return key === "not" ? acceptingElements(Reflect.get(matchers, key) as object) : Reflect.get(matchers, key);
    },
  });
}

/** The matchers for an element, from Playwright's `expect` or from the one that is given first. */
export function assertionsFor(element: object, isSoft: boolean, first: unknown, second: unknown): object {
  const [using, message] = typeof first === "function" ? [first as Expect, second] : [expect, first];
  return acceptingElements((isSoft ? using.soft : using)(locatorOf(element), message as Message));
}
