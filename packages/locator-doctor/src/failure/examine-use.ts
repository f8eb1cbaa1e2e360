import { changeLast, isPlain, nameLinks } from "../locators/chains";
import { blame } from "../diagnosis/blame";
import { withCause } from "../diagnosis/causes";
import { withSuggestions } from "../diagnosis/examine";
import { formatExamination, TERMINAL_LENGTH } from "../diagnosis/format";
import { ROOT, type Examination, type Lookup } from "../diagnosis/types";
import type { Observer } from "../observer/observer";
import { usersOwn } from "../observer/places";
import type { Subject } from "../observer/subject";
import type { Use } from "../observer/use";
import { plainTree } from "../locators/plain-tree";
import type { Probe } from "../page/probe";
import { circumstancesOf, lastActionBefore } from "./earlier-calls";

/** What the doctor has to say about one failed use. */
export interface Outcome {
  use: Use;
  /** The layer of its locator that is at fault. */
  subject: Subject;
  lookup: Lookup;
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

export function lookupOf(
  { probe, oldCodes, observer }: Setting,
  use: Use,
  { root, tree, chain }: Subject,
  isWhole: boolean,
): Lookup {
  const { action } = use;
  const { passed } = observer.historyOf(use.making.frame.page()) ?? {};
  if (!isPlain(tree)) return { probe, root, tree, chain, passed, ...(isWhole && { action }) };
  const hasIndex = chain.at(-1)?.definition.steps.some(({ kind }) => kind === "nth");
  const links = isWhole && use.want === "count" && !hasIndex ? changeLast(chain, { many: true }) : chain;
  const spelled = nameLinks(
    links.map(({ definition }) => definition),
    (code) => oldCodes.get(code) ?? code,
  );
  const lookup = { probe, root, tree: plainTree({ root, chain: spelled }), chain: spelled };
  return { ...lookup, passed, ...(isWhole && { action }) };
}

async function examineLayer(setting: Setting, use: Use, subject: Subject, isWhole: boolean): Promise<Outcome> {
  // A test may chain further from a path, and then the path is asked first.
  if (subject.base && isPlain(subject.tree)) {
    const { counts, finding } = await blame(lookupOf(setting, use, subject.base, false));
    if (counts.at(-1) === 0 && finding?.fault !== "hidden") return examineLayer(setting, use, subject.base, false);
  }
  const lookup = lookupOf(setting, use, subject, isWhole);
  const suggested = await withSuggestions(lookup, inLightOf(use, setting.error, await blame(lookup)));
  const examination = await withCause(lookup, suggested, circumstancesOf(use, setting.observer));
  const verdict = {
    ...examination,
    usedAt: usersOwn(use.stack)[0],
    lastAction: lastActionBefore(use, setting.observer),
    ...(setting.error?.includes("not a <select>") && {
      explanation: "It is no longer a <select>. Click it, and then its option",
    }),
  };
  const text = formatExamination(verdict);
  if (verdict.finding?.index !== ROOT || !subject.base) return { use, subject, lookup, verdict, text };

  // A component that was put inside a broken locator leads on to that locator's diagnosis.
  const outer = await examineLayer(setting, use, subject.base, false);
  const room = TERMINAL_LENGTH - text.length - 2;
  const fits = outer.verdict.finding?.index !== ROOT && room > TERMINAL_LENGTH / 2;
  return { ...outer, text: (fits ? [text, formatExamination(outer.verdict, room)] : [outer.text, text]).join("\n\n") };
}

/** Diagnoses a use's locator on the page that the call was made on. Throws if that page does not answer. */
export const examineUse = (setting: Setting, use: Use, subject: Subject): Promise<Outcome> =>
  examineLayer(setting, use, subject, true);
