// `pomkit-fix` has code that runs in Playwright's workers. The doctor loads it, and each sees the other through this file.
import type { BrowserContext, Locator, Selectors, TestInfo } from "@playwright/test";
import type { LocatorData } from "@pomkit/locator-data";
import type { Message, Use } from "./calls";
import type { BrokenLink, LinkDiagnosis, PlacedLink } from "./links";

/** Set by `pomkit-fix`, to a `WorkerOrder` as JSON. */
export const FIX_VARIABLE = "POMKIT_FIX";

export interface WorkerOrder {
  /** The doctor loads nothing unless this is its own `PROTOCOL_VERSION`. */
  version: number;
  /** The path of a CommonJS module that exports a `StartWorker` as `start`. */
  module: string;
  /** For that module alone. */
  settings: string;
}

export type StartWorker = (doctor: Doctor, settings: string) => Promise<FixWorker>;

/** Gives what takes a link's place, if anything does. It is asked from the page inward. */
export type Replace = (link: PlacedLink) => LocatorData | undefined;

/** What one link matched on one page. The element's description is the doctor's business. */
export interface LinkRecord {
  label: string;
  path: string;
  page: string;
  element: object;
}

/** One link of a call's locator. */
export interface LiveLink extends PlacedLink {
  readonly path: string;
  /** It is at or under a `many()`. */
  readonly isMany: boolean;
  /** Playwright's selector down to it, or `undefined` if it stands for no element. */
  selector(): string | undefined;
  /** The Locator down to it, down to its parent, and down to the last link of its page object or plain Locator. */
  locate(): { own: Locator; parent?: Locator; whole: Locator };
  /** The link with a diagnosis that was made elsewhere. */
  broken(diagnosis: LinkDiagnosis): BrokenLink;
  /** Asks the page about its element, if it has just one. */
  sight(): Promise<string | undefined>;
  /** Makes a record from what `sight` or `Recording.script` gave. */
  record(sighting: string): LinkRecord | undefined;
}

/** In pixels, from the corner of the viewport. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** An element, with a locator that seems to match it alone. */
export interface NamedElement {
  box: Box;
  locator: LocatorData;
  /** As in `button "Save"`. */
  now: string;
}

/** The doctor's diagnosis of one call. */
export interface CallDiagnosis {
  link?: BrokenLink;
  /** The names of the links of the path that failed. */
  readonly path: readonly string[];
  /** The same for each other path of its page object that should always be there. */
  otherPaths(): (readonly string[])[];
  /** Diagnoses one of those paths as it would be with some links replaced, which are given by name. */
  diagnose(path: readonly string[], replaced: ReadonlyMap<string, LocatorData>): Promise<BrokenLink | undefined>;
  /** For `BrokenLink.snapshot`. */
  snapshot(): Promise<string | undefined>;
  /** Where the choices of one of its broken links are, and the other elements that could take that link's place. */
  elementsFor(link: BrokenLink): Promise<{ choices: (Box | null)[]; others: NamedElement[] } | undefined>;
}

/** What it takes to record elements. */
export interface Recording {
  readonly selectors: Selectors;
  /** The text of a page function that takes an element and gives a sighting. */
  readonly script: string;
  readonly stored: readonly LinkRecord[];
  /** The same for all records of one link on one page. */
  keyOf(record: LinkRecord): string;
  isSameElement(one: LinkRecord, other: LinkRecord): boolean;
}

/** The doctor, as `pomkit-fix` sees it in a worker. Its calls to the browser do not count as the test's. */
export interface Doctor {
  /** A URL without what differs between machines and runs. Its text also runs in a page. */
  readonly pageKey: (url: string) => string;
  /** The test's latest call. */
  lastUse(): Use | undefined;
  /** The links of a call's locator, from the page inward. */
  linksOf(use: Use, replace?: Replace): LiveLink[];
  /** What Playwright sends to the browser for a Locator. */
  selectorOf(locator: Locator): string;
  /** Throws if the page cannot say. */
  count(locator: Locator): Promise<number>;
  /** Makes a call to the browser, which ends at the timeout. */
  ask<Target extends object, Result>(
    target: Target,
    call: (target: Target) => Promise<Result>,
    timeout: number,
  ): Promise<Result>;
  /** Gives `undefined` if the page does not answer, or if `error` shows that the call did find its element. */
  diagnose(
    use: Use,
    replace: Replace,
    options: { timeout: number; error?: unknown },
  ): Promise<CallDiagnosis | undefined>;
  /** Until the test ends, its first navigation, request, script or press of a key throws this, and is not sent. */
  refuseOtherActions(error: Error): void;
  attach(testInfo: TestInfo, links: BrokenLink[]): Promise<void>;
  recording(): Recording;
}

/** How `pomkit-fix` takes part in the diagnosis of a test that has failed. */
export interface FailureHooks {
  /** How long the diagnosis may take, in milliseconds. */
  readonly timeout: number;
  /** The old code of each plain link that is edited, by its new code. A recording knows a link by its old code. */
  readonly oldCodes: ReadonlyMap<string, string>;
  /** The replacements that a call was sent with. */
  replacementsOf(use: Use): Replace | undefined;
  /** Whether the link that a call failed on is known already. */
  isExplained(use: Use): boolean;
  /** Finds further broken links while the page is still open. */
  linksBelow(use: Use, diagnosis: CallDiagnosis): Promise<BrokenLink[]>;
  /** The test has failed on this link for good. */
  failedOn(use: Use, link: BrokenLink): BrokenLink;
}

/** What only `pomkit-fix` knows about a test's calls. */
export interface UseNotes {
  /** Whether a link is known to have matched, where the call's answer does not show it. */
  hasMatched?: (link: LocatorData) => boolean;
  wasReplaced?: (use: Use, link: LocatorData) => boolean;
  /** The first call in which the test did something to the page that its source does not say. */
  departedAt?: number;
}

/** `pomkit-fix`, as the doctor sees it in a worker. */
export interface FixWorker {
  /** Without these, a failed test is not diagnosed. */
  readonly failures?: FailureHooks;
  readonly notes: UseNotes;
  addContext?(context: BrowserContext): Promise<void>;
  /** A test starts, or a `beforeAll` or `afterAll` hook. */
  begin?(testInfo: TestInfo, actionTimeout: number): void;
  /** Sends a call on to the browser. */
  send(message: Message, uses: readonly Use[]): Promise<unknown>;
  /** The test or the hook has ended. This comes before the doctor's own attachments. */
  end(testInfo: TestInfo): Promise<void>;
  /** This comes after them. */
  forget(): void;
}
