// A test's calls to a page, as the doctor's observer sees them.
import type { Frame } from "@playwright/test";
import type { SourceLocation } from "@pomkit/runtime";
import type { Purpose } from "./links";

/** One call of a test's to a page, after Playwright has made its step and taken its stack. */
export interface Message {
  /** The protocol's name for it, such as `click`, `expect` or `queryCount`. */
  readonly method: string;
  readonly params: Readonly<Record<string, unknown>>;
  readonly frame: Frame;
  /** A drag has two, and a navigation none. */
  readonly selectors: readonly string[];
  /** The selectors are the user's own strings, as in `page.click("#save")`. */
  readonly isDirect: boolean;
  readonly stack: SourceLocation[];
  /** `0` is no limit. */
  readonly timeout: number;
  readonly stepId?: string;
  /** Sends it on to the browser, with any changes. */
  send(change?: { selectors?: readonly string[]; timeout?: number; signal?: AbortSignal }): Promise<unknown>;
}

/** One call's use of one locator. */
export interface Use {
  /** `selector` is all of the locator, from the frame on, as Playwright keeps it. */
  readonly making: { readonly frame: Frame; readonly selector: string };
  /** `nothing` is met by a locator that is dead, and so is a handler that never runs. */
  readonly want: "act" | "see" | "count" | "nothing";
  readonly purpose: Purpose;
  /** It changes nothing, and hands the test no element that it could change. */
  readonly isReadOnly: boolean;
  /** It answers at once, as `count()` and `isVisible()` do, and a dead locator is no error to it. */
  readonly isInstant: boolean;
  /** It refuses several matches. `page.click` takes the first. */
  readonly isStrict: boolean;
  /** The selector is the user's own string, as in `page.click("#save")`. */
  readonly isDirect: boolean;
  /** Its position among the test's calls. */
  readonly call: number;
  /** No other call was waiting when it began. */
  readonly isAlone: boolean;
  /** When it ended, or its test timed out, as `performance.now()` has it. */
  endedAt?: number;
  /** `found` shows that the locator matched, and `passed` does not. There is none while it waits. */
  outcome?: "found" | "passed" | "failed";
}

/** Whether a dead locator would go unnoticed in this call. */
export const isSilent = ({ want, isInstant }: Use): boolean => want === "nothing" || isInstant;
