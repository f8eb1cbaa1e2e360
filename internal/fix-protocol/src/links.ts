// What the doctor finds out about a test's locators, as data that can leave the worker.
import type { LocatorData } from "@pomkit/locator-data";
import type { SourceLocation } from "@pomkit/runtime";

/** One call that made a part of a link. */
export interface Origin {
  /** Its line, and then that line's callers. Files are relative to the run's `rootDir`. */
  stack: SourceLocation[];
  /** Its whole argument, if that is a selector. */
  selector?: string;
  /** It is a call such as `page.click(selector)`. */
  isDirect?: boolean;
}

/** A link among its parents. */
export interface PlacedLink {
  /** The label of its page object or component. A plain Locator has none. */
  owner?: string;
  /** Its strategy and steps. */
  locator: LocatorData;
  /** The links above it, the outermost first. */
  above: LocatorData[];
}

/** A link, and where it comes from. */
export interface LinkFacts extends PlacedLink {
  path: string;
  /** Its strategy's call, and then those of its steps. */
  origins: Origin[];
  /** The user's line that defines it. */
  source?: SourceLocation;
  /** The path of the page's URL, as a recording has it. */
  page: string;
}

/** What a test does with an element: it acts on it, checks something of it, or only checks that it is there. */
export type Purpose = "action" | "check" | "presence";

/** A reason why an edit is not automatic. */
export interface Doubt {
  /** `match` doubts that it is the same element. `change` is something that a user could notice. */
  kind: "match" | "change";
  /** As a sentence. */
  why: string;
  /** The words that changed, if that is what happened. */
  rewording?: { from: string; to: string };
  /** It holds only for a test with one of these purposes. Without them it always holds. */
  purposes?: Purpose[];
}

/** What a changed flow takes besides the link's locator. It is about the statement at the link's `stack`. */
export interface Step {
  /** Open a menu before it, confirm a dialog after it, click an option in place of `selectOption`, or drop it. */
  kind: "open" | "confirm" | "select" | "drop";
  /** What the new line clicks, from the page on. Dropping has none, and nor has an element inside a frame. */
  locator?: LocatorData;
  /** The same from the link's parent on, where that says which one is meant, as in a table's row. */
  inParent?: LocatorData;
  /** The text that `selectOption` was given, if the option's locator has it. */
  given?: string;
  /** Another part of the control lies over it, so a click on it needs `force`. */
  isForced?: boolean;
}

/** A locator that could take a broken link's place. */
export interface Choice {
  locator: LocatorData;
  /** Its element, as in `button "Save"`. */
  now: string;
  doubts: Doubt[];
  /** With one, `locator` may be the link's own. */
  step?: Step;
}

/** The doubts that hold for a test with this purpose. The edit is automatic if there is none. */
export const doubtsFor = ({ doubts }: Pick<Choice, "doubts">, purpose: Purpose): Doubt[] =>
  doubts.filter(({ purposes }) => purposes?.includes(purpose) ?? true);

/** What the doctor made of a link that failed. */
export interface LinkDiagnosis {
  /** The doctor's `Fault`, or one of these: the element was there and is `gone`, it came `late`, or the `flow` has changed. */
  fault: string;
  /** What is wrong, as a sentence. */
  explanation: string;
  /** The best first. */
  choices: Choice[];
  /** The recorded element, as in `button "Save"`. */
  was?: string;
  isRemoved?: boolean;
  /** The element is there, with a text that looks like the application's bug. */
  isTextBroken?: boolean;
  /** Says that the test was sent to another page than it asked for, and than the link was recorded on. */
  redirect?: string;
  /** Says which menus `pomkit-fix` has opened in vain. */
  searched?: string;
  /** The kind of the doctor's `Cause`, if the explanation starts with one. */
  cause?: string;
  /** An action's element is gone, and nothing like it has come. The test may not need that step any more. */
  mayBeDropped?: boolean;
}

/** A link that a test failed on. */
export interface BrokenLink extends LinkFacts, LinkDiagnosis {
  /** The lines that used it, innermost first. */
  stack: SourceLocation[];
  purpose: Purpose;
  /** The position of the failing call among the test's calls. */
  call: number;
  /** The page's ARIA snapshot at the failure, without the values of fields. */
  snapshot?: string;
  /** It was found by taking a link above it as replaced. */
  isBelowReplaced?: boolean;
  /** It is under a replaced link, but the test had not come to it. */
  isAhead?: boolean;
  /** Under `pomkit-fix`: the test went on with a replacement, would in another run, or did not wait in full. */
  progress?: "wentOn" | "couldGoOn" | "cutShort";
}

/** What one test did with one link, as made at one place and used on one page. */
export interface UsedLink extends LinkFacts {
  isFound: boolean;
  /** A call had it that passes when it is dead, such as a check for absence, `isVisible()` or a filter's operand. */
  isSilent: boolean;
  /** An assertion or another check had it as its last link. */
  isChecked?: boolean;
  /** It was only ever inside another link, as in `filter({ has })`, where its matches are not seen. */
  isOperand: boolean;
  /** A silent call failed. */
  hasFailedSilentCheck?: boolean;
  /** The first call in which it matched while the test ran as written, and how many assertions passed from then on. */
  firstMatch?: { call: number; checksAfter: number };
}
