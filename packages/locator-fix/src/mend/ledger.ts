import type { BrokenLink } from "@pomkit/locator-doctor/internal";
import type { Progress, TestReport } from "../run/results";
import type { EditedFile } from "../source/edited-file";
import { placeOf } from "../source/project";
import { Refusal } from "../source/refusal";
import type { Site } from "../source/sites";
import { propose, type Proposal, type Terms } from "./propose";

/** A proposal that was accepted. */
export interface Mend extends Proposal {
  /** The tests that failed on its link, by id, with how far each had come. */
  tests: Map<string, Progress>;
  /** The mends above it, without which it makes no sense. */
  parents: Mend[];
  /** Set once it is taken back, or cannot be written. */
  refusal?: Refusal;
}

/** A link that a test failed on, and that got no edit. */
export interface Refused {
  link: BrokenLink;
  refusal: Refusal;
}

/** The edits of one `pomkit-fix`, and the files that hold them. Each site gets one try. */
export class Ledger {
  /** For each test, from the last run in which it failed. */
  readonly refused = new Map<string, Refused[]>();
  readonly #mends = new Map<Site, Mend>();
  readonly #terms: Terms;

  constructor(terms: Terms) {
    this.#terms = terms;
  }

  get all(): Mend[] {
    return [...this.#mends.values()];
  }

  get kept(): Mend[] {
    return this.all.filter(({ refusal }) => !refusal);
  }

  /** Takes in the failures of a run, and returns the mends that are new. */
  plan(failed: readonly TestReport[]): Mend[] {
    const known = new Set(this.#mends.values());
    for (const test of failed) {
      const byPath = new Map<string, Mend>();
      const refused: Refused[] = [];
      for (const link of test.links) {
        const parents = link.after.flatMap((path) => byPath.get(path) ?? []);
        if (parents.length < link.after.length) continue;
        try {
          const mend = this.#accept(propose(link, this.#terms), parents, known);
          if (!mend.tests.has(test.id)) mend.tests.set(test.id, test.progress);
          byPath.set(link.path, mend);
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          if (!link.isAhead) refused.push({ link, refusal: error });
        }
      }
      this.refused.set(test.id, refused);
    }
    return this.kept.filter((mend) => !known.has(mend));
  }

  /** Marks a mend, and those below it, as not to be kept. `write` then takes them out of the files. */
  refuse(mend: Mend, refusal: Refusal): void {
    mend.refusal ??= refusal;
    for (const child of this.kept.filter(({ parents }) => parents.includes(mend))) this.refuse(child, refusal);
  }

  /** Brings the files in line with the kept mends, or with some of them for a trial. */
  write(mends: readonly Mend[] = this.kept): void {
    const before = this.kept.length;
    for (const file of new Set(this.all.map((mend) => mend.file))) {
      const own = mends.filter((mend) => mend.file === file);
      try {
        file.write(own.map(({ rewrite }) => rewrite));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        for (const mend of own.filter(({ rewrite }) => !file.holds(rewrite))) this.refuse(mend, error);
      }
    }
    if (this.kept.length < before) this.write(mends.filter(({ refusal }) => !refusal));
  }

  /** Each file's text with these mends. */
  static textsWith(mends: readonly Mend[]): [EditedFile, string][] {
    const rewritesIn = (file: EditedFile): Mend["rewrite"][] =>
      mends.filter((mend) => mend.file === file).map(({ rewrite }) => rewrite);
    return [...new Set(mends.map(({ file }) => file))].map((file) => [file, file.textWith(rewritesIn(file))]);
  }

  #accept(proposal: Proposal, parents: Mend[], known: Set<Mend>): Mend {
    const { site, file, suggestion } = proposal;
    const earlier = this.#mends.get(site);
    if (earlier && earlier.suggestion.code !== suggestion.code) {
      const both = `${earlier.suggestion.code} and ${suggestion.code}`;
      const refusal = new Refusal("conflict", `Two tests need different edits of it: ${both}.`, placeOf(proposal));
      if (!known.has(earlier)) this.refuse(earlier, refusal);
      throw refusal;
    }
    if (earlier) return earlier;
    const mend = { ...proposal, parents, tests: new Map<string, Progress>() };
    Ledger.textsWith([...this.kept.filter((other) => other.file === file), mend]);
    this.#mends.set(site, mend);
    const lost = parents.find(({ refusal }) => refusal)?.refusal;
    if (lost) this.refuse(mend, lost);
    return mend;
  }
}
