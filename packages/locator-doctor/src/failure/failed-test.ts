import type { TestInfo } from "@playwright/test";
import type { BrokenLink, FailureHooks } from "@pomkit/fix-protocol";
import { withoutQuery, type CallSite } from "@pomkit/runtime";
import { lastOf } from "../locators/chains";
import { withCause } from "../diagnosis/causes";
import type { Observer } from "../observer/observer";
import { subjectOf } from "../observer/subject";
import type { Use } from "../observer/use";
import { Probe } from "../page/probe";
import { plain } from "../results/text";
import { attachLinks, brokenLinkOf, linkDiagnosisOf } from "./broken-links";
import { callDiagnosisOf } from "./call-diagnosis";
import { timingOf } from "./call-log";
import { unansweredDialog, withChangedFlow } from "./changed-flow";
import { failedUses, useBehind } from "./failed-uses";
import { circumstancesOf } from "./earlier-calls";
import { examineUse, lookupOf, type Outcome } from "./examine-use";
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

interface FailedCall {
  use: Use;
  outcome?: Outcome;
  /** Stands in for an outcome. */
  excuse?: string;
  cause?: string;
  /** The links that `pomkit-fix` found broken below it. */
  below: BrokenLink[];
  snapshot?: string;
}

/** The examination of one failed test. Whatever goes wrong in here, the test's own error stands. */
export class FailedTest {
  readonly #testInfo: TestInfo;
  readonly #observer: Observer;
  readonly #hooks: FailureHooks | undefined;
  readonly #examined = new Set<object>();
  #unreported: FailedCall[] = [];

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
    // The cause is looked for once, if the test has failed on no locator at all.
    const last =
      this.#examined.size === 0 ? this.#observer.uses.findLast(({ outcome }) => outcome === "found") : undefined;
    if (uses.length === 0 && !last) return;
    const limit = this.#takeTime(hooks?.timeout ?? TIME_LIMIT, time);
    const probe = new Probe(caller, limit, hooks ? Infinity : PATIENCE);
    for (const use of uses) {
      // A closed, crashed or busy page cannot be examined.
      const found = await this.#open(probe, use).catch(() => undefined);
      if (found) this.#unreported.push(found);
    }
    if (!last) return;
    this.#examined.add(this);
    const found = await this.#openWithoutUse(probe, last).catch(() => undefined);
    if (found) this.#unreported.push(found);
  }

  /** Call this last: an action that a timeout cut short reports its error only once its page has closed. */
  async report(): Promise<void> {
    const cases = this.#unreported.flatMap((each) => this.#close(each) ?? []);
    const cause = this.#unreported.map((each) => each.cause ?? each.outcome?.verdict.cause?.message).find(Boolean);
    this.#unreported = [];
    if (cases.length === 0) return;
    const body = [...new Set(cases.map(({ text }) => text))].join("\n\n");
    // The HTML report shows an annotation above the errors, and an attachment below all else.
    const description = body
      .split("\n")
      .filter((line) => /^\S/.test(line))
      .slice(0, 2)
      .join(". ");
    this.#testInfo.annotations.push({ type: "locator diagnosis", description });
    await this.#testInfo.attach("locator diagnosis", { body, contentType: "text/plain" });
    await attachLinks(
      this.#testInfo,
      cases.flatMap(({ links }) => links),
      cause,
    );
  }

  async #open(probe: Probe, use: Use): Promise<FailedCall | undefined> {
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
    const setting = { probe, observer, oldCodes: hooks?.oldCodes ?? new Map<string, string>(), error: use.error };
    const outcome = await examineUse(setting, use, subject);
    // Playwright leaves its own snapshot out of `error-context.md` once an error has a context.
    const snapshot = await snapshotOf(probe, page);
    // Below a replaced parent, what should be absent would look broken.
    if (!hooks || use.want === "nothing") return { use, outcome, below: [], snapshot };
    const below = await this.#showToFix(outcome);
    const changed = await withChangedFlow(setting, outcome).catch(() => undefined);
    const hasStep = changed?.verdict.finding?.flow !== undefined;
    return { use, outcome: changed ?? outcome, below: hasStep ? await this.#showToFix(changed) : below, snapshot };
  }

  /** Call this while the page is as the outcome has it. Gives the broken links below that one. */
  async #showToFix(outcome: Outcome): Promise<BrokenLink[]> {
    return (await this.#hooks?.linksBelow(outcome.use, callDiagnosisOf(outcome, this.#testInfo.config.rootDir))) ?? [];
  }

  /** A test can fail on a URL or a value, and so on no locator, because its last action has not been confirmed. */
  async #openWithoutUse(probe: Probe, last: Use): Promise<FailedCall | undefined> {
    const [observer, subject] = [this.#observer, subjectOf(last.making)];
    const failed = { making: last.making, call: observer.uses.length };
    const setting = { probe, observer, oldCodes: new Map<string, string>() };
    if (!subject || last.making.frame.page().isClosed()) return undefined;
    const lookup = lookupOf(setting, last, subject, true);
    const examination = { chain: lookup.chain, counts: [] };
    const { cause } = await withCause(lookup, examination, circumstancesOf(failed, observer));
    const outcome = cause?.kind === "dialog" && this.#hooks ? await unansweredDialog(setting, failed) : undefined;
    if (outcome) return { use: last, outcome, below: await this.#showToFix(outcome) };
    return cause && { use: last, excuse: plain(cause.message), cause: cause.message, below: [] };
  }

  #close({
    use,
    outcome,
    excuse = "",
    below,
    snapshot,
  }: FailedCall): { text: string; links: BrokenLink[] } | undefined {
    if (!outcome) return { text: excuse, links: [] };
    const { subject, verdict } = outcome;
    // Of a drag's two locators, the log tells only of the one that it waited for.
    const isOneOfTwo = use.action === "dragAndDrop";
    const timing =
      isOneOfTwo || verdict.finding?.flow !== undefined || verdict.cause?.kind === "dialog"
        ? undefined
        : timingOf(use, verdict);
    const diagnosis = timing ? { ...timing, choices: [] } : linkDiagnosisOf(verdict, use);
    const isReported = this.#testInfo.status !== "timedOut" && !isOneOfTwo && !use.isInstant;
    if (!diagnosis && !isReported && !verdict.cause) return undefined;

    const text = timing ? plain(`${lastOf(subject.chain).name} is not broken. ${timing.explanation}`) : outcome.text;
    this.#addToErrorContext(use, text, snapshot);
    const index = timing ? subject.chain.length - 1 : (verdict.finding?.index ?? -1);
    if (!diagnosis || index < 0) return { text, links: [] };
    const link = brokenLinkOf(outcome.use, subject, index, diagnosis, this.#testInfo.config.rootDir);
    if (timing) return { text, links: [link] };
    const shown = { snapshot: snapshot && withoutValues(snapshot) };
    const links = [this.#hooks?.failedOn(outcome.use, link) ?? link, ...below];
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
