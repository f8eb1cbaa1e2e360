import type { Chain } from "@pomkit/locator-registry/core";
import type { SourceLocation } from "@pomkit/runtime";
import type { Cause, Fault, Finding, Suggestion } from "../results/finding";

export { ROOT, type Cause, type Fault, type Finding, type Suggestion } from "../results/finding";
export type { Lookup } from "../suggestions/lookup";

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
  /** The recorded element is not on the page now: it was removed, or an earlier step no longer leads there. */
  removed: boolean;
  /** What has gone wrong besides the locator, if that is known. No look-alike is suggested then. */
  cause?: Cause;
  links: LinkResult[];
  /** The best first. */
  suggestions: Suggestion[];
  toString(): string;
}

/** All that an examination learned. */
export interface Examination {
  chain: Chain;
  counts: number[];
  finding?: Finding;
  cause?: Cause;
  /** The search for suggestions was cut short. */
  incomplete?: boolean;
  /** The chain is a plain Locator's. */
  isPlain?: boolean;
  /** The line that failed, for a link whose own place is not known. */
  usedAt?: SourceLocation;
  /** What the test last did before the failing call, as a phrase to print. */
  lastAction?: string;
  /** What is wrong, where the failing call shows more than the finding does. */
  explanation?: string;
  /** Sentences to print after the summary. */
  notes?: string[];
}
