// Often the locator is not at fault. Then the diagnosis leads with what is, and offers no look-alike.
import type { Locator, Page } from "@playwright/test";
import { locate, pageOf } from "@pomkit/locator-registry/core";
import { likeness, PROBABILITY } from "@pomkit/matcher";
import { gistOf, quoted, show, withoutQuery } from "@pomkit/runtime";
import { includingHidden } from "../locators/chains";
import { lostOf } from "../suggestions/link-on-page";
import { openDialogIn, touches } from "./dialog";
import { noticesIn } from "./notices";
import type { Cause, Examination, Lookup } from "./types";

/** What only a test's earlier calls can tell. */
export interface Circumstances {
  /** The URL that the test asked for, if it was sent on from there. */
  requested?: string;
  /** What the test has found lately. A dialog that holds one of these is known to it. */
  used?: Locator[];
  /** The calls that take the first of several matches, the latest first. */
  lenient?: { call: string; selector: string; locator: Locator }[];
  /** How many milliseconds ago the test last acted, and the texts that it now expects. It is missing for an action. */
  awaited?: { since: number; texts: readonly string[] };
}

interface CauseSearch extends Circumstances {
  lookup: Lookup;
  page: Page;
  examination: Examination;
  /** That the first suggestion is the element. */
  probability: number;
}

type Finder = (search: CauseSearch) => Promise<Cause | undefined | false> | Cause | undefined | false;

/** Whether the link's element was recorded on this very page, or its parent is here. */
const isAtHome = ({ examination: { finding } }: CauseSearch): boolean =>
  finding === undefined || finding.index > 0 || finding.recorded?.isSamePage === true;

const badStatus: Finder = async (search) => {
  const { lookup, page, examination } = search;
  const read = (): number | undefined =>
    (performance.getEntriesByType("navigation")[0] as PerformanceNavigationTiming | undefined)?.responseStatus;
  const status = (await lookup.probe.ask(page, (it) => it.evaluate(read))) ?? 0;
  const url = withoutQuery(page.url());
  const isExpected = (examination.finding?.index ?? 0) > 0;
  return (
    status >= 400 &&
    !isExpected && { kind: "status", status, url, message: `${url} answered with the status ${status}` }
  );
};

const redirect: Finder = (search) => {
  const { requested, page, probability } = search;
  // An application's root usually leads on to its first page.
  if (
    requested === undefined ||
    isAtHome(search) ||
    (/^(\w+:\/\/[^/]*)?\/?$/.test(requested) && probability >= PROBABILITY.likely)
  )
    return undefined;
  const url = withoutQuery(page.url());
  return { kind: "redirect", url, message: `The test went to ${requested}, and was sent on to ${url}` };
};

const unknownDialog: Finder = async ({
  lookup,
  page,
  examination: { finding, chain, counts },
  used = [],
  probability,
  awaited,
}) => {
  const { probe, root } = lookup;
  const dialog = await openDialogIn(probe, page);
  if (!dialog) return undefined;
  // A link in the dialog may just have been renamed. A notice that it never showed can have like words by chance.
  const isRenamed = awaited ? probability >= PROBABILITY.confident : probability >= 0.5 && !finding?.isUnlike;
  const candidate = isRenamed ? finding?.suggestions?.[0]?.element : undefined;
  const found = includingHidden(chain).slice(0, counts.findLastIndex((count) => count > 0) + 1);
  const own = found.length > 0 && counts[found.length - 1] === 1 ? locate(root, found) : undefined;
  for (const locator of [candidate ?? [], own ?? [], used].flat())
    if (await touches(probe, dialog, locator)) return undefined;
  const { record } = lostOf(lookup, chain.slice(0, (finding?.index ?? chain.length) + 1));
  const wasInside =
    record && (/\/dialog\b/.test(record.path) || likeness(record.section ?? "", dialog.cause.name) === 1);
  return !wasInside && dialog.cause;
};

const pageError: Finder = async ({ lookup, page, probability }) => {
  // Many pages throw something harmless, which must not hide a plain rename.
  if (probability >= PROBABILITY.likely) return undefined;
  const last = (await lookup.probe.ask(page, (it) => it.pageErrors({ filter: "since-navigation" }))).at(-1);
  const error = last && gistOf(`${last.name ? `${last.name}: ` : ""}${last.message}`).slice(0, 200);
  return error !== undefined && { kind: "pageError", error, message: `The page threw an uncaught error: ${error}` };
};

const firstOfSeveral: Finder = async ({ lookup: { probe }, lenient = [], probability }) => {
  for (const { call, selector, locator } of probability >= PROBABILITY.likely ? [] : lenient) {
    const count = await probe.count(locator);
    if (count < 2) continue;
    const text = (await probe.ask(locator.first(), (it) => it.textContent({ timeout: 500 })))?.trim().slice(0, 60);
    const message = `${call}(${quoted(selector, "'")}) has ${count} matches, and took the first${text ? `: ${show(text)}` : ""}`;
    return { kind: "firstOfSeveral", selector, count, message };
  }
  return undefined;
};

const goneNotice: Finder = async ({ lookup, page, examination: { finding, chain }, awaited, probability }) => {
  if (!awaited || finding?.fault !== "missing" || probability >= PROBABILITY.confident) return undefined;
  const { wanted, record } = lostOf(lookup, chain.slice(0, finding.index + 1));
  const texts = [wanted.text, wanted.content, record?.text ?? "", ...awaited.texts];
  const recent = (await noticesIn(lookup.probe, page.mainFrame())).filter(({ age }) => age < awaited.since);
  const notice =
    recent.find(({ text }) => texts.some((each) => likeness(each, text) > 0.5)) ??
    recent.find(({ isLive }) => isLive && probability < PROBABILITY.likely);
  if (!notice) return undefined;
  const { text, role, testId } = notice;
  const way = testId ? `getByTestId(${quoted(testId, "'")})` : role && `getByRole(${quoted(role, "'")})`;
  return {
    kind: "gone",
    text,
    message: `A notice came and went, with the text ${show(text)}${way ? `. It was ${way}` : ""}`,
  };
};

/** In the order in which one explains another. */
const FINDERS = [badStatus, redirect, unknownDialog, pageError, goneNotice, firstOfSeveral];

/** Adds the cause, where there is one. An element that is plainly the recorded one needs none. */
export async function withCause(
  lookup: Lookup,
  examination: Examination,
  circumstances: Circumstances = {},
): Promise<Examination> {
  const { finding } = examination;
  const isLocators = /^(invalid|ambiguous|inFrame)$/.test(finding?.fault ?? "") || finding?.brokenText !== undefined;
  if (isLocators || finding?.isConfident || examination.incomplete) return examination;
  const probability = finding?.suggestions?.length ? (finding.probability ?? 1) : 0;
  const search = { ...circumstances, lookup, page: pageOf(lookup.root), examination, probability };
  for (const find of FINDERS) {
    // A page that goes away meanwhile leaves the diagnosis as it is.
    const cause = await Promise.resolve(find(search)).catch(() => undefined);
    if (!cause) continue;
    const fault = finding?.fault === "outside" ? "missing" : finding?.fault;
    return {
      ...examination,
      cause,
      finding: finding && fault && { ...finding, fault, suggestions: [], removed: false },
    };
  }
  return examination;
}
