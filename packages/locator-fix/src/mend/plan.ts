import type { BrokenLink, LinkFacts, UsedLink } from "@pomkit/locator-doctor/internal";
import { groupBy } from "@pomkit/runtime";
import { isMadeFrom } from "../source/edit-link";
import { partsOfCode, strategyOfCode } from "../source/parts";
import { placeOf, shortPath } from "../source/project";
import { Refusal } from "../source/refusal";
import { propose, proposeCode, type Mend, type Proposal, type Terms } from "./propose";
import { twinsOf, type Rename } from "./twins";

export type Break = BrokenLink & { test: string };
export type Use = UsedLink & { test: string };

/** All that the runs so far have shown, with places as they were before any edit. */
export interface Evidence {
  breaks: Break[];
  uses: Use[];
}

/** Edits that stand or fall together: one rename in all its places, and any other that shares an edit with it. */
export interface Change {
  /** By their key. A twin is a place that failed no test, and would pass in silence on the dead link. */
  mends: Map<string, Mend & { tests: Set<string>; isTwin: boolean }>;
  breaks: Break[];
  /** The code of each link as it will be. */
  codes: { link: string; isTwin: boolean }[];
  isSure: boolean;
  refusal?: Refusal;
}

export interface Plan {
  changes: Change[];
  /** Why a broken link gets no edit, if it gets none. */
  refusalOf(link: BrokenLink): Refusal | undefined;
}

const originKey = ({ owner, code, origins }: LinkFacts): string => JSON.stringify([owner, code, origins]);
const breakKey = (link: BrokenLink): string =>
  JSON.stringify([originKey(link), link.fault, link.suggestion, link.action, link.doubt, link.isAhead, link.stack[0]]);

/** A renamed strategy is one rename, whatever filter or index follows it. */
function renameKey({ code, suggestion }: BrokenLink): string {
  const to = suggestion?.code ?? "";
  const [old, wanted] = [strategyOfCode(code), strategyOfCode(to)];
  return JSON.stringify(code.slice(old.length) === to.slice(wanted.length) ? [old, wanted] : [code, to]);
}

const overlaps = (one: Mend, other: Mend): boolean =>
  one.file === other.file &&
  one.rewrite.edits.some((a) =>
    other.rewrite.edits.some((b) => a.start === b.start || (a.start < b.end && b.start < a.end)),
  );

/**
 * Where no test acts on a link, whatever shows the same words passes its assertions. If that is the wrong element and it
 * goes away, a check for absence passes too, while the right one stays.
 */
function refusalOfGuess({ isSure, codes }: Change): Refusal | undefined {
  const message = "The doctor is not sure, and no test acts on it, so a wrong guess could pass its check for absence.";
  return !isSure && codes.some(({ isTwin }) => isTwin) ? new Refusal("notSure", message) : undefined;
}

/** Turns evidence into changes. It keeps only what is costly to work out, so each plan is made anew. */
export class Planner {
  readonly #terms: Terms;
  readonly #proposals = new Map<string, Proposal>();

  constructor(terms: Terms) {
    this.#terms = terms;
  }

  /** @param takenBack The edits that were tried or could not be written, by their key. */
  plan({ breaks, uses }: Evidence, takenBack: ReadonlyMap<string, Refusal>): Plan {
    // A wait that was cut short shows nothing.
    const proven = breaks.filter(({ passage }) => passage !== "cutShort");
    const keysOf = (links: Break[]): Set<string> => new Set(links.map(renameKey));
    const sure = keysOf(proven.filter(({ suggestion }) => suggestion?.confidence === "sure"));
    const handles = keysOf(
      proven.filter(({ action = "", isAhead }) => !isAhead && !/^to\.|^waitFor|^query|^is/.test(action)),
    );
    const proposalFor = (link: BrokenLink): Proposal => {
      const [isHandle, isSure] = [handles.has(renameKey(link)), sure.has(renameKey(link))];
      const proposal = this.#cached(breakKey(link) + String([isHandle, isSure]), () =>
        propose(link, this.#terms, isHandle, isSure),
      );
      if (proposal.refusal || this.#terms.takesLikely || isSure) return proposal;
      const message = "The doctor is not sure. Pass --likely to take its suggestion.";
      return { refusal: new Refusal("notSure", message, placeOf(proposal.mend)) };
    };

    const accepted = proven.filter((link) => !proposalFor(link).refusal);
    const changes = joined(
      groupBy(accepted, renameKey).map((links) => {
        const change = this.#changeOf(links, uses, proposalFor);
        if (!handles.has(renameKey(links[0]))) change.refusal ??= refusalOfGuess(change);
        return change;
      }),
    );
    const vetoes = proven.map(proposalFor).filter(({ mend, refusal }) => mend && refusal);
    for (const change of changes) {
      for (const mend of change.mends.values()) {
        const rival = changes
          .flatMap(({ mends }) => [...mends.values()])
          .find((other) => other.key !== mend.key && overlaps(mend, other));
        const both = rival && `Two tests need different edits of it: ${[mend.to, rival.to].sort().join(" and ")}.`;
        change.refusal ??=
          vetoes.find((veto) => veto.mend && overlaps(mend, veto.mend))?.refusal ??
          (both ? new Refusal("conflict", both, placeOf(mend)) : takenBack.get(mend.key));
      }
    }
    const changeOf = new Map(
      changes.flatMap((change) => change.breaks.map((link) => [breakKey(link), change] as const)),
    );
    const refusalOf = (link: BrokenLink): Refusal | undefined => {
      const { mend, refusal } = proposalFor(link);
      const own =
        changeOf.get(breakKey(link))?.refusal ?? (mend && changes.find(({ mends }) => mends.has(mend.key))?.refusal);
      return refusal ?? (own && new Refusal(own.reason, own.message, placeOf(mend)));
    };
    // A child's suggestion holds only below its mended parent. A test reports a parent before its child.
    for (const link of accepted) {
      const parents = proven.filter(
        ({ test, suggestion }) =>
          test === link.test && link.above.includes(suggestion?.code.replace(".portal()", "") ?? ""),
      );
      const change = changeOf.get(breakKey(link));
      if (change) change.refusal ??= parents.map(refusalOf).find(Boolean);
    }
    return { changes, refusalOf };
  }

  #cached(key: string, work: () => Proposal): Proposal {
    const proposal = this.#proposals.get(key) ?? work();
    this.#proposals.set(key, proposal);
    return proposal;
  }

  #changeOf(links: [Break, ...Break[]], uses: Use[], proposalFor: (link: Break) => Proposal): Change {
    const isSure = links.some(({ suggestion }) => suggestion?.confidence === "sure");
    const change: Change = { mends: new Map(), breaks: links, codes: [], isSure };
    const add = (mend: Mend, test: string, isTwin: boolean): void => {
      const known = change.mends.get(mend.key) ?? { ...mend, tests: new Set<string>(), isTwin };
      change.mends.set(mend.key, known);
      if (known.isTwin === isTwin) known.tests.add(test);
      if (!change.codes.some((code) => code.link === mend.to && code.isTwin === isTwin))
        change.codes.push({ link: mend.to, isTwin });
    };
    for (const link of links) add(proposalFor(link).mend as Mend, link.test, false);
    // A link that has too many matches is not dead.
    const dead = links.filter(({ fault }) => fault !== "ambiguous");
    const [first] = dead;
    if (!first) return change;

    const seen = dead.map(({ test, page, within }) => ({ test, page, within }));
    // The test's own note of the link has its parents as the source spells them.
    const origins = new Set(dead.map(originKey));
    const asWritten = uses.filter((use) => use.code === first.code && !use.isFound && origins.has(originKey(use)));
    seen.push(...asWritten.filter((use) => dead.some(({ test }) => test === use.test)));
    const rename: Rename = { from: first.code, to: first.suggestion?.code ?? "", seen };
    const literals = [...change.mends.values()].flatMap(({ literal }) => literal ?? []);
    const isChangedToo = (use: Use): boolean =>
      literals.some(
        (literal) =>
          use.code.includes(literal.word) && isMadeFrom(this.#terms.project, use, partsOfCode(use.code) ?? [], literal),
      );

    for (const twin of twinsOf(rename, uses)) {
      const { use } = twin;
      const proposal =
        "code" in twin
          ? this.#cached(originKey(use) + twin.code, () => proposeCode(use, twin.code, this.#terms))
          : undefined;
      if (proposal && !proposal.refusal) add(proposal.mend, use.test, true);
      else if (!isChangedToo(use)) {
        const place = proposal?.refusal.place ?? use.source;
        const where = place ? ` at ${shortPath(place.file)}:${place.line}` : "";
        const why = proposal?.refusal.message ?? ("problem" in twin ? twin.problem : "");
        const message = `The check${where} would stay on the dead locator, where it cannot fail. ${why}`;
        change.refusal ??= new Refusal(proposal?.refusal.reason ?? "severalPlaces", message);
      }
    }
    const others = groupBy(
      uses.filter(({ isFound, strategy }) => isFound && strategy !== strategyOfCode(first.code)),
      originKey,
    );
    const victim = literals.length > 0 ? others.find(([use]) => isChangedToo(use)) : undefined;
    if (victim) change.refusal ??= new Refusal("conflict", `Its text also makes ${victim[0].code}, which still works.`);
    return change;
  }
}

/** Makes one change of those that share an edit. */
function joined(changes: Change[]): Change[] {
  const result: Change[] = [];
  for (const change of changes) {
    for (const other of result.filter(({ mends }) => [...mends.keys()].some((key) => change.mends.has(key)))) {
      for (const [key, mend] of other.mends) {
        const own = change.mends.get(key);
        const tests = new Set([...mend.tests, ...(own?.tests ?? [])]);
        change.mends.set(key, { ...mend, tests, isTwin: mend.isTwin && own?.isTwin !== false });
      }
      change.breaks = [...other.breaks, ...change.breaks];
      change.codes.push(...other.codes);
      change.isSure ||= other.isSure;
      change.refusal ??= other.refusal;
      result.splice(result.indexOf(other), 1);
    }
    result.push(change);
  }
  return result;
}
