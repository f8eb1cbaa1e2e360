import type { Locator } from "@playwright/test";
import { withoutQuery } from "@pomkit/runtime";
import { changeLast, isPlain, nameLinks } from "../chains";
import { blame } from "../diagnosis/blame";
import { withCause, type Circumstances } from "../diagnosis/causes";
import { withSuggestions } from "../diagnosis/examine";
import { formatExamination, TERMINAL_LENGTH } from "../diagnosis/format";
import { ROOT, type Examination, type Patient } from "../diagnosis/types";
import type { Observer, PageHistory } from "../observer/observer";
import { usersOwn } from "../observer/places";
import { subjectOf, type Subject } from "../observer/subject";
import type { Use } from "../observer/use";
import { plainTree } from "../plain/plain-tree";
import type { Probe } from "../probe";

/** What the doctor has to say about one failed use. */
export interface Outcome {
  use: Use;
  /** The layer of its locator that is at fault. */
  subject: Subject;
  patient: Patient;
  verdict: Examination;
  text: string;
}

/** What it takes to examine a use. */
export interface Setting {
  probe: Probe;
  observer: Observer;
  /** What `pomkit-fix` has just replaced, by its replacement. The memory knows a link by its old code. */
  oldCodes: ReadonlyMap<string, string>;
  /** What the call failed with, if it has. */
  error?: string;
}

const NOT_VISIBLE = /not visible|(Received:|resolved to|unexpected value) +"?hidden/;

/** Several matches, or a hidden or covered one, are a fault only where they are what the call failed on. */
function inLightOf({ isStrict, want }: Use, error: string | undefined, verdict: Examination): Examination {
  const { fault } = verdict.finding ?? {};
  const isFound = verdict.counts.at(-1) !== 0;
  const says = (pattern: RegExp): boolean => error === undefined || pattern.test(error);
  // `page.click` takes the first of several, and waits for that one.
  if (fault === "ambiguous" && !isStrict && /^(act|see)$/.test(want) && says(NOT_VISIBLE))
    return { ...verdict, explanation: "The first match is a hidden one" };
  const isBesideThePoint =
    (fault === "ambiguous" && !error?.includes("strict mode violation")) ||
    (fault === "hidden" && isFound && !says(NOT_VISIBLE)) ||
    (fault === "covered" && isFound && !says(/intercepts pointer events|not visible/));
  return isBesideThePoint ? { ...verdict, finding: undefined } : verdict;
}

/** In a document with no doctype, `:hover` alone matches only links. */
const HOVERED = ":hover:not(html)";

/** The URL that the test asked for, if the page is at another. */
function sentOnFrom({ requested, url }: PageHistory): string | undefined {
  if (requested === undefined || !URL.canParse(requested, url)) return undefined;
  const pathOf = (address: string): string => new URL(address, url).pathname.replace(/\/$/, "");
  // A relative address is resolved against `baseURL`, and then only its end is known.
  const isThere = pathOf(requested) === pathOf(url) || pathOf(url).endsWith(withoutQuery(requested).replace(/^\./, ""));
  return isThere ? undefined : withoutQuery(requested);
}

/** The calls on a use's page before it that found their element, the latest first. */
export function foundBefore(use: Pick<Use, "making" | "call">, { uses }: Observer): Use[] {
  const page = use.making.frame.page();
  return uses.slice(0, use.call).filter(({ outcome, making }) => outcome === "found" && making.frame.page() === page).reverse();
}

/** The step that should have led to a missing element. It names no typed value. */
function lastActionBefore(use: Use, observer: Observer): string | undefined {
  const last = foundBefore(use, observer).find(({ want }) => want === "act");
  const link = last && subjectOf(last.making)?.chain.at(-1);
  return link && `${last.action} on ${link.name}`;
}

/** What a test's earlier calls say about a call that failed. */
export function circumstancesOf(use: Pick<Use, "making" | "call"> & Partial<Use>, observer: Observer): Circumstances {
  const page = use.making.frame.page();
  const [history, before] = [observer.historyOf(page), foundBefore(use, observer)];
  const actions = before.filter(({ want }) => want === "act");
  const locatorOf = ({ making }: Use): Locator => making.frame.locator(making.selector);
  // What the test used before its last action may have been in an earlier dialog.
  const lately = before.slice(0, actions[0] ? before.indexOf(actions[0]) : undefined).slice(0, 3);
  // The button that confirms often has the name of the one that was clicked. Only that one is under the pointer.
  const actedOn = (action: Use): Locator =>
    /click/.test(action.action) ? locatorOf(action).and(action.making.frame.locator(HOVERED)) : locatorOf(action);
  return {
    requested: history && sentOnFrom(history),
    used: [...lately.map(locatorOf), ...actions.slice(0, 1).map(actedOn)],
    lenient: actions
      .slice(0, 3)
      .filter(({ isStrict, url }) => !isStrict && url === page.url())
      .map((each) => ({ call: `page.${each.action}`, selector: each.making.selector, locator: locatorOf(each) })),
    awaited: use.want === "act" ? undefined : { since: performance.now() - (actions[0]?.startedAt ?? use.startedAt ?? 0), texts: use.expected ?? [] },
  };
}

export function patientOf({ probe, oldCodes, observer }: Setting, use: Use, { root, tree, chain }: Subject, isWhole: boolean): Patient {
  const { action } = use;
  const { passed } = observer.historyOf(use.making.frame.page()) ?? {};
  if (!isPlain(tree)) return { probe, root, tree, chain, passed, ...(isWhole && { action }) };
  const hasIndex = chain.at(-1)?.definition.steps.some(({ kind }) => kind === "nth");
  const links = isWhole && use.want === "count" && !hasIndex ? changeLast(chain, { many: true }) : chain;
  const spelled = nameLinks(
    links.map(({ definition }) => definition),
    (code) => oldCodes.get(code) ?? code,
  );
  const patient = { probe, root, tree: plainTree({ root, chain: spelled }), chain: spelled };
  return { ...patient, passed, ...(isWhole && { action }) };
}

async function examineLayer(setting: Setting, use: Use, subject: Subject, isWhole: boolean): Promise<Outcome> {
  // A test may chain further from a path, and then the path is asked first.
  if (subject.base && isPlain(subject.tree)) {
    const { counts, finding } = await blame(patientOf(setting, use, subject.base, false));
    if (counts.at(-1) === 0 && finding?.fault !== "hidden") return examineLayer(setting, use, subject.base, false);
  }
  const patient = patientOf(setting, use, subject, isWhole);
  const suggested = await withSuggestions(patient, inLightOf(use, setting.error, await blame(patient)));
  const examination = await withCause(patient, suggested, circumstancesOf(use, setting.observer));
  const verdict = {
    ...examination,
    usedAt: usersOwn(use.stack)[0],
    lastAction: lastActionBefore(use, setting.observer),
    ...(setting.error?.includes("not a <select>") && { explanation: "It is no longer a <select>. Click it, and then its option" }),
  };
  const text = formatExamination(verdict);
  if (verdict.finding?.index !== ROOT || !subject.base) return { use, subject, patient, verdict, text };

  // A component that was put inside a broken locator leads on to that locator's diagnosis.
  const outer = await examineLayer(setting, use, subject.base, false);
  const room = TERMINAL_LENGTH - text.length - 2;
  const fits = outer.verdict.finding?.index !== ROOT && room > TERMINAL_LENGTH / 2;
  return { ...outer, text: (fits ? [text, formatExamination(outer.verdict, room)] : [outer.text, text]).join("\n\n") };
}

/** Diagnoses a use's locator on the page that the call was made on. Throws if that page does not answer. */
export const examineUse = (setting: Setting, use: Use, subject: Subject): Promise<Outcome> =>
  examineLayer(setting, use, subject, true);
