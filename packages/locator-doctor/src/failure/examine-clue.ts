import { isLocator, pageOf } from "@pomkit/locator-registry/core";
import { withoutQuery } from "@pomkit/runtime";
import { isPlain } from "../chains";
import { withSuggestions } from "../diagnosis/examine";
import { formatExamination, TERMINAL_LENGTH } from "../diagnosis/format";
import { ROOT, type Examination } from "../diagnosis/types";
import { withSource } from "../plain/find-source";
import { codeOf } from "../plain/parse";
import { plain } from "../text";
import type { History, PageHistory } from "../watch/history";
import { comparable, type Clue } from "./clues";
import type { Suspect, Suspects } from "./suspects";
import { agreesWith, whichPage } from "./which-page";

const PAGES_SHOWN = 3;

/** What the doctor has to say about one failed locator. */
export interface Outcome {
  text: string;
  /** With suggestions. It is on the page that failed, unless `doubt` says otherwise. */
  suspect?: Suspect;
  doubt?: string;
  isPageUnknown?: boolean;
}

/** Several matches, or a hidden or covered one, are a fault only where they are what the test failed on. */
function inLightOf({ message }: Clue, verdict: Examination): Examination {
  const { fault } = verdict.finding ?? {};
  const isFound = verdict.counts.at(-1) !== 0;
  const says = (pattern: RegExp): boolean => message === undefined || pattern.test(message);
  const isBesideThePoint =
    (fault === "ambiguous" && !message?.includes("strict mode violation")) ||
    (fault === "hidden" && isFound && !says(/not visible|(Received:|resolved to|unexpected value) +"?hidden/)) ||
    (fault === "covered" && isFound && !says(/intercepts pointer events|not visible/));
  return isBesideThePoint ? { ...verdict, finding: undefined } : verdict;
}

async function completed(clue: Clue, { patient, verdict }: Suspect, notes: string[] = []): Promise<Suspect> {
  const examination = await withSuggestions(patient, inLightOf(clue, verdict));
  const { chain, finding } = examination;
  return {
    patient,
    verdict: {
      ...examination,
      chain: isPlain(patient.tree) ? withSource(chain, finding?.index, clue.stack) : chain,
      usedAt: clue.stack[0],
      notes: [...(examination.notes ?? []), ...(finding ? notes : [])],
    },
  };
}

function redirectOf({ requested, url }: PageHistory): string | undefined {
  if (requested === undefined || !URL.canParse(requested, url)) return undefined;
  const pathOf = (address: string): string => new URL(address, url).pathname.replace(/\/$/, "");
  // A relative address is resolved against `baseURL`, and then only its end is known.
  const isThere = pathOf(requested) === pathOf(url) || pathOf(url).endsWith(withoutQuery(requested).replace(/^\./, ""));
  return isThere ? undefined : `The test went to ${withoutQuery(requested)}, and was sent on to ${withoutQuery(url)}`;
}

/** A component that was put inside a broken locator leads on to that locator's diagnosis. */
async function onKnownPage(suspects: Suspects, clue: Clue, found: Suspect, redirect?: string): Promise<Outcome> {
  const suspect = await completed(clue, found, redirect === undefined ? [] : [redirect]);
  const text = formatExamination(suspect.verdict);
  const { root } = suspect.patient;
  const ofRoot =
    suspect.verdict.finding?.index === ROOT &&
    isLocator(root) &&
    (await suspects.on(pageOf(root), codeOf(root)).catch(() => undefined));
  if (!ofRoot) return { text, suspect, doubt: redirect };
  const outer = await onKnownPage(suspects, clue, ofRoot, redirect);
  const room = TERMINAL_LENGTH - text.length - 2;
  const fits = outer.suspect?.verdict.finding?.index !== ROOT && room > TERMINAL_LENGTH / 2;
  const both = fits && outer.suspect ? [text, formatExamination(outer.suspect.verdict, room)] : [outer.text, text];
  return { ...outer, text: both.join("\n\n") };
}

/** `pages` counts those that cannot be examined too. */
async function onUnknownPage(clue: Clue, likely: Suspect[], pages: number): Promise<Outcome> {
  const doubt = `The doctor cannot tell which of ${pages} pages failed`;
  const shown = await Promise.all(likely.slice(0, PAGES_SHOWN).map((suspect) => completed(clue, suspect)));
  const texts = shown.map(({ patient, verdict }, index) => {
    const heading = plain(`${index === 0 ? `${doubt}. On` : "On"} ${withoutQuery(pageOf(patient.root).url())}:`);
    return `${heading}\n${formatExamination(verdict, TERMINAL_LENGTH - heading.length - 1)}`;
  });
  const [first, ...others] = shown.map(({ verdict }) => formatExamination(verdict));
  // If every page gives the same answer, it does not matter which one failed.
  const isUnanimous = shown.length === pages && others.every((other) => other === first);
  if (isUnanimous && first !== undefined) return { text: `${first}\n${doubt}, but all show this`, suspect: shown[0] };
  return { text: texts.join("\n\n"), suspect: shown[0], doubt, isPageUnknown: true };
}

/** Diagnoses one failed locator. There is no outcome if its text cannot be read, or its page cannot be examined. */
export async function examineClue(suspects: Suspects, history: History, clue: Clue): Promise<Outcome | undefined> {
  const failedAt = clue.call?.endedAt ?? Infinity;
  const known = [...history.pages].filter(([, { openedAt }]) => openedAt <= failedAt);
  const changed = known.filter(([, { changedAt }]) => changedAt > failedAt).map(([page]) => page);
  const pages = known.map(([page]) => page).filter((page) => !page.isClosed() && !changed.includes(page));

  const { likely, isComplete } = await whichPage(suspects, pages, clue);
  const [best] = likely;
  const lost = changed.length + (isComplete ? 0 : 1);
  if (!best || (lost > 0 && !agreesWith(clue, best))) {
    const moved = changed.find((page) => !page.isClosed());
    const reason = moved && `the page went on to ${withoutQuery(moved.url())} after the failure`;
    return reason ? { text: plain(`${comparable(clue.code)} was not diagnosed: ${reason}`) } : undefined;
  }
  if (clue.message === undefined && !agreesWith(clue, best)) return undefined;
  if (likely.length + lost > 1) return onUnknownPage(clue, likely, likely.length + lost);
  const page = history.pages.get(pageOf(best.patient.root));
  return onKnownPage(suspects, clue, best, page && redirectOf(page));
}
