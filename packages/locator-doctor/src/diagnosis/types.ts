import type { Locator } from "@playwright/test";
import type { Chain, LocatorTree, Root } from "@pomkit/locator-registry/core";
import type { SourceLocation } from "@pomkit/runtime";
import type { LocatorMemory } from "../memory/format";
import type { Probe } from "../probe";

/**
 * How a link is broken. After each come what is true of the link, and what is suggested.
 *
 * - `missing`: Has no match. The likeliest elements, or none.
 * - `filtered`: Has matches, but a filter or an index removed them. The likeliest of those matches.
 * - `ambiguous`: Has several matches. A call for each of the likeliest three.
 * - `hidden`: Is the outermost one that is hidden. The hidden element.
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

/** One link of a diagnosed chain. */
export interface LinkResult {
  path: string;
  code: string;
  /** The matches of the chain down to this link. */
  count: number;
  /** Where the link is defined. Known for components, and for registries made while the doctor's `test` runs. */
  source?: { file: string; line: number; column: number };
}

/** What the doctor found. As a string it is the text of the report's attachment. */
export interface Diagnosis {
  path: string;
  /** The link to fix, the root Locator if that matches nothing, or `undefined` if the chain finds its element. */
  brokenAt: string | undefined;
  fault: Fault | undefined;
  /** The element seems to be removed, and not just changed. */
  removed: boolean;
  links: LinkResult[];
  /** The best first. */
  suggestions: Suggestion[];
  toString(): string;
}

/** A chain under examination. */
export interface Patient {
  probe: Probe;
  tree: LocatorTree;
  root: Root;
  chain: Chain;
  /** Where this is left out, the project's `locator-memory/` is read. */
  memory?: LocatorMemory;
}

export const ROOT = -1;

/** Which link is broken, and how. */
export interface Finding {
  /** `ROOT` if the chain starts from a Locator that matches nothing. */
  index: number;
  fault: Fault;
  /** The step that removed the matches, the frame that holds the element, the empty root, the modal, the URLs or Playwright's complaint. */
  detail?: string;
  suggestions?: Suggestion[];
  removed?: boolean;
  /** The name or text that the element now has, where that looks like the app's bug. Nothing is suggested then. */
  brokenText?: string;
}

/** All that an examination learned. */
export interface Examination {
  chain: Chain;
  counts: number[];
  finding?: Finding;
  /** The search for suggestions was cut short. */
  incomplete?: boolean;
  /** The chain is a plain Locator's. */
  isPlain?: boolean;
  /** The line that failed, for a link whose own place is not known. */
  usedAt?: SourceLocation;
  /** Sentences to print after the verdict. */
  notes?: string[];
}
