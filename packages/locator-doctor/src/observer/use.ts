import type { Message, Purpose, Use as SharedUse } from "@pomkit/fix-protocol";
import type { SourceLocation } from "@pomkit/runtime";
import type { Making } from "./private/locators";

/** One call's use of one locator. */
export interface Use extends SharedUse {
  readonly making: Making;
  /** The protocol's name for the action, or the expression of an assertion, such as `to.be.visible`. */
  readonly action: string;
  /** What `selectOption` was given. */
  readonly options?: unknown;
  /** The texts that an assertion expects. */
  readonly expected?: readonly string[];
  readonly stack: readonly SourceLocation[];
  /** As `performance.now()` has it. */
  readonly startedAt: number;
  /** How many assertions had passed when it began. */
  readonly checksBefore: number;
  /** The page's URL when it ended, or until then when it began. */
  url: string;
  /** Playwright's message for a failure, with the call log. */
  error?: string;
}

const INSTANT = /^(isVisible|isHidden|querySelector|querySelectorAll|queryCount|evalOnSelectorAll)$/;
const COUNTS = /^(querySelectorAll|queryCount|evalOnSelectorAll|to\.have\.count|.*\.array)$/;
const ACTS =
  /^(click|dblclick|tap|hover|fill|type|press|check|uncheck|selectOption|setInputFiles|dragAndDrop|drop|dispatchEvent|focus|blur)$/;
/** These say nothing but that the locator matches, or does not. */
const PRESENCE =
  /^(to\.be\.(visible|attached|in\.viewport)|to\.have\.count|waitForSelector|queryCount|is(Visible|Hidden)|querySelector(All)?)$/;
/** Any other call may change the page, or hand the test an element with which it can. */
const READS = /^(expect\w*|is[A-Z]\w+|queryCount|textContent|inner(Text|HTML)|getAttribute|inputValue|ariaSnapshot)$/;

/** Whether an assertion holds where its locator matches nothing. */
function holdsOfNothing({ expression, isNot, expectedNumber, expectedText }: Message["params"]): boolean {
  if (expression === "to.have.count") return (expectedNumber === 0) !== isNot;
  if (String(expression).endsWith(".array")) return ((expectedText as unknown[] | undefined)?.length === 0) !== isNot;
  return (isNot ? /^to\.be\.(visible|attached|in\.viewport)$/ : /^to\.be\.(hidden|detached)$/).test(String(expression));
}

/** What a call is for. */
export function purposeOf({
  method,
  params,
}: Message): Pick<
  Use,
  "action" | "options" | "expected" | "want" | "purpose" | "isReadOnly" | "isInstant" | "isStrict"
> {
  const action = method === "expect" ? String(params.expression) : method;
  const wantsNothing =
    method === "expect"
      ? holdsOfNothing(params)
      : method === "registerLocatorHandler" || params.state === "hidden" || params.state === "detached";
  const want = wantsNothing ? "nothing" : COUNTS.test(action) ? "count" : ACTS.test(action) ? "act" : "see";
  const isStrict = method.startsWith("expect") ? !COUNTS.test(action) : params.strict === true;
  const purpose: Purpose = want === "act" ? "action" : wantsNothing || PRESENCE.test(action) ? "presence" : "check";
  const isReadOnly = READS.test(method) || (method === "waitForSelector" && params.omitReturnValue === true);
  const expected = (params.expectedText as { string?: string }[] | undefined)?.flatMap(({ string }) => string ?? []);
  return {
    action,
    options: params.options,
    expected,
    want,
    purpose,
    isReadOnly,
    isInstant: INSTANT.test(method),
    isStrict,
  };
}

/** Whether the answer to a call that did not fail shows that its locator matched. */
export function showsMatch({ action, want, isInstant }: Use, answer: unknown): boolean {
  if (!isInstant) return want !== "nothing";
  const { value, element, elements } = Object(answer) as { value?: unknown; element?: unknown; elements?: unknown[] };
  // A list comes back from the page as `{ a: […] }`.
  if (action === "evalOnSelectorAll") return Boolean((Object(value) as { a?: unknown[] }).a?.length);
  return action === "isHidden" ? value === false : Boolean(value ?? element ?? elements?.length);
}
