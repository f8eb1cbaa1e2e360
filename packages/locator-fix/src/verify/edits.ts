import type { BrokenLink } from "@pomkit/fix-protocol";
import { linksOf, operandsOf } from "@pomkit/locator-data";
import { mendsOf, type Change } from "../plan/change";
import type { Evidence } from "../plan/evidence";
import { Planner, type Plan } from "../plan/plan";
import type { PlannedEdit, Terms } from "../plan/propose";
import { unreachedCopies } from "../plan/unreached";
import type { Answerer } from "../questions/answers";
import { withPlaces, type TestReport } from "../run/results";
import type { EditedFile } from "../source/edited-file";
import { placeOf, shortPath, type Project } from "../source/project";
import { Refusal } from "../source/refusal";
import { makes } from "./judge";

/** Each file's text with these changes. */
export function textsWith(changes: readonly Change[]): [EditedFile, string][] {
  const mends = mendsOf(changes);
  const rewritesIn = (file: EditedFile): PlannedEdit["rewrite"][] =>
    mends.filter((mend) => mend.file === file).map(({ rewrite }) => rewrite);
  return [...new Set(mends.map(({ file }) => file))].map((file) => [file, file.textWith(rewritesIn(file))]);
}

/** What one `pomkit-fix` has learned, the edits that follow from it, and the files that hold them. Each edit gets one try. */
export class Edits {
  readonly project: Project;
  readonly evidence: Evidence = { breaks: [], uses: [] };
  plan: Plan;
  readonly #planner: Planner;
  readonly #takenBack = new Map<string, Refusal>();
  readonly #learned = new Map<TestReport, Evidence>();
  /** Every edit that has been in a file. */
  readonly #tried = new Map<string, PlannedEdit>();
  readonly #beforeWrite: (mends: readonly PlannedEdit[]) => void;
  #written: PlannedEdit[] = [];

  /** @param beforeWrite Is told which edits the files may hold from now on. */
  constructor(terms: Terms, beforeWrite: (mends: readonly PlannedEdit[]) => void = () => undefined) {
    this.project = terms.project;
    this.#planner = new Planner(terms);
    this.#beforeWrite = beforeWrite;
    this.plan = this.#planner.plan(this.evidence, this.#takenBack);
  }

  get kept(): Change[] {
    return this.plan.changes.filter(({ refusal }) => !refusal);
  }

  /** The edits that the files hold. */
  get written(): readonly PlannedEdit[] {
    return this.#written;
  }

  /** The edits that are in a file though they should not be, since someone else has saved it meanwhile. */
  get stuck(): PlannedEdit[] {
    const wanted = new Set(this.#written.map(({ key }) => key));
    return [...this.#tried.values()].filter(({ key, file, rewrite }) => !wanted.has(key) && file.holds(rewrite));
  }

  /** The changes that have been in the files, and were taken back. */
  get takenBack(): Change[] {
    return this.plan.changes.filter(
      ({ refusal, mends }) => refusal && [...mends.keys()].some((key) => this.#tried.has(key)),
    );
  }

  /** A run's tests, with their places as they were before the edits. */
  inOriginal(tests: readonly TestReport[]): TestReport[] {
    const move = this.project.toOriginal.bind(this.project);
    return tests.map((test) => (this.#written.length === 0 ? test : withPlaces(test, move)));
  }

  /** Whether a link is one that an edit has made, or holds one as an operand. */
  isEdited({ locator, fault }: BrokenLink): boolean {
    // An edited link that finds its element can still need a step.
    if (fault === "flow") return false;
    const links = [locator, ...operandsOf(locator).flatMap(linksOf)];
    return this.#written.length > 0 && this.kept.some((change) => links.some((link) => makes(change, link)));
  }

  /** Takes in the results of a run. */
  learn(tests: readonly TestReport[]): void {
    for (const test of tests) {
      const breaks = test.links.filter((link) => !this.isEdited(link)).map((link) => ({ ...link, test: test.id }));
      const uses = (test.uses ?? []).map((use) => ({ ...use, test: test.id }));
      this.#learned.set(test, { breaks, uses });
      this.evidence.breaks.push(...breaks);
      this.evidence.uses.push(...uses);
    }
    this.#replan();
  }

  /** Opens a question again, as if its answer had never been given and these results had never come. */
  forget(question: string, results: readonly TestReport[]): void {
    for (const { key } of mendsOf(this.changesFor(question))) this.#takenBack.delete(key);
    for (const result of results) this.#learned.delete(result);
    this.evidence.breaks = [...this.#learned.values()].flatMap(({ breaks }) => breaks);
    this.evidence.uses = [...this.#learned.values()].flatMap(({ uses }) => uses);
    this.#planner.forgetAnswer(question);
    this.#replan();
  }

  changesFor(question: string): Change[] {
    return this.plan.changes.filter(({ answer }) => answer?.question === question);
  }

  /** From now on, each open question is put to this. */
  answerWith(answerer: Answerer): void {
    this.#planner.answerer = answerer;
    this.#replan();
  }

  refuse(changes: readonly Change[], refusal: Refusal): void {
    for (const { key } of mendsOf(changes)) this.#takenBack.set(key, refusal);
    this.#replan();
  }

  /** Refuses each change whose link is in a check for absence that no test came to. Returns whether there was one. */
  refuseUnreached(): boolean {
    const before = this.kept.length;
    for (const change of this.kept) {
      const copy = unreachedCopies(this.project, change, this.evidence).find(({ isSilent }) => isSilent);
      const { file = "", line = 0 } = copy ? placeOf(copy) : {};
      const message = `No test reached the check at ${shortPath(file)}:${line}, which would stay on the dead locator, where it cannot fail.`;
      if (copy) this.refuse([change], new Refusal("severalPlaces", message));
    }
    return this.kept.length < before;
  }

  /** Brings the files in line with the kept changes, or with some of them for a trial. */
  write(changes: readonly Change[] = this.kept): void {
    const added = mendsOf(changes).filter(({ key }) => !this.#written.some((mend) => mend.key === key));
    if (added.length > 0) this.#beforeWrite([...this.#written, ...added]);
    this.#written = mendsOf(changes);
    for (const mend of this.#written) this.#tried.set(mend.key, mend);
    for (const file of new Set([...this.#tried.values()].map((mend) => mend.file))) {
      const own = this.#written.filter((mend) => mend.file === file);
      try {
        file.write(own.map(({ rewrite }) => rewrite));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        if (this.#refuseMissing(changes, own, error)) return;
      }
    }
  }

  /** Refuses the changes that someone has saved over. Returns whether there was one. */
  refuseOverwritten(): boolean {
    const touched = this.#written.filter(({ file }) => file.isSavedMeanwhile);
    return this.#refuseMissing(this.kept, touched, new Refusal("fileChanged", "The file changed during the run."));
  }

  #refuseMissing(changes: readonly Change[], mends: readonly PlannedEdit[], refusal: Refusal): boolean {
    const missing = mends.filter(({ file, rewrite }) => !file.holds(rewrite));
    const lost = changes.filter((change) => missing.some(({ key }) => change.mends.has(key)));
    if (lost.length === 0) return false;
    const others = new Set(mendsOf(changes).map(({ key }) => key));
    this.refuse(lost, refusal);
    this.write(this.kept.filter((change) => [...change.mends.keys()].every((key) => others.has(key))));
    return true;
  }

  #replan(): void {
    this.plan = this.#planner.plan(this.evidence, this.#takenBack);
    // An edit can need an import that the file has no place for.
    for (const change of this.kept.filter((each) =>
      mendsOf([each]).some(({ rewrite }) => rewrite.finders.length > 0),
    )) {
      try {
        textsWith([change]);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        this.refuse([change], error);
      }
    }
  }
}
