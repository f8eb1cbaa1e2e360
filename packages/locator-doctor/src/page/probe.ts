import { test, type Locator } from "@playwright/test";
import { within, type CallSite } from "@pomkit/runtime";
import { currentTest } from "@pomkit/runtime/current-test";
import { unobserved } from "../observer/private/messages";

export const MAX_FRAMES = 10;
/** A frame that has not loaded does not answer. */
export const FRAME_TIME_LIMIT = 500;

/** The doctor's only way to the browser: its calls end at a deadline, and are reported at the user's line. */
export class Probe {
  readonly #caller: CallSite;
  readonly #timeout: number;
  readonly #deadline: number;
  #firstAnswerBy: number;

  /**
   * @param timeout For all calls together, in milliseconds. `0` is no limit.
   * @param patience How long to wait for the first answer. A slow machine answers late, but a busy page never does.
   */
  constructor(caller: CallSite, timeout: number, patience = Infinity) {
    this.#firstAnswerBy = performance.now() + patience;
    this.#caller = caller;
    this.#timeout = timeout;
    this.#deadline = timeout === 0 ? Infinity : performance.now() + timeout;
  }

  /** Most of the calls that we make have no timeout of their own, and never return from a page that is busy. */
  async ask<Target extends object, Result>(
    target: Target,
    call: (target: Target) => Promise<Result>,
    limit = Infinity,
  ): Promise<Result> {
    const left = Math.min(this.#deadline - performance.now(), limit);
    if (left <= 0 || performance.now() > this.#firstAnswerBy) throw this.#late();
    const late = (): never => {
      throw this.#late();
    };
    const answer = within(
      left,
      unobserved(() => call(this.#caller.on(target))),
      late,
    );
    const patience = this.#firstAnswerBy - performance.now();
    const hasAnswered = (): boolean => this.#firstAnswerBy === Infinity;
    if (!hasAnswered()) await within(patience, answer as Promise<unknown>, () => hasAnswered() || late());
    this.#firstAnswerBy = Infinity;
    return await answer;
  }

  count(locator: Locator, limit?: number): Promise<number> {
    return this.ask(locator, (target) => target.count(), limit);
  }

  /** `locateOnlyVisible` filters a chain's last part only. So a parent with no size still counts, as it does there. */
  async countParent(locator: Locator): Promise<number> {
    return (await this.count(locator)) || this.count(locator.filter({ visible: false }));
  }

  #late(): Error {
    const message = `The page did not answer within ${this.#timeout}ms. It may be busy or behind a dialog. Pass { timeout } to wait longer.`;
    return this.#caller.error("POMKIT_TIMEOUT", message);
  }
}

/** Folds our many browser calls into one step of the report. */
export function asOneStep<Result>(title: string, caller: CallSite, body: () => Promise<Result>): Promise<Result> {
  return currentTest() ? test.step(title, body, { location: caller.location }) : body();
}
