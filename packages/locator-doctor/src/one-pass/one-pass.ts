import type { TestInfo } from "@playwright/test";
import { attachLinks } from "../failure/broken-links";
import type { Outcome } from "../failure/examine-use";
import type { Fixing } from "../failure/inquest";
import type { Insight } from "../link-facts";
import type { Observer } from "../observer/observer";
import type { Message } from "../observer/private/messages";
import { clockOf, type Clock } from "../observer/private/test-clock";
import { subjectOf, type Subject } from "../observer/subject";
import { isSilent, type Use } from "../observer/use";
import { successorIn, WENT_ON, type BrokenLink, type FixSettings } from "../protocol";
import { mayBeSerial } from "../serial";
import { Board } from "./board";
import { Passage } from "./passage";

/** After these faults the link matches nothing, so another test can tell that it meets the same. */
const SHARED = /^(missing|filtered|outside|inFrame|otherPage|ambiguous)$/;

/** Whether other tests would run after this one only if it passes. */
function isReliedOn({ config, project, file }: TestInfo): boolean {
  return config.projects.some(({ dependencies }) => dependencies.includes(project.name)) || mayBeSerial(file);
}

/**
 * Under `pomkit-fix` alone: lets a test go on past a broken link with its successor, as the edited test would, and keeps
 * tests from waiting for a link that another has waited for in full.
 */
export class OnePass implements Fixing {
  readonly settings: FixSettings;
  readonly #observer: Observer;
  readonly #board: Board | undefined;
  #passages = new Map<Use, { passage: Passage; serves: Clock["serves"] }>();
  /** What a hook or a worker's fixture went past. Every test that rests on it has gone past that too. */
  #shared: { file?: string; link: BrokenLink }[] = [];
  #test: { testInfo: TestInfo; actionTimeout: number } | undefined;

  constructor(observer: Observer, settings: FixSettings) {
    this.settings = settings;
    this.#observer = observer;
    this.#board = settings.board === undefined ? undefined : new Board(settings.board);
    observer.carrier = (message, uses) => this.#carry(message, uses);
  }

  begin(testInfo: TestInfo, actionTimeout: number): void {
    this.#test = { testInfo, actionTimeout };
  }

  subjectOf(use: Use): Subject | undefined {
    return this.#passages.get(use)?.passage.subject ?? subjectOf(use.making);
  }

  isExplained(use: Use): boolean {
    return this.#cutIn(use) !== undefined;
  }

  failedOn({ use, subject, verdict }: Outcome, link: BrokenLink): BrokenLink {
    const { passage } = this.#passages.get(use) ?? {};
    const isProven = passage && !isSilent(use) && (passage.hasWaited || link.fault === "ambiguous");
    if (!isProven || !SHARED.test(link.fault) || !verdict.finding) return link;
    passage.post({ layer: subject, index: verdict.finding.index }, link);
    return successorIn(link, this.settings.likely === true) === undefined ? link : { ...link, passage: "couldGoOn" };
  }

  get insight(): Insight {
    const [departure] = [...this.#passages].find(([, { passage }]) => passage.successors.replaced.length > 0) ?? [];
    return {
      wasReplaced: (use, code) => this.#passages.get(use)?.passage.successors.replaced.includes(code) === true,
      departedAt: this.#inherited().length > 0 ? 0 : departure?.startedAt,
    };
  }

  /** Reports what the test or the hook went past. Call this before the inquest reports what it stopped at. */
  async report(testInfo: TestInfo): Promise<void> {
    const hasFailed = testInfo.status === "failed" || testInfo.status === "timedOut";
    const links = [...this.#inherited()];
    let isCutShort = false;
    for (const [use, { passage, serves }] of this.#passages) {
      const cut = this.#cutIn(use);
      const past = passage.links.filter((link) => link !== cut);
      // A test may catch the error and go on.
      const endsIt = cut && hasFailed && use.outcome === "failed";
      links.push(...past, ...(endsIt ? [cut] : []));
      isCutShort ||= endsIt === true && serves === "test";
      if (serves !== "test")
        this.#shared.push(...past.map((link) => ({ file: serves === "file" ? testInfo.file : undefined, link })));
    }
    const isHook = clockOf(testInfo)?.serves === "file";
    if (links.length === 0 || testInfo.status === "skipped" || (isHook && !hasFailed)) return;
    await attachLinks(testInfo, links);
    if (!hasFailed) {
      testInfo.status = "failed";
      testInfo.errors.push({ message: WENT_ON });
    }
    // A failure that Playwright expects costs no new worker and no retry. `pomkit-fix` counts it as failed all the same.
    if (!isHook && (!hasFailed || (isCutShort && !isReliedOn(testInfo)))) testInfo.expectedStatus = "failed";
  }

  forget(): void {
    this.#passages = new Map();
    this.#test = undefined;
  }

  #inherited(): BrokenLink[] {
    const own = [...this.#passages.values()].flatMap(({ passage }) => passage.links);
    const isOurs = (file?: string): boolean => file === undefined || file === this.#test?.testInfo.file;
    return this.#shared.filter(({ file, link }) => isOurs(file) && !own.includes(link)).map(({ link }) => link);
  }

  #cutIn(use: Use): BrokenLink | undefined {
    return this.#passages.get(use)?.passage.links.find(({ passage, isAhead }) => passage !== "wentOn" && !isAhead);
  }

  #carry(message: Message, [use, another]: readonly Use[]): Promise<unknown> {
    const [test, board] = [this.#test, this.#board];
    const clock = test && clockOf(test.testInfo);
    if (!use || another || !board || !clock || test.testInfo.expectedStatus !== "passed") return message.send();
    const hasGoneOn = this.insight.departedAt !== undefined;
    if (isSilent(use) && !hasGoneOn) return message.send();
    const passage = new Passage(
      { ...test, observer: this.#observer, settings: this.settings, board, clock },
      message,
      use,
    );
    this.#passages.set(use, { passage, serves: clock.serves });
    return isSilent(use) ? passage.asEdited() : passage.run();
  }
}
