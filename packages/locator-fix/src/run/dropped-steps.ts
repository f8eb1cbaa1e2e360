import type { BrokenLink, Choice } from "@pomkit/fix-protocol";
import { hasSameStrategy, isSameLocator, keyOf } from "@pomkit/locator-data";
import { counted, groupBy } from "@pomkit/runtime";
import { Project } from "../source/project";
import { mayRemoveStatement } from "../source/statement";
import type { RunReport, TestReport } from "./results";
import type { Runner, RunSettings, Selection } from "./runner";

const keyOfStep = ({ locator, stack, page }: BrokenLink): string =>
  JSON.stringify([keyOf(locator), stack[0]?.file, page]);

/**
 * A runner whose results have a further choice where a test may not need a step any more. Only the test knows what comes
 * next, so one of those that failed on the step runs once more without it.
 */
export class DroppedSteps implements Runner {
  readonly #runner: Runner;
  readonly #say: (line: string) => void;
  readonly #tsconfig: string | undefined;
  /** What each trial has shown. */
  readonly #known = new Map<string, { choice: Choice; isFirst: boolean } | undefined>();
  readonly #checked: BrokenLink["locator"][] = [];

  constructor(runner: Runner, say: (line: string) => void, tsconfig?: string) {
    this.#runner = runner;
    this.#say = say;
    this.#tsconfig = tsconfig;
  }

  async run(settings: RunSettings, selection?: Selection): Promise<RunReport> {
    const report = await this.#runner.run(settings, selection);
    if (settings.mode !== "fix") return report;
    for (const { uses = [] } of report.tests)
      this.#checked.push(...uses.filter(({ isChecked }) => isChecked).map(({ locator }) => locator));
    const due = this.#dueIn(report);
    if (due.length > 0) await this.#try(settings, due);
    const withChoice = (link: BrokenLink): BrokenLink => {
      const { choice, isFirst } = (link.mayBeDropped && this.#known.get(keyOfStep(link))) || {};
      if (!choice) return link;
      const others = link.choices.slice(0, 2);
      return { ...link, choices: isFirst ? [choice, ...others] : [...others, choice] };
    };
    return { ...report, tests: report.tests.map((test) => ({ ...test, links: test.links.map(withChoice) })) };
  }

  /** One test for each step that has had no trial. A step is not dropped if any test checks its element. */
  #dueIn({ tests, project: folder }: RunReport): { test: TestReport; link: BrokenLink }[] {
    const all = tests.flatMap((test) =>
      test.links
        .filter((link) => link.mayBeDropped && !this.#known.has(keyOfStep(link)))
        .map((link) => ({ test, link })),
    );
    const project = all.length > 0 ? new Project(folder, this.#tsconfig) : undefined;
    return groupBy(all, ({ link }) => keyOfStep(link)).flatMap(([first]) => {
      this.#known.set(keyOfStep(first.link), undefined);
      const isChecked = this.#checked.some((locator) => hasSameStrategy(locator, first.link.locator));
      return project && !isChecked && mayRemoveStatement(project, first.link) ? first : [];
    });
  }

  async #try(settings: RunSettings & { mode: "fix" }, due: { test: TestReport; link: BrokenLink }[]): Promise<void> {
    this.#say(`Trying ${counted(due.length, "test")} without a step whose element is gone`);
    const dropped = due.map(({ link }) => ({ key: keyOf(link.locator), choice: link.choices[0]?.locator }));
    const { tests } = await this.#runner.run(
      { ...settings, isOnePass: true, recorded: [], dropped },
      { only: due.map(({ test }) => test) },
    );
    for (const { test, link } of due) {
      const found = tests
        .find(({ id }) => id === test.id)
        ?.links.find((each) => each.choices[0]?.step?.kind === "drop" && isSameLocator(each.locator, link.locator));
      const [choice] = found?.choices ?? [];
      if (choice) this.#known.set(keyOfStep(link), { choice, isFirst: found?.mayBeDropped === true });
    }
  }
}
