import type { SourceLocation } from "@pomkit/runtime";
import type { Making } from "./private/locators";
import type { Message } from "./private/messages";

/** What a call wants of its locator. `nothing` is met by a locator that is dead, and so is a handler that never runs. */
type Want = "act" | "see" | "count" | "nothing";

/** One call's use of one locator. */
export interface Use {
  readonly making: Making;
  /** The protocol's name for the action, or the expression of an assertion, such as `to.be.visible`. */
  readonly action: string;
  readonly want: Want;
  /** It answers at once, as `count()` and `isVisible()` do, and a dead locator is no error to it. */
  readonly isInstant: boolean;
  /** It refuses several matches. `page.click` takes the first. */
  readonly isStrict: boolean;
  /** The selector is the user's own string, as in `page.click("#save")`. */
  readonly isDirect: boolean;
  readonly stack: readonly SourceLocation[];
  /** As `performance.now()` has it. */
  readonly startedAt: number;
  /** No other call was waiting when it began. */
  readonly isAlone: boolean;
  /** How many assertions had passed when it began. */
  readonly checksBefore: number;
  /** The page's URL when it ended, or until then when it began. */
  url: string;
  /** When it ended, or its test timed out. */
  endedAt?: number;
  /** `found` shows that the locator matched, and `passed` does not. There is none while it waits. */
  outcome?: "found" | "passed" | "failed";
  /** Playwright's message for a failure, with the call log. */
  error?: string;
}

const INSTANT = /^(isVisible|isHidden|querySelector|querySelectorAll|queryCount|evalOnSelectorAll)$/;
const COUNTS = /^(querySelectorAll|queryCount|evalOnSelectorAll|to\.have\.count|.*\.array)$/;
const ACTS =
  /^(click|dblclick|tap|hover|fill|type|press|check|uncheck|selectOption|setInputFiles|dragAndDrop|drop|dispatchEvent|focus|blur)$/;

/** Whether an assertion holds where its locator matches nothing. */
function holdsOfNothing({ expression, isNot, expectedNumber, expectedText }: Message["params"]): boolean {
  if (expression === "to.have.count") return (expectedNumber === 0) !== isNot;
  if (String(expression).endsWith(".array")) return ((expectedText as unknown[] | undefined)?.length === 0) !== isNot;
  return (isNot ? /^to\.be\.(visible|attached|in\.viewport)$/ : /^to\.be\.(hidden|detached)$/).test(String(expression));
}

/** What a call is for. */
export function purposeOf({ method, params }: Message): Pick<Use, "action" | "want" | "isInstant" | "isStrict"> {
  const action = method === "expect" ? String(params.expression) : method;
  const wantsNothing =
    method === "expect"
      ? holdsOfNothing(params)
      : method === "registerLocatorHandler" || params.state === "hidden" || params.state === "detached";
  const want = wantsNothing ? "nothing" : COUNTS.test(action) ? "count" : ACTS.test(action) ? "act" : "see";
  const isStrict = method.startsWith("expect") ? !COUNTS.test(action) : params.strict === true;
  return { action, want, isInstant: INSTANT.test(method), isStrict };
}

/** Whether the answer to a call that did not fail shows that its locator matched. */
export function showsMatch({ action, want, isInstant }: Use, answer: unknown): boolean {
  if (!isInstant) return want !== "nothing";
  const { value, element, elements } = Object(answer) as { value?: unknown; element?: unknown; elements?: unknown[] };
  // A list comes back from the page as `{ a: […] }`.
  if (action === "evalOnSelectorAll") return Boolean((Object(value) as { a?: unknown[] }).a?.length);
  return action === "isHidden" ? value === false : Boolean(value ?? element ?? elements?.length);
}

/** Whether a dead locator would go unnoticed in this call. */
export const isSilent = ({ want, isInstant }: Use): boolean => want === "nothing" || isInstant;
