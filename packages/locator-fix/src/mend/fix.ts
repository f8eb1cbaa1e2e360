import { FIX_VARIABLE } from "@pomkit/locator-doctor/internal";
import { counted } from "@pomkit/runtime";
import type { FixResult } from "../result";
import type { Playwright } from "../run/playwright";
import type { RunReport, TestReport } from "../run/results";
import { Project } from "../source/project";
import { Refusal } from "../source/refusal";
import { Ledger, type Mend } from "./ledger";
import { summarise } from "./summarise";

export interface FixOptions {
  write: boolean;
  likely: boolean;
  /** Says what happens next. */
  say: (line: string) => void;
}

const isRed = ({ status }: TestReport): boolean => status === "failed" || status === "notRun";

/** Whether a test shows that an edit was right. That the next step was merely reached does not: any element can be clicked. */
function bearsOut({ suggestion, tests }: Mend, test: TestReport): boolean {
  const before = tests.get(test.id);
  if (!before || test.status !== "failed") return before !== undefined && test.status === "passed";
  if (test.progress.assertions > before.assertions) return true;
  const [broken] = test.links;
  const isFurther = test.progress.steps > before.steps || broken?.above.includes(suggestion.code) === true;
  return suggestion.confidence === "sure" && broken !== undefined && isFurther;
}

/** Applies edits and runs tests until nothing more can be mended, and then keeps only the edits that hold up. */
class Fixer {
  readonly latest: Map<string, TestReport>;
  lastRun: RunReport;
  readonly #first: RunReport;
  readonly #playwright: Playwright;
  readonly #ledger: Ledger;
  readonly #say: FixOptions["say"];

  constructor(first: RunReport, playwright: Playwright, ledger: Ledger, say: FixOptions["say"]) {
    this.latest = new Map(first.tests.map((test) => [test.id, test]));
    this.lastRun = this.#first = first;
    this.#playwright = playwright;
    this.#ledger = ledger;
    this.#say = say;
  }

  async mend(): Promise<void> {
    const ledger = this.#ledger;
    let isProven = true;
    for (let fresh = ledger.kept; fresh.length > 0; fresh = ledger.plan(this.#red())) {
      ledger.write();
      const written = fresh.filter(({ refusal }) => !refusal).length;
      if (written === 0) break;
      // The others would only fail again, which is slow, and the last run of all covers them.
      const red = this.#red().filter(
        ({ id, status }) => status === "notRun" || fresh.some(({ tests }) => tests.has(id)),
      );
      this.#say(`Made ${counted(written, "edit")}. Running ${counted(red.length, "failed test")} again`);
      await this.#update(red);
      isProven = red.length === this.latest.size;
    }
    for (;;) {
      if (this.#takeBackUseless()) isProven = false;
      // With every edit taken back, the files are those of the first run.
      if (ledger.kept.length === 0) {
        this.#backToFirst();
        return;
      }
      if (!isProven) {
        this.#say("Running all the tests, to see that the edits broke none");
        await this.#update(this.#first.tests);
      }
      isProven = !(await this.#takeBackHarmful());
      if (isProven && !this.#ledger.kept.some((mend) => !this.#helped(mend))) return;
    }
  }

  #red(): TestReport[] {
    return [...this.latest.values()].filter(isRed);
  }

  #backToFirst(): void {
    for (const test of this.#first.tests) this.latest.set(test.id, test);
    this.lastRun = this.#first;
  }

  #run(tests: readonly TestReport[]): Promise<RunReport> {
    const plain = this.#ledger.kept.filter(({ link }) => link.owner === undefined);
    const oldCodes = plain.map(({ link, suggestion }) => [suggestion.code, link.code]);
    return this.#playwright.run({ [FIX_VARIABLE]: JSON.stringify(oldCodes) }, tests);
  }

  async #update(tests: readonly TestReport[]): Promise<void> {
    this.lastRun = await this.#run(tests);
    for (const test of tests) this.latest.set(test.id, { ...test, status: "notRun", links: [] });
    for (const test of this.lastRun.tests) if (this.latest.has(test.id)) this.latest.set(test.id, test);
  }

  #helped(mend: Mend): boolean {
    return [...this.latest.values()].some((test) => bearsOut(mend, test));
  }

  #takeBackUseless(): boolean {
    const useless = this.#ledger.kept.filter((mend) => !this.#helped(mend));
    for (const mend of useless)
      this.#ledger.refuse(mend, new Refusal("didNotHelp", "Its edit did not help, and was taken back."));
    this.#ledger.write();
    return useless.length > 0;
  }

  /** Finds the edit behind a test that passed at first and fails now, by leaving one out at a time. */
  async #takeBackHarmful(): Promise<boolean> {
    const ledger = this.#ledger;
    const broken = this.#first.tests.filter(
      ({ id, status }) => status === "passed" && isRed(this.latest.get(id) as TestReport),
    );
    if (broken.length === 0) return false;
    const passesWithout = async (left: Mend[]): Promise<TestReport | undefined> => {
      ledger.write(ledger.kept.filter((mend) => !left.includes(mend)));
      const { tests } = await this.#run(broken);
      return tests.find(({ id, status }) => status === "passed" && broken.some((test) => test.id === id));
    };
    const blamed = broken
      .flatMap(({ id }) => this.latest.get(id)?.links ?? [])
      .flatMap(({ code, above }) => [code, ...above]);
    const suspects = ledger.kept.filter(({ suggestion }) => blamed.includes(suggestion.code));
    const others = ledger.kept.filter((mend) => !suspects.includes(mend));
    this.#say(`${counted(broken.length, "test")} passed before the edits, and not now. Looking for the cause`);

    let culprits: Mend[] = [];
    let victim: TestReport | undefined;
    const isCause = async (mends: Mend[]): Promise<boolean> => {
      const passing = await passesWithout(mends);
      if (passing) [culprits, victim] = [mends, passing];
      return passing !== undefined;
    };
    const findAmong = async (mends: Mend[]): Promise<boolean> => {
      for (const mend of mends) if (await isCause([mend])) return true;
      return false;
    };
    // A test that fails without any edit too is not ours to answer for.
    if (!(await findAmong(suspects)) && (await isCause(ledger.kept)) && ledger.kept.length > 1) await findAmong(others);
    for (const mend of culprits)
      ledger.refuse(
        mend,
        new Refusal("brokeAnother", `Its edit broke ${victim?.title ?? "a test"}, and was taken back.`),
      );
    ledger.write();
    return culprits.length > 0;
  }
}

/** Runs the tests, works out the edits and, if asked to, applies them. */
export async function fix(playwright: Playwright, { write, likely, say }: FixOptions): Promise<FixResult> {
  const startedAt = Date.now();
  say("Running the tests");
  const first = await playwright.run({ [FIX_VARIABLE]: "[]" });
  const ledger = new Ledger({ project: new Project(first.project), startedAt, takesLikely: likely });
  ledger.plan(first.tests.filter(isRed));
  const fixer = new Fixer(first, playwright, ledger, say);
  try {
    if (write) await fixer.mend();
  } catch (error) {
    // No edit stays that the tests have not borne out.
    ledger.write([]);
    throw error;
  }
  return summarise(ledger, { first, last: fixer.lastRun, tests: [...fixer.latest.values()], write });
}
