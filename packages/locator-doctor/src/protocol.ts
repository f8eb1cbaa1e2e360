// What the workers tell the reporters and `pomkit-fix`, in attachments. Playwright shows none that starts with "_".
import type { Fault, LinkResult } from "./diagnosis/types";
import type { LocatorRecord } from "./memory/format";

// Published declarations cannot name the private package that has this type.
type SourceLocation = NonNullable<LinkResult["source"]>;

export const DIAGNOSIS_ATTACHMENT = "_locator-diagnosis";
export const USES_ATTACHMENT = "_locator-uses";
export const RECORDS_ATTACHMENT = "_locator-records";

/** The error of a test that did nothing wrong but go on with a successor. */
export const WENT_ON = "pomkit-fix let this test go on past a broken locator, so it has not passed.";

/** Set by `pomkit-fix`, to its `FixSettings` as JSON. */
export const FIX_VARIABLE = "POMKIT_FIX";

export interface FixSettings {
  /** The `[new, old]` code of each plain link that is edited. The memory knows a link by its old code. */
  oldCodes: [string, string][];
  /** The file in which workers share their verdicts. Without it, every test runs as it always does. */
  board?: string;
  /** Whether a test may go on with a successor that is only likely. */
  likely?: boolean;
  /** The code of the links that will not be edited, so that no test goes on past them. */
  spared: string[];
}

/** One call that made a part of a link. */
export interface Origin {
  /** Its line, and then that line's callers. Files are relative to the run's `rootDir`. */
  stack: SourceLocation[];
  /** Its whole argument, if that is a selector. */
  selector?: string;
  /** It is a call such as `page.click(selector)`. */
  isDirect?: boolean;
}

/** A link, and where it comes from. */
export interface LinkFacts {
  /** The label of its page object or component. A plain Locator has none. */
  owner?: string;
  path: string;
  /** Its strategy and steps. */
  code: string;
  /** The strategies of the links above it. */
  within: string;
  /** Its strategy's call, and then those of its steps. */
  origins: Origin[];
  /** The user's line that defines it. */
  source?: SourceLocation;
  /** The path of the page's URL, as a memory has it. */
  page: string;
}

/** What the doctor made of a link that failed. */
export interface Judgement {
  /** The element of a link that is `gone` was there and left, and a `late` one came after the wait. */
  fault: Fault | "gone" | "late";
  /** What is wrong, as a sentence of the diagnosis. */
  explanation: string;
  suggestion?: { code: string; confidence: "sure" | "likely" };
  isRemoved?: boolean;
  /** The element is there, with a text that looks like the app's bug. */
  isTextBroken?: boolean;
  /** Why the page may not be the one that the test meant. */
  doubt?: string;
}

/** A link that a test failed on. */
export interface BrokenLink extends LinkFacts, Judgement {
  /** The code of the links before and after it. */
  above: string[];
  below: string[];
  /** The lines that used it, innermost first. */
  stack: SourceLocation[];
  /** The action that failed, or the expression of an assertion, such as `to.be.visible`. */
  action?: string;
  /** The paths above it that were taken as mended in order to reach it. */
  after: string[];
  /** It is under a mended link, but the test had not come to it. */
  isAhead?: boolean;
  /** Under `pomkit-fix`: the test went on with the successor, would in another run, or did not wait in full. */
  passage?: "wentOn" | "couldGoOn" | "cutShort";
}

/** What one test did with one link, as made at one place and used on one page. */
export interface UsedLink extends LinkFacts {
  /** The code of its strategy alone. */
  strategy: string;
  isFound: boolean;
  /** A call had it that passes when it is dead, such as a check for absence, `isVisible()` or a filter's operand. */
  isSilent: boolean;
  /** It was only ever inside another link, as in `filter({ has })`, where its matches are not seen. */
  isOperand: boolean;
  /** A silent call failed. */
  hasFailedSilentCheck?: boolean;
  /** The assertions that passed from its first match on. It has none unless it matched while the test ran as written. */
  checksAfter?: number;
}

/** What one failed test tells the reporters. */
export interface DiagnosisRecord {
  version: 2;
  links: BrokenLink[];
  /** A digest of each line that made a link, to tell whether it has changed since. */
  lines: { file: string; line: number; digest: string }[];
}

type Attachments = readonly { name: string; body?: Buffer }[];

const bodiesOf = <Body>(attachments: Attachments, wanted: string): Body[] =>
  attachments.filter(({ name }) => name === wanted).map(({ body }) => JSON.parse(String(body)) as Body);

/** The diagnoses in a test's attachments, of any version. Data that is damaged gives `undefined`. */
export function diagnosesIn(
  attachments: Attachments,
): (Omit<DiagnosisRecord, "version"> & { version: unknown })[] | undefined {
  try {
    const records = bodiesOf<DiagnosisRecord>(attachments, DIAGNOSIS_ATTACHMENT);
    return records.every(({ links }) => Array.isArray(links)) ? records : undefined;
  } catch {
    return undefined;
  }
}

export const usedLinksIn = (attachments: Attachments): UsedLink[] =>
  bodiesOf<UsedLink[]>(attachments, USES_ATTACHMENT).flat();

export const recordsIn = (attachments: Attachments): LocatorRecord[] =>
  bodiesOf<LocatorRecord[]>(attachments, RECORDS_ATTACHMENT).flat();

/** The code that may take a link's place, if the page is the right one and the fault is the link's. */
export function successorIn({ fault, suggestion, doubt }: Judgement, takesLikely: boolean): string | undefined {
  const isSure = suggestion?.confidence === "sure";
  const isLinks = /^(missing|filtered|ambiguous|outside)$/.test(fault);
  return isLinks && (isSure || (takesLikely && doubt === undefined)) ? suggestion?.code : undefined;
}
