import type { LinkFacts } from "@pomkit/fix-protocol";
import {
  hasSameStrategy,
  isPortal,
  isSameLocator,
  linksOf,
  printLocator,
  renamed,
  strategyOf,
} from "@pomkit/locator-data";
import type { LocatorData } from "@pomkit/locator-data";
import { groupBy } from "@pomkit/runtime";
import type { Answer } from "../questions/answers";
import { isMadeFrom } from "../source/edit-link";
import { placeOf, shortPath, type Project } from "../source/project";
import { Refusal } from "../source/refusal";
import { originKey, type Break, type Evidence, type Use } from "./evidence";
import { marksOf } from "./marks";
import type { PlannedEdit, Proposal } from "./propose";
import type { Solution } from "./solution";
import { silentChecksOf } from "./silent-checks";
import { linkOfCopy, unreachedCopies } from "./unreached";

/** A broken link, and what it is to become. */
export type Target = Break & Solution;

/** Edits that stand or fall together: one rename in all its places, and any other that shares an edit with it. */
export interface Change {
  /** By their key. A silent check failed no test, and would pass in silence on the dead link. */
  mends: Map<string, PlannedEdit & { tests: Set<string>; isSilentCheck: boolean }>;
  breaks: Target[];
  /** Each link as it will be. */
  links: { locator: LocatorData; isSilentCheck: boolean }[];
  /** Without one, it is automatic. */
  answer?: Answer & { question: string };
  /** The matcher is confident of its element. */
  isConfident: boolean;
  refusal?: Refusal;
}

export const mendsOf = (changes: readonly Change[]): PlannedEdit[] =>
  changes.flatMap(({ mends }) => [...mends.values()]);

interface Context {
  project: Project;
  evidence: Evidence;
  propose: (link: LinkFacts, solution: Solution) => Proposal;
}

function add(change: Change, mend: PlannedEdit, test: string | undefined, isSilentCheck: boolean): void {
  const known = change.mends.get(mend.key) ?? { ...mend, tests: new Set<string>(), isSilentCheck };
  change.mends.set(mend.key, known);
  if (known.isSilentCheck === isSilentCheck && test !== undefined) known.tests.add(test);
  for (const other of mend.along ?? []) add(change, other, test, isSilentCheck);
  const { link, to, step } = mend;
  // A step can leave the link as it is, and then makes only the locator that it clicks.
  const isKept = step && isSameLocator(link.locator, to) && !isPortal(to);
  for (const locator of [isKept ? [] : to, step?.locator ?? [], step?.inParent ?? []].flatMap(linksOf))
    if (!change.links.some((link) => link.isSilentCheck === isSilentCheck && isSameLocator(link.locator, locator)))
      change.links.push({ locator, isSilentCheck });
}

/** Takes along the checks that would pass in silence on the dead link, or refuses the change. */
function addSilentChecks(
  change: Change,
  dead: [Target, ...Target[]],
  { project, evidence: { uses }, propose }: Context,
): void {
  const [first] = dead;
  // The test's own note of the link has its parents as the source spells them.
  const [origins, tests] = [new Set(dead.map(originKey)), new Set(dead.map(({ test }) => test))];
  const asWritten = uses.filter(
    (use) =>
      !use.isFound && tests.has(use.test) && isSameLocator(use.locator, first.locator) && origins.has(originKey(use)),
  );
  const literals = [...change.mends.values()].flatMap(({ literal }) => literal ?? []);
  const isChangedToo = (use: Use): boolean =>
    literals.some(
      (literal) =>
        marksOf(use.locator).some(({ text }) => text.includes(literal.word)) && isMadeFrom(project, use, literal),
    );

  for (const check of silentChecksOf({ from: first.locator, to: first.to, seen: [...dead, ...asWritten] }, uses)) {
    const { use } = check;
    const proposal = "to" in check ? propose(use, check) : undefined;
    if (proposal && !proposal.refusal) add(change, proposal.mend, use.test, true);
    else if (!isChangedToo(use)) {
      const place = proposal?.refusal.place ?? use.source;
      const where = place ? ` at ${shortPath(place.file)}:${place.line}` : "";
      const why = proposal?.refusal.message ?? ("problem" in check ? check.problem : "");
      const message = `The check${where} would stay on the dead locator, where it cannot fail. ${why}`;
      change.refusal ??= new Refusal(proposal?.refusal.reason ?? "severalPlaces", message);
    }
  }
  if (literals.length === 0) return;
  const others = uses.filter(({ isFound, locator }) => isFound && !hasSameStrategy(locator, first.locator));
  const [victim] = groupBy(others, originKey).find(([use]) => isChangedToo(use)) ?? [];
  if (victim)
    change.refusal ??= new Refusal(
      "conflict",
      `Its text also makes ${printLocator(victim.locator)}, which still works.`,
    );
}

/**
 * A test stops at an open question, and so does not come to a later check for absence. Whoever answers sees that check in
 * the question's diff, so an answer takes it along, unless the old link still works somewhere.
 */
function addUnreachedChecks(change: Change, { project, evidence, propose }: Context): void {
  for (const copy of unreachedCopies(project, change, evidence).filter(({ isSilent }) => isSilent)) {
    const { locator: from, to } = copy.of;
    const link = linkOfCopy(copy);
    const next = renamed(strategyOf(from), { from, to });
    const isAlive = evidence.uses.some((use) => use.isFound && hasSameStrategy(use.locator, from));
    const { mend, refusal } = next && !isAlive ? propose(link, { to: next }) : {};
    if (mend && !refusal) add(change, mend, undefined, true);
  }
}

/** The change that gives some links, which share one rename, their new locators. Each of them must have an edit. */
export function changeOf(
  targets: [Target, ...Target[]],
  context: Context,
  more: Pick<Change, "answer" | "isConfident">,
): Change {
  const change: Change = { mends: new Map(), breaks: targets, links: [], ...more };
  for (const target of targets) add(change, context.propose(target, target).mend as PlannedEdit, target.test, false);
  // A link that has too many matches is not dead, and nor is one that a step leaves as it is.
  const [first, ...others] = targets.filter(
    ({ fault, step, locator, to }) => fault !== "ambiguous" && !(step && isSameLocator(locator, to)),
  );
  if (first) addSilentChecks(change, [first, ...others], context);
  if (first && more.answer) addUnreachedChecks(change, context);
  return change;
}

/** Makes one change of those that share an edit. */
export function joined(changes: Change[]): Change[] {
  const result: Change[] = [];
  for (const change of changes) {
    for (const other of result.filter(({ mends }) => [...mends.keys()].some((key) => change.mends.has(key)))) {
      for (const [key, mend] of other.mends) {
        const own = change.mends.get(key);
        const tests = new Set([...mend.tests, ...(own?.tests ?? [])]);
        change.mends.set(key, { ...mend, tests, isSilentCheck: mend.isSilentCheck && own?.isSilentCheck !== false });
      }
      change.breaks = [...other.breaks, ...change.breaks];
      change.links.push(...other.links);
      change.answer ??= other.answer;
      change.isConfident ||= other.isConfident;
      change.refusal ??= other.refusal;
      result.splice(result.indexOf(other), 1);
    }
    result.push(change);
  }
  return result;
}

const overlaps = (one: PlannedEdit, other: PlannedEdit): boolean =>
  one.file === other.file &&
  one.rewrite.edits.some((a) =>
    other.rewrite.edits.some((b) => a.start === b.start || (a.start < b.end && b.start < a.end)),
  );

/** Why an edit cannot be made beside others, or beside those that some line forbids. */
export function conflictOf(
  mend: PlannedEdit,
  all: readonly PlannedEdit[],
  vetoes: readonly Proposal[],
): Refusal | undefined {
  const veto = vetoes.find((each) => each.mend && overlaps(mend, each.mend))?.refusal;
  const rival = all.find((other) => other.key !== mend.key && overlaps(mend, other));
  const both = rival && [mend.to, rival.to].map(printLocator).sort().join(" and ");
  return (
    veto ??
    (both ? new Refusal("conflict", `Two tests need different edits of it: ${both}.`, placeOf(mend)) : undefined)
  );
}
