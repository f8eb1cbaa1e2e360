import { stripVTControlCharacters } from "node:util";
import type { Frame, Page } from "@playwright/test";
import type { Message } from "@pomkit/fix-protocol";
import type { SourceLocation } from "@pomkit/runtime";

interface Options {
  apiName?: string;
  frames?: SourceLocation[];
  internal?: boolean;
  timeout?: number;
  signal?: AbortSignal;
  callId?: string;
  stepId?: string;
}

type Params = Record<string, unknown>;
type Send = (this: unknown, owner: { _type?: string }, method: string, params: Params, options?: Options) => unknown;
type Deliver = (params: Params, options: Options) => Promise<unknown>;

let isUnobserved = false;

/** Keeps the doctor's own calls from counting as the test's. Playwright sends a call before it first awaits. */
export function unobserved<Result>(call: () => Result): Result {
  const was = isUnobserved;
  isUnobserved = true;
  try {
    return call();
  } finally {
    isUnobserved = was;
  }
}

/** The calls that act on a page or a server without a locator. */
const OTHER_ACTIONS = /^(keyboard|mouse|touchscreen|go(to|Back|Forward)$|reload|evaluateExpression|fetch$)/;
let refusal: Error | undefined;

/** Makes the next of those calls throw. */
export function refuseOtherActions(error: Error | undefined): void {
  refusal = error;
}

/** What a failed call says, with its call log. An assertion keeps its reason apart, such as a strict mode violation. */
export function textOfFailure(error: unknown): string {
  const { details } = Object(error) as { details?: { customErrorMessage?: string } };
  return stripVTControlCharacters([details?.customErrorMessage, String(error)].filter(Boolean).join("\n"));
}

/** The frame of a call, and the keys of its selectors. A screenshot's are one level down. */
function targetOf(owner: { _type?: string }, method: string, params: Params): [Frame, string[]] | undefined {
  if (owner._type === "Frame") return [owner as Frame, method === "dragAndDrop" ? ["source", "target"] : ["selector"]];
  if (owner._type !== "Page") return undefined;
  if (method === "registerLocatorHandler") return [(owner as Page).mainFrame(), ["selector"]];
  const { selector } = Object(params.locator) as Params;
  return method === "expectScreenshot" && selector ? [(owner as Page).mainFrame(), ["locator"]] : undefined;
}

function messageOf(
  [frame, keys]: [Frame, string[]],
  method: string,
  params: Params,
  given: Options,
  to: Deliver,
): Message {
  const read = (key: string): unknown => (key === "locator" ? (params.locator as Params).selector : params[key]);
  let sent = 0;
  return {
    method,
    params,
    frame,
    selectors: keys.map(read).filter((each) => typeof each === "string"),
    isDirect: /^(page|frame)\./.test(given.apiName ?? "") && method !== "registerLocatorHandler" && !params.locator,
    stack: given.frames ?? [],
    timeout: given.timeout ?? 0,
    stepId: given.callId ?? given.stepId,
    send: ({ selectors = [], timeout = given.timeout, signal } = {}) => {
      const changed = selectors.map((selector, index): [string, unknown] =>
        keys[index] === "locator"
          ? ["locator", { ...(params.locator as Params), selector }]
          : [keys[index] ?? "", selector],
      );
      return to(changed.length > 0 ? { ...params, ...Object.fromEntries(changed) } : params, {
        ...given,
        timeout,
        signal: signal && given.signal ? AbortSignal.any([signal, given.signal]) : (signal ?? given.signal),
        // A trace takes each id once.
        ...(sent++ > 0 && { callId: undefined }),
      });
    },
  };
}

/**
 * Hands each call to a page to `handle`, which must send it on. This is below the point where Playwright reads the
 * stack, so steps and errors keep the user's line.
 *
 * @returns A function that stops it, or `undefined` if this Playwright has no such hook.
 */
export function interceptMessages(
  playwright: object,
  handle: (message: Message) => Promise<unknown>,
): (() => void) | undefined {
  const { _connection: connection } = playwright as { _connection?: object };
  // On the class, since a remote browser has a connection of its own.
  const prototype = (connection && Object.getPrototypeOf(connection)) as { sendMessageToServer?: Send } | undefined;
  const original = prototype?.sendMessageToServer;
  if (!prototype || typeof original !== "function" || original.length !== 4) return undefined;
  let isOn = true;
  prototype.sendMessageToServer = function (owner, method, params, options) {
    const error = refusal;
    if (error && !isUnobserved && !options?.internal && OTHER_ACTIONS.test(method)) {
      refusal = undefined;
      return Promise.reject(error);
    }
    const target = isOn && !isUnobserved && options && !options.internal && targetOf(owner, method, params);
    if (!target) return original.call(this, owner, method, params, options);
    const deliver: Deliver = async (...rest) => await original.call(this, owner, method, ...rest);
    return handle(messageOf(target, method, params, options, deliver));
  };
  return () => (isOn = false);
}
