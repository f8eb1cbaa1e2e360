import type { Locator } from "@playwright/test";

/**
 * How a link is broken. After each come what is true of the link, and what is suggested.
 *
 * - `missing`: Has no match. The likeliest elements, or none.
 * - `filtered`: Has matches, but a filter or an index removed them. The likeliest of those matches.
 * - `ambiguous`: Has several matches. A call for each of the likeliest three. For a hidden twin, `visible()`.
 * - `hidden`: Is the outermost one that is hidden. None, unless a visible element may be the one that was meant.
 * - `outside`: Matches outside its parent. The call, with `.portal()`.
 * - `inFrame`: Matches in another frame. The call, after a `frameLocator` that needs a link of its own.
 * - `invalid`: Has a selector that Playwright refuses. None.
 * - `covered`: Is right, but a modal hides or covers its element. None.
 * - `otherPage`: Is missing, with no parent found, on another URL than its page object's. None.
 */
export type Fault =
  "missing" | "filtered" | "ambiguous" | "hidden" | "outside" | "inFrame" | "invalid" | "covered" | "otherPage";

/** A replacement for a broken link, checked against the page. */
export interface Suggestion {
  /** The call to paste in place of the link's strategy and steps. */
  code: string;
  locator: Locator;
  /** `"sure"` needs a memory, and means that the edit is safe to make without a look at the page. */
  confidence: "sure" | "likely";
}

export const ROOT = -1;

/** The rules for sureness that apply to an element, by name. */
export interface Judgement {
  grounds: string[];
  doubts: string[];
}

/** Which link is broken, and how. */
export interface Finding {
  /** `ROOT` if the chain starts from a Locator that matches nothing. */
  index: number;
  fault: Fault;
  /** The step that removed the matches, the frame that holds the element, the empty root, the modal, the control that opens what is hidden, the URLs or Playwright's complaint. */
  detail?: string;
  suggestions?: Suggestion[];
  removed?: boolean;
  /** The name or text that the element now has, where that looks like the app's bug. Nothing is suggested then. */
  brokenText?: string;
  /** Why the first suggestion is sure, or is not. */
  judgement?: Judgement;
}
