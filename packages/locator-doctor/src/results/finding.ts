import type { Locator } from "@playwright/test";
import type { Item } from "@pomkit/page-reader";
import { doubtsFor, type Choice } from "@pomkit/fix-protocol";

/**
 * How a link is broken. After each come what is true of the link, and what is suggested.
 *
 * - `missing`: Has no match. The likeliest elements, or none.
 * - `filtered`: Has matches, but a filter or an index removed them. The likeliest of those matches.
 * - `ambiguous`: Has several matches. A call for each of the likeliest three. For a hidden look-alike, `visible()`.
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
  /** `"sure"` needs a memory, and means that only the markup changed, which no user could notice. */
  confidence: "sure" | "likely";
}

/**
 * What has gone wrong besides the locator. `message` says it as a sentence.
 *
 * - `pageError`: The page threw an uncaught error.
 * - `status`: The document answered with a status of 400 or more.
 * - `redirect`: The browser was sent on to another page than the test asked for.
 * - `dialog`: A modal dialog is open, and the test has not used it.
 * - `firstOfSeveral`: An earlier call such as `page.click(selector)` took the first of several matches.
 * - `gone`: A toast or another notice came and went.
 */
export type Cause = { message: string } & (
  | { kind: "pageError"; error: string }
  | { kind: "status"; status: number; url: string }
  | { kind: "redirect"; url: string }
  | { kind: "dialog"; name: string }
  | { kind: "firstOfSeveral"; selector: string; count: number }
  | { kind: "gone"; text: string }
);

export const ROOT = -1;

/** A suggestion before it is printed, with what speaks against making it unasked. */
export interface Replacement extends Choice {
  element: Locator;
  /** Its facts, unless it is in another frame. */
  item?: Item;
  /** As it is pasted into the source. */
  code: string;
}

/** What users get of a replacement. Where it is not known what a test does with the element, it is taken to act on it. */
export const suggestionOf = (replacement: Replacement): Suggestion => ({
  code: replacement.code,
  locator: replacement.element,
  confidence: doubtsFor(replacement, "action").length === 0 ? "sure" : "likely",
});

/** Which link is broken, and how. */
export interface Finding {
  /** `ROOT` if the chain starts from a Locator that matches nothing. */
  index: number;
  fault: Fault;
  /** The step that removed the matches, the frame that holds the element, the empty root, the modal, the control that opens what is hidden, the URLs or Playwright's complaint. */
  detail?: string;
  suggestions?: Replacement[];
  removed?: boolean;
  /** The name or text that the element now has, where that looks like the app's bug. Nothing is suggested then. */
  brokenText?: string;
  /** The recorded element, as in `button "Save"`, and whether it was recorded on this page. */
  recorded?: { was: string; isSamePage: boolean };
  /** Of the first suggestion's element. */
  probability?: number;
  /** That is taken for the recorded element. */
  isConfident?: boolean;
  /** The nearest menus, tabs and disclosures that a missing element may have moved into, as in `the button "More"`. */
  closedOpeners?: string[];
  /** `pomkit-fix` has opened those, and it is in none. */
  hasLookedInside?: boolean;
  /** The first suggestion has nothing of the lost element's words. */
  isUnlike?: boolean;
  /** The link finds its element, and the flow around it has changed in this way. */
  flow?: string;
}
