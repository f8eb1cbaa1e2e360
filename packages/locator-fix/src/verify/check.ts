import { existsSync } from "node:fs";
import { keyOf, printLocator } from "@pomkit/locator-data";
import { counted } from "@pomkit/runtime";
import { mendsOf, type Change } from "../plan/change";
import type { PlannedEdit } from "../plan/propose";
import type { RunReport, TestReport } from "../run/results";
import type { Runner } from "../run/runner";
import { Refusal } from "../source/refusal";
import { Affected } from "./affected";
import { confirms, isRed, makes, mayBeHarmed, stopsAt } from "./judge";
import type { Edits } from "./edits";

/** How many of an edit's tests run once more, with full waits, before it is taken back or blamed. */
const SECOND_OPINIONS = 3;

const testsOf = (changes: readonly Change[]): Set<string> =>
  new Set(changes.flatMap(({ mends }) => [...mends.values()].flatMap(({ tests }) => [...tests])));

/** One result of a test, and the edits that it ran with. */
interface Result {
  test: TestReport;
  ranWith: readonly PlannedEdit[];
}

/** Applies edits and runs tests until nothing more can be mended, and keeps only the edits that hold up. */
export class Checker {
  /** Each test's results, the latest last. */
  readonly #results = new Map<string, [Result, ...Result[]]>();
  /** The keys of the edits that have been announced. */
  readonly #announced = new Set<string>();
  /** The tests and changes that have had their second run, with the edits of that time. */
  readonly #confirmed = new Set<string>();
  readonly #first: RunReport;
  readonly #runner: Runner;
  readonly #allEdits: Edits;
  readonly #say: (line: string) => void;
  readonly #likely: boolean;
  readonly #affected: Affected;
  lastRun: RunReport;
  /** The changes that were taken back because their new locator matched nothing in any test. */
  readonly unmatched: Change[] = [];
  /** The elements that the edited links have found. */
  readonly records: RunReport["records"] = [];

  constructor(
    first: RunReport,
    runner: Runner,
    allEdits: Edits,
    { say, likely }: { say: (line: string) => void; likely: boolean },
  ) {
    this.lastRun = this.#first = first;
    this.#runner = runner;
    this.#allEdits = allEdits;
    this.#say = say;
    this.#likely = likely;
    this.#affected = new Affected(allEdits.project, first.tests);
    for (const test of first.tests) this.#results.set(test.id, [{ test, ranWith: [] }]);
  }

  get #latest(): Result[] {
    return [...this.#results.values()].map((results) => results.at(-1) ?? results[0]);
  }

  get tests(): TestReport[] {
    return this.#latest.map(({ test }) => test);
  }

  /** Without edits: a test that stopped at a link whose replacement is known by now goes on past it in another run. */
  async finishPass(): Promise<void> {
    const isStopped = ({ links }: TestReport): boolean => links.some(({ progress }) => progress === "couldGoOn");
    for (let known = 0; this.tests.some(isStopped);) {
      const stops = new Set(this.#allEdits.evidence.breaks.map(({ test, path }) => JSON.stringify([test, path]))).size;
      if (stops === known) return;
      known = stops;
      const stopped = this.tests.filter(isStopped);
      this.#say(`Taking ${counted(stopped.length, "test")} on past a broken locator`);
      await this.#update(stopped, { sparesRefused: false });
    }
  }

  async check(): Promise<void> {
    const allEdits = this.#allEdits;
    for (const announced = this.#announced; ;) {
      this.#affected.note(allEdits.kept, allEdits.evidence);
      allEdits.write();
      // With every edit taken back, the files are those of the first run.
      if (allEdits.kept.length === 0) {
        this.#backToFirst();
        return;
      }
      const stale = this.#stale();
      const fresh = allEdits.kept.filter((change) => mendsOf([change]).some(({ key }) => !announced.has(key)));
      const made = mendsOf(fresh).filter(({ key }) => !announced.has(key)).length;
      for (const { key } of mendsOf(fresh)) announced.add(key);
      const concerned = testsOf(fresh);
      const due = stale.filter(({ id, status }) => concerned.has(id) || (made > 0 && status === "notRun"));
      if (due.length > 0) {
        this.#say(`Made ${counted(made, "edit")}. Running ${counted(due.length, "test")} again`);
        await this.#update(due);
      } else if (await this.#takeBackUseless()) continue;
      else if (stale.length > 0) {
        this.#say(`Running ${counted(stale.length, "more test")}, to see that the edits broke none`);
        await this.#update(stale);
      } else if (!(await this.#takeBackHarmful()) && !allEdits.refuseOverwritten() && !allEdits.refuseUnreached())
        return;
    }
  }

  /** Takes back the answer to a question, with the results that rest on it. Call `check` next. */
  undo(question: string): void {
    const mends = mendsOf(this.#allEdits.changesFor(question));
    const restsOnIt = ({ test, ranWith }: Result): boolean =>
      mends.some((mend) => ranWith.some(({ key }) => key === mend.key) && this.#affected.isAffected(test, mend));
    const dropped = [...this.#results.values()].flat().filter(restsOnIt);
    for (const [id, [first, ...later]] of this.#results)
      this.#results.set(id, [first, ...later.filter((result) => !restsOnIt(result))]);
    for (const { key } of mends) this.#announced.delete(key);
    this.#confirmed.clear();
    this.#allEdits.forget(
      question,
      dropped.map(({ test }) => test),
    );
  }

  #backToFirst(): void {
    for (const test of this.#first.tests) this.#results.get(test.id)?.push({ test, ranWith: [] });
    this.lastRun = this.#first;
  }

  /** The tests whose last result may not hold with the edits that the files have now. */
  #stale(): TestReport[] {
    const now = this.#allEdits.written;
    const before = new Map(this.#first.tests.map((test) => [test.id, test]));
    const lacking = (edits: readonly PlannedEdit[], others: readonly PlannedEdit[]): PlannedEdit[] =>
      edits.filter(({ key }) => !others.some((other) => other.key === key));
    return this.#latest.flatMap(({ test, ranWith }) => {
      const matters = (mend: PlannedEdit): boolean =>
        // An error outside the tests can be any test's doing.
        this.#first.errors.length > 0 ||
        [test, before.get(test.id) ?? test].some((each) => this.#affected.isAffected(each, mend));
      return [...lacking(now, ranWith), ...lacking(ranWith, now)].some(matters) ? test : [];
    });
  }

  /** @param options Without them, every wait is a full one and no test goes on past a link. */
  async #run(tests: readonly TestReport[], options?: { sparesRefused: boolean }): Promise<RunReport> {
    const { kept, evidence, plan } = this.#allEdits;
    const plain = kept.flatMap(({ breaks }) => breaks).filter(({ owner }) => owner === undefined);
    const oldCodes = [...new Map(plain.map(({ to, locator }) => [printLocator(to), printLocator(locator)]))];
    const refused = evidence.breaks.filter((link) => {
      const refusal = options?.sparesRefused && link.choices.length > 0 ? plan.refusalOf(link) : undefined;
      return refusal && refusal.reason !== "notSure" && !link.choices[0]?.step;
    });
    const spared = [...new Set(refused.map(({ locator }) => keyOf(locator)))];
    const settings = { mode: "fix", oldCodes, spared, likely: this.#likely, isOnePass: options !== undefined } as const;
    const edited = existsSync(this.#first.memoryFolder) ? kept.flatMap(({ links }) => links) : [];
    const report = await this.#runner.run(
      { ...settings, recorded: edited.map(({ locator }) => keyOf(locator)) },
      { only: tests },
    );
    this.records.push(...report.records);
    return report;
  }

  async #update(
    tests: readonly TestReport[],
    options: { sparesRefused: boolean } | null = { sparesRefused: true },
  ): Promise<void> {
    const allEdits = this.#allEdits;
    const ranWith = allEdits.written;
    this.lastRun = await this.#run(tests, options ?? undefined);
    const results = allEdits.inOriginal(this.lastRun.tests.filter(({ id }) => this.#results.has(id)));
    const missing = tests.map((test): TestReport => ({ ...test, status: "notRun", links: [] }));
    for (const test of new Map([...missing, ...results].map((each) => [each.id, each])).values())
      this.#results.get(test.id)?.push({ test, ranWith });
    allEdits.learn(results);
  }

  #isConfirmed(change: Change): boolean {
    const concerned = testsOf([change]);
    if (this.tests.some((test) => concerned.has(test.id) && confirms(change, test))) return true;
    // A path that no test has come to stays with the parent below which it was found.
    const isParent = (parent: Change): boolean =>
      change.breaks.every(({ isAhead, above }) => isAhead && above.some((link) => makes(parent, link)));
    return this.#allEdits.kept.some((other) => other !== change && isParent(other) && this.#isConfirmed(other));
  }

  /** Runs some tests once more, unless they have had that with these edits. Returns whether it did. */
  async #confirm(tests: readonly TestReport[], why: string): Promise<boolean> {
    const keyOf = ({ id }: TestReport): string =>
      JSON.stringify([id, this.#allEdits.written.map(({ key }) => key).sort()]);
    const due = tests.filter((test) => !this.#confirmed.has(keyOf(test)));
    if (due.length === 0) return false;
    for (const test of due) this.#confirmed.add(keyOf(test));
    this.#say(`Running ${counted(due.length, "test")} once more, ${why}`);
    await this.#update(due, null);
    return true;
  }

  /** Returns whether anything has changed. One run is no proof against an edit: it may have flaked, or been cut short. */
  async #takeBackUseless(): Promise<boolean> {
    const useless = this.#allEdits.kept.filter((change) => !this.#isConfirmed(change));
    const testsFor = (change: Change): TestReport[] => {
      const concerned = testsOf([change]);
      return this.tests.filter(({ id }) => concerned.has(id));
    };
    const samples = useless.flatMap((change) => testsFor(change).slice(0, SECOND_OPINIONS));
    if (await this.#confirm([...new Set(samples)], "before an edit is taken back")) return true;
    const missesIt = (change: Change, { links }: TestReport): boolean =>
      links.some(({ locator, fault }) => fault === "missing" && makes(change, locator));
    const isUnmatched = (change: Change): boolean => testsFor(change).every((test) => missesIt(change, test));
    this.unmatched.push(...useless.filter(isUnmatched));
    if (useless.length > 0)
      this.#allEdits.refuse(useless, new Refusal("didNotHelp", "Its edit did not help, and was taken back."));
    return useless.length > 0;
  }

  /** Finds the change behind a test that passed at first and fails now, by leaving one out at a time. */
  async #takeBackHarmful(): Promise<boolean> {
    const allEdits = this.#allEdits;
    const before = new Map(this.#first.tests.map((test) => [test.id, test]));
    const broken = this.tests.filter((test) => mayBeHarmed(allEdits.kept, before.get(test.id) ?? test, test));
    if (broken.length === 0) return false;
    if (await this.#confirm(broken, "to tell a flake from harm")) return true;

    this.#say(`${counted(broken.length, "test")} may have been broken by the edits. Looking for the cause`);
    const { kept } = allEdits;
    const victimOf = async (left: readonly Change[]): Promise<TestReport | undefined> => {
      allEdits.write(kept.filter((change) => !left.includes(change)));
      const { tests } = await this.#run(broken);
      return tests.find((test) => !isRed(test) && broken.some(({ id }) => id === test.id));
    };
    const blameOneOf = async (groups: readonly (readonly Change[])[]): Promise<boolean> => {
      for (const group of groups) {
        const victim = await victimOf(group);
        if (victim)
          allEdits.refuse(group, new Refusal("brokeAnother", `Its edit broke ${victim.title}, and was taken back.`));
        if (victim) return true;
      }
      return false;
    };
    const suspects = kept.filter((change) => broken.some((test) => stopsAt(change, test)));
    const others = kept.filter((change) => !suspects.includes(change)).map((change) => [change]);
    if (await blameOneOf(suspects.map((change) => [change]))) return true;
    // A test that fails without any edit too is not ours to answer for.
    const isOurs = kept.length > 1 ? await victimOf(kept) : others.length > 0;
    const isBlamed = Boolean(isOurs) && (await blameOneOf(kept.length > 1 ? [...others, kept] : others));
    allEdits.write();
    return isBlamed;
  }
}
