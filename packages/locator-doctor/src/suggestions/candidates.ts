import type { Root } from "@pomkit/locator-registry/core";
import { isMarked, lastOf } from "../chains";
import type { Patient } from "../diagnosis/types";
import { keysOf, type ElementFacts, type Survey } from "./elements";
import { coverage, likeness, wordsOf } from "./likeness";
import type { Relatives } from "./relatives";
import { sameSortAs, wantedBy, type Wanted } from "./wanted";

/** An element that may be the one that a link lost. */
export interface Candidate {
  element: ElementFacts;
  /** There is a reason for it, beyond being the only one of its sort. */
  hasEvidence: boolean;
}

/** Each from 0 to 1. */
interface Signs {
  /** It has the link's role, tag or attribute. */
  sort: number;
  /** What a person sees is like the link's text. */
  text: number;
  /** Its id, test id or class is like the link's. */
  identifier: number;
  /** The link's words turn up somewhere else on it: a translated button keeps its `id="save"`. */
  echo: number;
  /** The share of the links below that resolve beneath it. */
  holds: number;
}

const SHORTLIST = 8;
/** With more of a sort than this, being the one that no other path claims says nothing. */
const FEW = 12;

const best = (values: number[]): number => Math.max(0, ...values);

function signsOf(
  { text, label, attributes }: ElementFacts,
  wanted: Wanted,
  clues: string[][],
): Pick<Signs, "text" | "identifier" | "echo"> {
  const { alt = "", title = "", placeholder = "", class: classes = "", ...rest } = attributes;
  // A role is shared by many, and so identifies none.
  const others = { ...rest, role: "" };
  const seen = [label, text, alt, title, placeholder].filter(Boolean);
  const names = [...classes.split(" "), classes, ...Object.values(others), title].filter(Boolean);
  // Text is compared with text above, so an echo has to come from the other side.
  const echoes = wordsOf((wanted.text ? names : [...names, ...seen.filter(({ length }) => length < 40)]).join(" "));
  return {
    text: best(seen.map((found) => likeness(wanted.text, found))),
    identifier: best(names.map((found) => likeness(wanted.identifier, found))),
    echo: best(clues.map((words) => coverage(words, echoes))),
  };
}

/** How strongly the signs point at an element, or 0 if they are not enough to suggest it. */
function scoreOf(
  { sort, text, identifier, echo, holds }: Signs,
  element: ElementFacts,
  wanted: Wanted,
  hasSort: boolean,
  witnesses: number,
): number {
  const name = Math.max(text, identifier);
  const isEnough = sort
    ? name >= 0.45 || echo === 1 || holds > 0.5
    : // Another role needs the same name, and a lost button is not the heading that repeats its text.
      (name >= (hasSort ? 0.9 : 0.6) && (!hasSort || element.interactive === wanted.isInteractive || identifier > 0)) ||
      (holds === 1 && (witnesses > 1 || echo === 1 || name >= 0.4)) ||
      (!hasSort && echo === 1);
  return isEnough ? 2 * name + sort + 0.6 * echo + 1.5 * holds : 0;
}

/**
 * The elements in a scope that the broken link may have meant, the likeliest first.
 *
 * @param among The keys of the only elements that qualify, where a filter removed them.
 */
export async function findCandidates(
  { probe, chain }: Pick<Patient, "probe" | "chain">,
  scope: Root,
  survey: Survey,
  relatives: Relatives,
  among?: number[],
): Promise<Candidate[]> {
  const link = lastOf(chain);
  const wanted = wantedBy(link);
  const sorted = sameSortAs(link, scope, relatives.witnesses().length > 0);
  const [sortKeys, holders] = await Promise.all([
    among ?? (sorted && keysOf(probe, sorted)),
    relatives.holders(scope, survey),
  ]);
  const ofSort = new Set(sortKeys);

  const clues = [wordsOf(wanted.text), wordsOf(wanted.identifier), wanted.pathWords];
  const pool = survey.elements.filter(({ key, hidden }) => !hidden && (!among || ofSort.has(key)));

  const scored = pool.flatMap((element) => {
    const holds = relatives.share(holders, element.key);
    const signs = { ...signsOf(element, wanted, clues), sort: Number(ofSort.has(element.key)), holds };
    // What was a parent is still one, unless its name alone gives it away.
    if (holders.length > 0 && holds === 0 && Math.max(signs.text, signs.identifier) < 0.8) return [];
    const score = scoreOf(signs, element, wanted, sortKeys !== undefined, holders.length);
    return score > 0 ? [{ element, score, depth: survey.ancestorsOf(element.key).length }] : [];
  });
  // A wrapper has its content's text and children too, so of equals the innermost wins.
  const shortlist = scored.sort((a, b) => b.score - a.score || b.depth - a.depth).slice(0, SHORTLIST);

  let peers = holders.length > 0 ? [] : pool.filter(({ key }) => ofSort.has(key));
  const owner = peers[0] && survey.ownerOf(peers[0].key);
  if (isMarked(chain.slice(0, -1), "many")) peers = peers.filter(({ key }) => survey.ownerOf(key) === owner);
  if (peers.length > FEW) peers = [];

  const claimed = await relatives.claimed([...shortlist.map(({ element }) => element), ...peers]);
  const free = shortlist.filter(({ element }) => !claimed.has(element.key));
  const isWrapperOfBetter = (key: number, rank: number): boolean =>
    shortlist.slice(0, rank).some(({ element }) => survey.ancestorsOf(element.key).includes(key));
  const likely = free.filter(
    (entry) =>
      entry.score >= 0.75 * (free[0]?.score ?? 0) && !isWrapperOfBetter(entry.element.key, shortlist.indexOf(entry)),
  );
  if (likely.length > 0) return likely.map(({ element }) => ({ element, hasEvidence: true }));
  const [only, another] = peers.filter(({ key }) => !claimed.has(key));
  return only && !another && !among ? [{ element: only, hasEvidence: false }] : [];
}
