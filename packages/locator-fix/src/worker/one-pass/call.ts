import { setTimeout as sleep } from "node:timers/promises";
import type { TestInfo } from "@playwright/test";
import {
  isSilent,
  type BrokenLink,
  type Doctor,
  type LinkDiagnosis,
  type Message,
  type Use,
} from "@pomkit/fix-protocol";
import { isSameLocator, keyOf, type LocatorData } from "@pomkit/locator-data";
import type { FixSettings } from "../settings";
import { KnownBreaks, type KnownBreak } from "./known-breaks";
import { linksBelow } from "./look-ahead";
import { savePictures } from "./pictures";
import { firstChoiceOf, isAutomatic, mayGoOn, Replacements } from "./replacements";
import type { SharedDiagnoses } from "./shared-diagnoses";
import { expectTimeoutOf, isRetried, type Clock } from "./test-clock";

/** `pomkit-fix` is run for the sake of the diagnosis, and gives it more time than an ordinary run does. */
export const DIAGNOSIS_TIMEOUT = 30_000;
const POLL = 50;
/** How long a link that is known to be broken still gets, and how long if other tests have found its element. */
const [GRACE, LONG_GRACE] = [100, 2000];
/** A test's timeout is put off from this much before its end. */
const MARGIN = 500;

/** What a call needs of its worker and its test. */
interface Surroundings {
  doctor: Doctor;
  shared: SharedDiagnoses;
  settings: FixSettings;
  testInfo: TestInfo;
  clock: Clock;
  actionTimeout: number;
}

type Attempt = { answer: unknown } | { error: unknown; isStopped?: "known" | "waited" };

/** Sends one call, and takes it past its broken links where that is allowed. */
export class Call {
  replacements = new Replacements();
  /** The links that it went past, and the one at which its wait was cut short. */
  readonly links: BrokenLink[] = [];
  readonly #around: Surroundings;
  readonly #message: Message;
  readonly #use: Use;
  readonly #known: KnownBreaks;
  /** When the wait for the present locator began. */
  #since = performance.now();
  #held = 0;

  constructor(around: Surroundings, message: Message, use: Use) {
    this.#around = around;
    this.#message = message;
    this.#use = use;
    this.#known = new KnownBreaks(around, use, message.timeout);
  }

  /** For a call that a dead link would satisfy. It takes the replacements that are known, and waits for nothing. */
  async sendAsEdited(): Promise<unknown> {
    for (;;) {
      const known = await this.#known.first(this.replacements);
      if (!known?.next || !this.mayTake(known.diagnosis)) return this.#send();
      this.replacements = known.next;
    }
  }

  async send(): Promise<unknown> {
    try {
      for (;;) {
        if ((await this.#passKnownBreaks()) === "cut") return await this.#send({ timeout: 1 });
        const attempt = await this.#attempt();
        if ("answer" in attempt) return attempt.answer;
        if (attempt.isStopped === "known" || (await this.#findReplacement(attempt.error))) continue;
        if (!attempt.isStopped) throw attempt.error;
        // The test now times out on it, as it would have.
        this.#release();
        return await this.#send();
      }
    } finally {
      this.#release();
    }
  }

  /** Tells the other tests what a full wait has shown. */
  share(link: BrokenLink): void {
    const { shared, testInfo, doctor } = this.#around;
    const {
      owner,
      locator,
      above,
      fault,
      explanation,
      choices,
      was,
      isRemoved,
      isTextBroken,
      redirect,
      cause,
      mayBeDropped,
    } = link;
    shared.add({
      link: { owner, locator, above },
      diagnosis: { fault, explanation, choices, was, isRemoved, isTextBroken, redirect, cause, mayBeDropped },
      page: doctor.pageKey(this.#use.making.frame.page().url()),
      testId: testInfo.testId,
      shortWait: this.#isShort() && fault !== "ambiguous" ? this.#message.timeout : undefined,
    });
  }

  mayTake(diagnosis: LinkDiagnosis): boolean {
    return mayGoOn(diagnosis, this.#use, this.#around.settings.likely);
  }

  /** Whether the call has had as long as its own timeout, or else most of its test's. */
  get hasWaited(): boolean {
    const limit = this.#message.timeout || this.#around.clock.timeout / 2;
    return (this.#use.endedAt ?? performance.now()) - this.#since >= limit - POLL;
  }

  #send(change: { timeout?: number; signal?: AbortSignal } = {}): Promise<unknown> {
    const { doctor } = this.#around;
    const last = this.replacements.isEmpty ? undefined : doctor.linksOf(this.#use, this.replacements.replace).at(-1);
    return this.#message.send({ ...change, selectors: last ? [doctor.selectorOf(last.locate().whole)] : [] });
  }

  /** Waits for a link that is known to be broken, or for its first choice, and goes by whichever is there. */
  async #passKnownBreaks(): Promise<"cut" | undefined> {
    const { timeout } = this.#message;
    for (let since = performance.now(); ;) {
      const known = await this.#known.first(this.replacements);
      if (!known) return undefined;
      const isAmbiguous = known.diagnosis.fault === "ambiguous";
      // Several matches fail a call at once, so it takes no longer to see them afresh.
      if (isAmbiguous && !isAutomatic(known.diagnosis, this.#use)) return undefined;
      const waited = performance.now() - since;
      const hasChoice = await this.#known.hasChoice(known);
      if (known.next && hasChoice && (waited >= GRACE || isAutomatic(known.diagnosis, this.#use))) {
        const link = await this.#asSeenHere(known);
        // Both may have come since the link was counted.
        if (!(await this.#known.holds(known))) continue;
        if (!this.mayTake(link)) return this.#cut(known, link);
        this.#goOn(known.next, link);
        since = performance.now();
        continue;
      }
      if (isAmbiguous || (timeout > 0 && waited > timeout)) return undefined;
      const failed = this.#known.all(this.replacements).findLast(({ next }) => !next);
      if (failed && !hasChoice && waited >= (known.next || known.diagnosis.fault === "flow" ? LONG_GRACE : GRACE)) {
        const last = known.next ? failed : known;
        return this.#cut(last, last.link.broken(last.diagnosis));
      }
      if (this.#around.clock.left() < 2 * MARGIN) return undefined;
      await sleep(POLL);
    }
  }

  /** An element whose text is the test's data may read as it was recorded in this test, though it did not in another. */
  async #asSeenHere({ link, diagnosis }: KnownBreak): Promise<BrokenLink> {
    const shared = link.broken(diagnosis);
    if (diagnosis.was === undefined || isAutomatic(diagnosis, this.#use)) return shared;
    const own = (
      await this.#around.doctor.diagnose(this.#use, this.replacements.replace, { timeout: DIAGNOSIS_TIMEOUT })
    )?.link;
    const [first, expected] = [own, shared].map((each) => each && firstChoiceOf(each, each));
    if (!own || !first || !expected || !isSameLocator(own.locator, link.locator) || !isSameLocator(first, expected))
      return shared;
    if (isAutomatic(own, this.#use)) this.share(own);
    return own;
  }

  #cut({ testId }: KnownBreak, link: BrokenLink): "cut" | undefined {
    const { testInfo } = this.#around;
    if (isRetried(testInfo, this.#message.stepId) || !this.#isAwaited()) return undefined;
    this.links.push(testId === testInfo.testId ? link : { ...link, progress: "cutShort" });
    return "cut";
  }

  /** The edited test would not have spent this time. */
  #goOn(replacements: Replacements, link: BrokenLink): void {
    this.replacements = replacements;
    this.links.push({ ...link, progress: "wentOn" });
    this.#around.clock.add(performance.now() - this.#since);
    this.#since = performance.now();
  }

  /** Whether the test stands still for this call. The loser of a race waits on while its test does other things. */
  #isAwaited(): boolean {
    return this.#use.isAlone && this.#around.doctor.lastUse() === this.#use;
  }

  #isShort(): boolean {
    const { method, timeout } = this.#message;
    const usual = method.startsWith("expect") ? expectTimeoutOf(this.#around.testInfo) : this.#around.actionTimeout;
    return timeout > 0 && (usual === 0 || timeout < usual);
  }

  /** A test expects a call to fail, and goes on by itself, if it gives it less time than usual or tries it again. */
  #isMeantToPass(): boolean {
    return !this.#isShort() && this.#isAwaited() && !isRetried(this.#around.testInfo, this.#message.stepId);
  }

  #hold(): void {
    if (this.#held > 0) return;
    this.#held = (this.#message.timeout || this.#around.clock.timeout) + 2 * DIAGNOSIS_TIMEOUT;
    this.#around.clock.add(this.#held);
  }

  #release(): void {
    if (this.#held > 0) this.#around.clock.add(-this.#held);
    this.#held = 0;
  }

  /** Sends the call, and stops it when another worker has found its link broken, or it has had a whole test's time. */
  async #attempt(): Promise<Attempt> {
    const { shared, clock } = this.#around;
    const { timeout } = this.#message;
    const page = this.#use.making.frame.page();
    const stop = new AbortController();
    const left = timeout && Math.max(timeout - Math.floor(performance.now() - this.#since), 1);
    const sent = this.#send({ signal: stop.signal, timeout: left }).then(
      (answer): Attempt => ({ answer }),
      (error: unknown): Attempt => ({ error, isStopped: stop.signal.reason as "known" | "waited" | undefined }),
    );
    for (let [seen, url] = [shared.all.length, page.url()]; !stop.signal.aborted;) {
      const attempt = await Promise.race([sent, sleep(2 * POLL, undefined, { ref: false })]);
      if (attempt) return attempt;
      if (clock.left() < MARGIN && this.#isMeantToPass()) this.#hold();
      const isNews = shared.all.length > seen || page.url() !== url;
      [seen, url] = [shared.all.length, page.url()];
      if (this.#held > 0 && timeout === 0 && performance.now() - this.#since >= clock.timeout) stop.abort("waited");
      else if (isNews && this.#isAwaited() && (await this.#known.first(this.replacements))) stop.abort("known");
    }
    return sent;
  }

  #choiceFor(link: BrokenLink): LocatorData | undefined {
    const isSpared = this.#around.settings.spared.includes(keyOf(link.locator));
    return !isSpared && this.mayTake(link) && !this.replacements.replace(link) ? firstChoiceOf(link, link) : undefined;
  }

  /** After a full wait: diagnoses the locator, and takes the first choice for its broken link if that is allowed. */
  async #findReplacement(error: unknown): Promise<boolean> {
    const { doctor, clock, settings } = this.#around;
    if (isSilent(this.#use) || !this.#isMeantToPass()) return false;
    this.#hold();
    const startedAt = performance.now();
    const diagnosis = await doctor.diagnose(this.#use, this.replacements.replace, {
      timeout: DIAGNOSIS_TIMEOUT,
      error,
    });
    if (!diagnosis?.link || !this.#choiceFor(diagnosis.link)) {
      clock.add(performance.now() - startedAt);
      return false;
    }
    // The wait was for the whole locator, so it counts for the links below the replaced one too.
    const links = [diagnosis.link, ...(await linksBelow(diagnosis))];
    await savePictures({ doctor, folder: settings.pictures, page: this.#use.making.frame.page() }, diagnosis, links);
    const snapshot = links.every((link) => isAutomatic(link, link)) ? undefined : await diagnosis.snapshot();
    for (const link of links.filter(({ isAhead }) => !isAhead)) {
      const choice = this.#choiceFor(link);
      if (!choice) break;
      this.share(link);
      this.#goOn(this.replacements.with(link, choice), { ...link, snapshot });
    }
    this.links.push(...links.filter(({ isAhead }) => isAhead));
    this.#release();
    return true;
  }
}
