import { expect } from "@playwright/test";
import { invalidArgument, LONGEST_TIMER, type CallSite, type ErrorCode } from "@pomkit/runtime";

interface Wait {
  readonly caller: CallSite;
  /** The step's title. */
  readonly title: string;
  readonly timeout?: number;
  /** The timeout starts again whenever the work makes progress. */
  readonly isPerStep?: boolean;
  readonly pollRate?: number;
  /** What was expected and what was found, for the error, until the work says more. */
  readonly explain: () => string;
}

/** What a piece of work has to keep to its deadline. Once that has passed, `check` and `pause` throw, to end it. */
export interface Clock {
  /** For the error at the deadline, in place of `POMKIT_TIMEOUT`. */
  code?: ErrorCode;
  check: () => void;
  /** Waits before the next attempt. The text is what the error will say if that is not in time. */
  pause: (waitingFor?: string) => Promise<void>;
  /** Notes progress. */
  renew: () => void;
  /** Sets what the error will say. If that is final, nothing after it changes the error or counts as progress. */
  freeze: (finding: string, isFinal: boolean) => void;
  /** Milliseconds for one of Playwright's own waits, short enough for its error to come first. */
  left: () => number;
}

const DEFAULT_POLL_RATE = 100;
/** For a configuration whose `expect` timeout is unlimited. */
const FALLBACK_TIMEOUT = 30_000;

export function checkDuration(name: string, value: unknown): void {
  if (value === undefined || (typeof value === "number" && Number.isFinite(value) && value >= 0)) return;
  throw invalidArgument(name, "a number of milliseconds", value);
}

/** Runs work under a given timeout, and not as a step. */
export async function withOwnClock<Value>(
  work: (clock: Clock) => Promise<Value>,
  timeout: number,
  wait: Wait,
): Promise<Value> {
  const { caller, explain, isPerStep, pollRate = DEFAULT_POLL_RATE } = wait;
  let deadline: NodeJS.Timeout | undefined;
  let pause: NodeJS.Timeout | undefined;
  let [started, isOver, isFrozen] = [performance.now(), false, false];
  let finding: string | undefined;
  const clock: Clock = {
    check() {
      if (isOver) throw new Error("The wait is over.");
    },
    async pause(waitingFor) {
      clock.check();
      if (!isFrozen) finding = waitingFor ?? finding;
      await new Promise((resume) => (pause = setTimeout(resume, Math.min(pollRate, LONGEST_TIMER))));
    },
    renew() {
      if (isFrozen || isOver || !isPerStep) return;
      started = performance.now();
      deadline?.refresh();
    },
    freeze(text, isFinal) {
      if (!isFrozen) [finding, isFrozen] = [text, isFinal];
    },
    left: () => (timeout > 0 ? Math.max(1, Math.round(0.95 * (started + timeout - performance.now()))) : 0),
  };
  try {
    return await new Promise<Value>((resolve, reject) => {
      const giveUp = (): void =>
        reject(caller.error(clock.code ?? "POMKIT_TIMEOUT", `Timed out after ${timeout} ms: ${finding ?? explain()}`));
      if (timeout > 0) deadline = setTimeout(giveUp, Math.min(timeout, LONGEST_TIMER));
      work(clock).then(resolve, reject);
    });
  } finally {
    isOver = true;
    clearTimeout(deadline);
    clearTimeout(pause);
  }
}

/**
 * Runs work that waits. If it throws, so does this, and if it hangs, this still ends. It runs as a matcher, since only a
 * matcher is told the configured timeout. That also makes it one step.
 */
export async function withClock<Value>(work: (clock: Clock) => Promise<Value>, wait: Wait): Promise<Value> {
  checkDuration("timeout", wait.timeout);
  checkDuration("pollRate", wait.pollRate);
  let value: Value | undefined;
  // `extend` also changes the `expect` that it is called on, so it is called on a copy.
  const waiting = expect.extend({}).extend({
    async toFinish() {
      value = await withOwnClock(work, wait.timeout ?? (this.timeout || FALLBACK_TIMEOUT), wait);
      return { pass: true, message: () => "" };
    },
  });
  await wait.caller.on(waiting(undefined, wait.title)).toFinish();
  return value as Value;
}

/** Repeats an attempt until it gives a value. */
export function waitFor<Value>(attempt: () => Promise<Value | undefined>, wait: Wait): Promise<Value> {
  return withClock(async (clock) => {
    for (;;) {
      const value = await attempt();
      if (value !== undefined) return value;
      await clock.pause();
    }
  }, wait);
}
