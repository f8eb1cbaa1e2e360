import type { TestInfo } from "@playwright/test";
import type { BrokenLink, FailureHooks } from "@pomkit/fix-protocol";
import { withoutQuery, type CallSite } from "@pomkit/runtime";
import { lastOf } from "../chains";
import type { Observer } from "../observer/observer";
import type { Use } from "../observer/use";
import { Probe } from "../probe";
import { plain } from "../text";
import { attachLinks, brokenLinkOf, linkDiagnosisOf } from "./broken-links";
import { callDiagnosisOf } from "./call-diagnosis";
import { timingOf } from "./call-log";
import { failedUses, useBehind } from "./clues";
import { examineUse, type Outcome } from "./examine-use";
import { revisedSubjectOf } from "./revision";
import { snapshotOf, withoutValues } from "./snapshot";

/** With the time that Playwright needs around us, this keeps a page that never answers under 3 s. */
const PATIENCE = 2500;
const TIME_LIMIT = 10_000;
const ERRORS_DIAGNOSED = 3;

/**
 * Whose time an examination takes: that of a fixture with no limit, that of the hooks after a test with more added if
 * need be, or a share of a hook or fixture of the suite's. None of them may time out for our sake.
 */
export type Time = "own" | "extended" | "shared";

interface Case {
  use: Use;
  outcome?: Outcome;
  /** Stands in for an outcome. */
  excuse?: string;
  /** The links that `pomkit-fix` found broken below it. */
  below: BrokenLink[];
  snapshot?: string;
}

/** The examination of one failed test. Whatever goes wrong in here, the test's own error stands. */
export class Inquest {
  readonly #testInfo: TestInfo;
  readonly #observer: Observer;
  readonly #hooks: FailureHooks | undefined;
  readonly #examined = new Set<object>();
  #unreported: Case[] = [];

  constructor(testInfo: TestInfo, observer: Observer, hooks?: FailureHooks) {
    this.#testInfo = testInfo;
    this.#observer = observer;
    this.#hooks = hooks;
  }

  /** Examines the failures that are new since the last call. */
  async examine(caller: CallSite, time: Time): Promise<void> {
    const hooks = this.#hooks;
    const all = failedUses(this.#testInfo, this.#observer.uses).filter((use) => !this.#examined.has(use));
    for (const use of all) this.#examined.add(use);
    const uses = hooks ? all.filter((use) => !hooks.isExplained(use)) : all.slice(-ERRORS_DIAGNOSED);
    if (uses.length === 0) return;
    const limit = this.#takeTime(hooks?.timeout ?? TIME_LIMIT, time);
    const probe = new Probe(caller, limit, hooks ? Infinity : PATIENCE);
    for (const use of uses) {
      // A closed, crashed or busy page cannot be examined.
      const found = await this.#open(probe, use).catch(() => undefined);
      if (found) this.#unreported.push(found);
    }
  }

  /** Call this last: an action that a timeout cut short reports its error only once its page has closed. */
  async report(): Promise<void> {
    const cases = this.#unreported.flatMap((each) => this.#close(each) ?? []);
    this.#unreported = [];
    if (cases.length === 0) return;
    const body = [...new Set(cases.map(({ text }) => text))].join("\n\n");
    await this.#testInfo.attach("locator diagnosis", { body, contentType: "text/plain" });
    await attachLinks(
      this.#testInfo,
      cases.flatMap(({ links }) => links),
    );
  }

  async #open(probe: Probe, use: Use): Promise<Case | undefined> {
    const [observer, hooks] = [this.#observer, this.#hooks];
    const page = use.making.frame.page();
    const subject = revisedSubjectOf(use, hooks?.replacementsOf(use));
    if (!subject || page.isClosed()) return undefined;
    if ((observer.historyOf(page)?.changedAt ?? 0) > (use.endedAt ?? Infinity)) {
      const reason = `the page went on to ${withoutQuery(page.url())} after the failure`;
      return { use, excuse: plain(`${lastOf(subject.chain).name} was not diagnosed: ${reason}`), below: [] };
    }
    use.endedAt ??= performance.now();
    if (use.outcome !== "found") use.url = page.url();
    const outcome = await examineUse(
      { probe, observer, oldCodes: hooks?.oldCodes ?? new Map(), error: use.error },
      use,
      subject,
    );
    // Below a replaced parent, what should be absent would look broken.
    const diagnosis = callDiagnosisOf(outcome, this.#testInfo.config.rootDir);
    const below = hooks && use.want !== "nothing" ? await hooks.linksBelow(use, diagnosis) : [];
    // Playwright leaves its own snapshot out of `error-context.md` once an error has a context.
    return { use, outcome, below, snapshot: await snapshotOf(probe, page) };
  }

  #close({ use, outcome, excuse = "", below, snapshot }: Case): { text: string; links: BrokenLink[] } | undefined {
    if (!outcome) return { text: excuse, links: [] };
    const { subject, verdict } = outcome;
    // Of a drag's two locators, the log tells only of the one that it waited for.
    const isOneOfTwo = use.action === "dragAndDrop";
    const timing = isOneOfTwo ? undefined : timingOf(use, verdict);
    const diagnosis = timing ? { ...timing, choices: [] } : linkDiagnosisOf(verdict, outcome.redirect);
    const isReported = this.#testInfo.status !== "timedOut" && !isOneOfTwo && !use.isInstant;
    if (!diagnosis && !isReported) return undefined;

    const text = timing ? plain(`${lastOf(subject.chain).name} is not broken. ${timing.explanation}`) : outcome.text;
    this.#addToErrorContext(use, text, snapshot);
    const index = timing ? subject.chain.length - 1 : (verdict.finding?.index ?? -1);
    if (!diagnosis || index < 0) return { text, links: [] };
    const link = brokenLinkOf(use, subject, index, diagnosis, this.#testInfo.config.rootDir);
    if (timing) return { text, links: [link] };
    const shown = { snapshot: snapshot && withoutValues(snapshot) };
    const links = [this.#hooks?.failedOn(use, link) ?? link, ...below];
    return { text, links: links.map((each) => (each.isAhead ? each : { ...each, ...shown })) };
  }

  #takeTime(wanted: number, time: Time): number {
    const hooksTimeout = Math.max(this.#testInfo.project.timeout || Infinity, this.#testInfo.timeout || Infinity);
    if (time === "own" || wanted <= hooksTimeout / 2) return wanted;
    if (time === "shared") return hooksTimeout / 2;
    // In a teardown, this sets the limit of the hooks after the test, and not the test's own.
    this.#testInfo.setTimeout(hooksTimeout + wanted);
    return wanted;
  }

  #addToErrorContext(use: Use, text: string, snapshot: string | undefined): void {
    const { errors } = this.#testInfo;
    const error = errors.find((each) => useBehind(each, this.#observer.uses) === use) ?? errors[0];
    const page = error?.errorContext ?? snapshot;
    // Without a snapshot of ours, Playwright's own is worth more than the diagnosis.
    if (!error || (page === undefined && !process.env.PLAYWRIGHT_NO_COPY_PROMPT)) return;
    // The context is printed as YAML.
    const comment = `Locator diagnosis\n${text}`.replace(/^/gm, "# ");
    error.errorContext = page === undefined ? comment : `${comment}\n\n# Page snapshot\n${page}`;
  }
}
