import { keyOf, linksOf, strategyOf } from "@pomkit/locator-data";
import type { Change } from "../plan/change";
import type { Evidence } from "../plan/evidence";
import { marksOf } from "../plan/marks";
import type { PlannedEdit } from "../plan/propose";
import { unreachedCopies } from "../plan/unreached";
import type { TestReport } from "../run/results";
import type { Project, Spot } from "../source/project";
import { Imports } from "./imports";

/** Says which tests an edit can make a difference to, so that no others run again. */
export class Affected {
  readonly #project: Project;
  readonly #imports: Imports;
  readonly #first: readonly TestReport[];
  /** By an edit's key: the strategies that it replaces and makes, and the places that a test would have to come to. */
  readonly #edits = new Map<string, { strategies: Set<string>; spots: () => Spot[] | undefined }>();

  constructor(project: Project, first: readonly TestReport[]) {
    this.#project = project;
    this.#imports = new Imports(project);
    this.#first = first;
  }

  /** Call this with the changes before they are written. */
  note(changes: readonly Change[], evidence: Evidence): void {
    for (const change of changes) {
      const mends = [...change.mends.values()];
      const links = [
        ...change.breaks.map(({ locator }) => locator),
        ...mends.flatMap(({ link, to }) => [link.locator, ...linksOf(to)]),
      ];
      const strategies = new Set(links.map(strategyOf).map(keyOf));
      let known: { spots: Spot[] | undefined } | undefined;
      const spots = (): Spot[] | undefined => (known ??= { spots: this.#spotsOf(change, evidence) }).spots;
      for (const { key } of mends) this.#edits.set(key, { strategies, spots });
    }
  }

  isAffected(test: TestReport, { key, literal }: PlannedEdit): boolean {
    const edit = this.#edits.get(key);
    if (!edit || test.status === "notRun") return true;
    if (!test.uses)
      return test.status !== "skipped" && (edit.spots()?.some((spot) => this.#imports.canReach(test, spot)) ?? true);
    return [...test.uses, ...test.links].some(
      ({ locator }) =>
        edit.strategies.has(keyOf(strategyOf(locator))) ||
        (literal !== undefined && marksOf(locator).some(({ text }) => text.includes(literal.word))),
    );
  }

  /** `undefined` if imports do not even explain how the failed tests came to the edit. They then say nothing of others. */
  #spotsOf(change: Change, evidence: Evidence): Spot[] | undefined {
    const mends = [...change.mends.values()];
    const isExplained = mends.every((mend) =>
      this.#first.every((test) => !mend.tests.has(test.id) || this.#imports.canReach(test, mend)),
    );
    const checks = unreachedCopies(this.#project, change, evidence).filter(({ isSilent }) => isSilent);
    return isExplained ? [...mends, ...checks] : undefined;
  }
}
