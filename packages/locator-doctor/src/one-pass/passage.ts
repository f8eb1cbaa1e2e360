import { setTimeout as sleep } from "node:timers/promises";
import type { Locator, TestInfo } from "@playwright/test";
import { locate, scopeOf, isLocator } from "@pomkit/locator-registry/core";
import { CallSite } from "@pomkit/runtime";
import { brokenLinkOf, judgementOf, linksBelow } from "../failure/broken-links";
import { lastSeenIn } from "../failure/call-log";
import { examineUse, type Outcome } from "../failure/examine-use";
import { FIX_TIME_LIMIT } from "../failure/inquest";
import { lookAhead } from "../failure/look-ahead";
import { pageKey } from "../memory/record";
import type { Observer } from "../observer/observer";
import { sentSelectorOf } from "../observer/private/locators";
import { textOfFailure, type Message } from "../observer/private/messages";
import { expectTimeoutOf, isRetried, type Clock } from "../observer/private/test-clock";
import { locatorOf, subjectOf, type Subject } from "../observer/subject";
import { isSilent, type Use } from "../observer/use";
import { Probe } from "../probe";
import { successorIn, type BrokenLink, type FixSettings, type Judgement } from "../protocol";
import type { Board } from "./board";
import { concernsOf, generalised, Successors, type Concern, type Position } from "./successors";

const POLL = 50;
/** How long a link that is known to be broken still gets, and how long if it has a successor in other tests. */
const [GRACE, LONG_GRACE] = [100, 2000];
/** A test's timeout is put off from this much before its end. */
const MARGIN = 500;

/** What a passage needs of its worker and its test. */
export interface Surroundings {
  observer: Observer;
  board: Board;
  settings: FixSettings;
  testInfo: TestInfo;
  clock: Clock;
  actionTimeout: number;
}

type Attempt = { answer: unknown } | { error: unknown; isStopped?: "verdict" | "waited" };

/** The way of one call past its broken links. */
export class Passage {
  successors = new Successors();
  /** The links that it went past, and the one at which its wait was cut short. */
  readonly links: BrokenLink[] = [];
  readonly #around: Surroundings;
  readonly #message: Message;
  readonly #use: Use;
  readonly #caller: CallSite;
  /** When the wait for the present locator began. */
  #since = performance.now();
  #held = 0;
  #verdictsSeen = 0;

  constructor(around: Surroundings, message: Message, use: Use) {
    this.#around = around;
    this.#message = message;
    this.#use = use;
    this.#caller = new CallSite(Passage);
  }

  get subject(): Subject | undefined {
    return subjectOf(this.#use.making, this.successors.revise);
  }

  /** For a call that a dead link would satisfy. It takes the successors that are known, and waits for nothing. */
  async asEdited(): Promise<unknown> {
    for (let concern = await this.#standing(); concern; concern = await this.#standing()) {
      const next = this.#successorsWith(concern, concern.verdict);
      if (!next) break;
      this.successors = next;
    }
    return this.#message.send({ selectors: this.#selectors() });
  }

  async run(): Promise<unknown> {
    try {
      for (;;) {
        if ((await this.#heedVerdicts()) === "cut")
          return await this.#message.send({ selectors: this.#selectors(), timeout: 1 });
        const attempt = await this.#attempt();
        if ("answer" in attempt) return attempt.answer;
        if (attempt.isStopped === "verdict" || (await this.#findSuccessor(attempt.error))) continue;
        if (!attempt.isStopped) throw attempt.error;
        // The test now times out on it, as it would have.
        this.#release();
        return await this.#message.send({ selectors: this.#selectors() });
      }
    } finally {
      this.#release();
    }
  }

  /** Tells the other tests what a full wait has shown. */
  post(position: Position, judgement: Judgement): void {
    const { board, testInfo } = this.#around;
    const page = pageKey(this.#use.making.frame.page().url());
    const shortWait = this.#isShort() && judgement.fault !== "ambiguous" ? this.#message.timeout : undefined;
    board.post({ ...generalised(position, judgement), page, testId: testInfo.testId, shortWait });
  }

  /** Whether the call has had as long as its own timeout, or else most of its test's. */
  get hasWaited(): boolean {
    const limit = this.#message.timeout || this.#around.clock.timeout / 2;
    return (this.#use.endedAt ?? performance.now()) - this.#since >= limit - POLL;
  }

  #selectors(): string[] {
    const subject = this.successors.replaced.length > 0 ? this.subject : undefined;
    return subject ? [sentSelectorOf(locatorOf(subject))] : [];
  }

  #successorsWith(position: Position, judgement: Judgement): Successors | undefined {
    const { likely = false, spared } = this.#around.settings;
    const code = successorIn(judgement, likely);
    const next = code === undefined ? undefined : this.successors.with(position, code);
    return next?.replaced.some((old) => spared.includes(old)) ? undefined : next;
  }

  /** `NaN` while the page cannot say. */
  #count(locator: Locator): Promise<number> {
    return new Probe(this.#caller, 0).countParent(locator).catch(() => NaN);
  }

  #concerns(): Concern[] {
    const limit = isSilent(this.#use) ? 0 : this.#message.timeout || Infinity;
    const page = pageKey(this.#use.making.frame.page().url());
    const verdicts = this.#around.board.verdicts.filter(
      (verdict) => verdict.page === page && limit <= (verdict.shortWait ?? Infinity),
    );
    const subject = verdicts.length > 0 ? this.subject : undefined;
    return subject ? concernsOf(subject, verdicts) : [];
  }

  /** Whether a link is now as its verdict says. The link itself wins wherever it matches. */
  async #stands({ layer, index, verdict }: Concern): Promise<boolean> {
    if (verdict.fault === "ambiguous") return this.#use.isStrict && (await this.#count(locatorOf(layer))) > 1;
    const chain = layer.chain.slice(0, index + 1);
    if ((await this.#count(locate(layer.root, chain))) !== 0) return false;
    const parent = scopeOf(layer.root, chain);
    return !isLocator(parent) || (await this.#count(parent)) > 0;
  }

  /** The first verdict that holds on the page now. One with a successor comes before one without. */
  async #standing(): Promise<Concern | undefined> {
    const standing: Concern[] = [];
    for (const concern of this.#concerns()) if (await this.#stands(concern)) standing.push(concern);
    return standing.find((concern) => this.#successorsWith(concern, concern.verdict)) ?? standing[0];
  }

  /** Waits for a link that is known to be broken, or for its successor, and takes whichever is there. */
  async #heedVerdicts(): Promise<"cut" | undefined> {
    const { timeout, stepId } = this.#message;
    let since = performance.now();
    for (let concern = await this.#standing(); concern; concern = await this.#standing()) {
      const { layer, index, verdict } = concern;
      const next = this.#successorsWith(concern, verdict);
      const edited = next?.revise(layer);
      if (next && edited && (await this.#count(locate(edited.root, edited.chain.slice(0, index + 1)))) > 0) {
        // Both may have come since the link was counted.
        if (await this.#stands(concern)) this.#goOn(next, this.#linkOf(concern, verdict));
        since = performance.now();
        continue;
      }
      const hasFailedToo = this.#concerns().some((other) => !this.#successorsWith(other, other.verdict));
      const waited = performance.now() - since;
      if (verdict.fault === "ambiguous" || (timeout > 0 && waited > timeout)) break;
      if (hasFailedToo && waited >= (next ? LONG_GRACE : GRACE)) {
        if (isRetried(this.#around.testInfo, stepId) || !this.#isAwaited()) break;
        const last = next ? (this.#concerns().findLast((other) => !other.verdict.suggestion) ?? concern) : concern;
        const link = this.#linkOf(last, last.verdict);
        this.links.push(last.verdict.testId === this.#around.testInfo.testId ? link : { ...link, passage: "cutShort" });
        return "cut";
      }
      if (this.#around.clock.left() < 2 * MARGIN) break;
      await sleep(POLL);
    }
    return undefined;
  }

  #linkOf({ layer, index }: Position, judgement: Judgement): BrokenLink {
    const { fault, explanation, suggestion, isRemoved, isTextBroken, doubt } = judgement;
    const own = { fault, explanation, suggestion, isRemoved, isTextBroken, doubt };
    this.#use.url = this.#use.making.frame.page().url();
    return brokenLinkOf(this.#use, layer, index, own, this.#around.testInfo.config.rootDir);
  }

  /** The edited test would not have spent this time. */
  #goOn(successors: Successors, link: BrokenLink): void {
    this.successors = successors;
    this.links.push({ ...link, passage: "wentOn" });
    this.#around.clock.add(performance.now() - this.#since);
    this.#since = performance.now();
  }

  /** Whether the test stands still for this call. The loser of a race waits on while its test does other things. */
  #isAwaited(): boolean {
    return this.#use.isAlone && this.#around.observer.uses.at(-1) === this.#use;
  }

  #isShort(): boolean {
    const { method, timeout } = this.#message;
    const usual = method.startsWith("expect") ? expectTimeoutOf(this.#around.testInfo) : this.#around.actionTimeout;
    return timeout > 0 && (usual === 0 || timeout < usual);
  }

  /** A test expects a call to fail, and goes on by itself, if it gives it less time than usual or tries it again. */
  #mayGoOn(): boolean {
    return !this.#isShort() && this.#isAwaited() && !isRetried(this.#around.testInfo, this.#message.stepId);
  }

  #hold(): void {
    if (this.#held > 0) return;
    this.#held = (this.#message.timeout || this.#around.clock.timeout) + 2 * FIX_TIME_LIMIT;
    this.#around.clock.add(this.#held);
  }

  #release(): void {
    if (this.#held > 0) this.#around.clock.add(-this.#held);
    this.#held = 0;
  }

  /** Sends the call, and stops it when another worker has found its link broken, or it has had a whole test's time. */
  async #attempt(): Promise<Attempt> {
    const { board, clock } = this.#around;
    const { timeout } = this.#message;
    const stop = new AbortController();
    const left = timeout && Math.max(timeout - Math.floor(performance.now() - this.#since), 1);
    const sent = this.#message.send({ selectors: this.#selectors(), signal: stop.signal, timeout: left }).then(
      (answer): Attempt => ({ answer }),
      (error: unknown): Attempt => ({ error, isStopped: stop.signal.reason as "verdict" | "waited" | undefined }),
    );
    this.#verdictsSeen = board.verdicts.length;
    for (let url = this.#use.making.frame.page().url(); !stop.signal.aborted;) {
      const attempt = await Promise.race([sent, sleep(2 * POLL, undefined, { ref: false })]);
      if (attempt) return attempt;
      if (clock.left() < MARGIN && this.#mayGoOn()) this.#hold();
      const now = this.#use.making.frame.page().url();
      const isNews = board.verdicts.length > this.#verdictsSeen || now !== url;
      [this.#verdictsSeen, url] = [board.verdicts.length, now];
      if (this.#held > 0 && timeout === 0 && performance.now() - this.#since >= clock.timeout) stop.abort("waited");
      else if (isNews && this.#isAwaited() && (await this.#standing())) stop.abort("verdict");
    }
    return sent;
  }

  /** After a full wait: diagnoses the locator, and takes the successor of its broken link if there is one. */
  async #findSuccessor(error: unknown): Promise<boolean> {
    const { observer, settings, testInfo, clock } = this.#around;
    const [use, subject, text] = [this.#use, this.subject, textOfFailure(error)];
    const wasSeen = lastSeenIn(text) !== undefined && !text.includes("strict mode violation");
    if (!subject || wasSeen || isSilent(use) || !this.#mayGoOn()) return false;
    this.#hold();
    const startedAt = performance.now();
    use.error = text;
    const setting = { probe: new Probe(this.#caller, FIX_TIME_LIMIT), observer, oldCodes: new Map(settings.oldCodes) };
    const outcome: Outcome | undefined = await examineUse(setting, use, subject).catch(() => undefined);
    use.error = undefined;
    const judgement = outcome && judgementOf(outcome.verdict, outcome.doubt);
    const position = outcome && { layer: outcome.subject, index: outcome.verdict.finding?.index ?? -1 };
    const next = judgement && position && position.index >= 0 && this.#successorsWith(position, judgement);
    if (!next) {
      clock.add(performance.now() - startedAt);
      return false;
    }
    this.post(position, judgement);
    const further = await lookAhead(outcome.patient, outcome.verdict);
    this.#goOn(next, this.#linkOf(position, judgement));
    // The wait was for the whole locator, so it counts for the links below the mended one too.
    for (const { examination, isAhead } of further) {
      const [below, index = -1] = [judgementOf(examination, outcome.doubt), examination.finding?.index];
      const layer = this.successors.revise(outcome.subject);
      const after = !isAhead && below && this.#successorsWith({ layer, index }, below);
      if (!after) continue;
      this.post({ layer, index }, below);
      this.#goOn(after, this.#linkOf({ layer, index }, below));
    }
    const ahead = further.filter(({ isAhead }) => isAhead);
    this.links.push(...linksBelow(outcome, ahead, testInfo.config.rootDir));
    this.#release();
    return true;
  }
}
