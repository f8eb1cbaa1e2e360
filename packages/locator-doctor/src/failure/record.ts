import type { Fault, LinkResult } from "../diagnosis/types";

// Published declarations cannot name the private package that has this type.
type SourceLocation = NonNullable<LinkResult["source"]>;

/** Playwright's reporters do not show attachments whose names start with an underscore. */
export const DIAGNOSIS_ATTACHMENT = "_locator-diagnosis";

/** Set by `pomkit-fix`. It holds the `[new, old]` code of each plain link that it has edited, as JSON. */
export const FIX_VARIABLE = "POMKIT_FIX";

/** A broken link, as data for the reporter and for `pomkit-fix`. Files are relative to the run's `rootDir`. */
export interface BrokenLink {
  /** The label of its page object or component. A plain Locator has none. */
  owner?: string;
  path: string;
  /** Its strategy and steps. */
  code: string;
  /** The code of the links before and after it. */
  above: string[];
  below: string[];
  fault: Fault;
  /** What is wrong, as a sentence of the diagnosis. */
  explanation: string;
  source?: SourceLocation;
  /** The lines that used it, innermost first. */
  stack: SourceLocation[];
  /** The action that failed, or the expression of an assertion, such as `to.be.visible`. */
  action?: string;
  suggestion?: { code: string; confidence: "sure" | "likely" };
  isRemoved?: boolean;
  /** Why the page may not be the one that the test meant: a redirect, or several pages that fail alike. */
  doubt?: string;
  isPageUnknown?: boolean;
  /** The paths above it that were taken as mended in order to reach it. */
  after: string[];
  /** It is under a mended link, but the test had not come to it. */
  isAhead?: boolean;
}

/** What one failed test tells the reporters. */
export interface DiagnosisRecord {
  version: 1;
  links: BrokenLink[];
}

/** The links in a test's attachments. Data that is damaged, or of a later format, gives `undefined`. */
export function brokenLinksIn(attachments: readonly { name: string; body?: Buffer }[]): BrokenLink[] | undefined {
  try {
    const records = attachments
      .filter(({ name }) => name === DIAGNOSIS_ATTACHMENT)
      .map(({ body }) => JSON.parse(String(body)) as { version: unknown; links: BrokenLink[] });
    const isKnown = records.every(({ version, links }) => version === 1 && Array.isArray(links));
    return isKnown ? records.flatMap(({ links }) => links) : undefined;
  } catch {
    return undefined;
  }
}
