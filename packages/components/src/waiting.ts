import { expect } from "@playwright/test";
import { invalidArgument, LONGEST_TIMER, type CallSite } from "@pomkit/runtime";

interface Wait {
  readonly caller: CallSite;
  /** The step's title. */
  readonly title: string;
  readonly timeout?: number;
  readonly pollRate?: number;
  /** What was expected and what was found, for the error. */
  readonly explain: () => string;
}

const DEFAULT_POLL_RATE = 100;
/** For a configuration whose `expect` timeout is unlimited. */
const FALLBACK_TIMEOUT = 30_000;

export function checkDuration(name: string, value: unknown): void {
  if (value === undefined || (typeof value === "number" && Number.isFinite(value) && value >= 0)) return;
  throw invalidArgument(name, "a number of milliseconds", value);
}

async function repeat<Value>(attempt: () => Promise<Value | undefined>, timeout: number, wait: Wait): Promise<Value> {
  const { caller, explain, pollRate = DEFAULT_POLL_RATE } = wait;
  let deadline: NodeJS.Timeout | undefined;
  let pause: NodeJS.Timeout | undefined;
  try {
    return await new Promise<Value>((resolve, reject) => {
      let isOver = false;
      const giveUp = (): void => {
        isOver = true;
        reject(caller.error("POMKIT_TIMEOUT", `Timed out after ${timeout} ms: ${explain()}`));
      };
      const run = (): void => {
        attempt().then((value) => {
          if (value !== undefined) resolve(value);
          else if (!isOver) pause = setTimeout(run, Math.min(pollRate, LONGEST_TIMER));
        }, reject);
      };
      if (timeout > 0) deadline = setTimeout(giveUp, Math.min(timeout, LONGEST_TIMER));
      run();
    });
  } finally {
    clearTimeout(deadline);
    clearTimeout(pause);
  }
}

/**
 * Repeats an attempt until it gives a value. An attempt that throws ends the wait, and one that hangs does not prolong
 * it. The wait runs as a matcher, since only a matcher is told the configured timeout. That also makes it one step.
 */
export async function waitFor<Value>(attempt: () => Promise<Value | undefined>, wait: Wait): Promise<Value> {
  checkDuration("timeout", wait.timeout);
  checkDuration("pollRate", wait.pollRate);
  let value: Value | undefined;
  // `extend` also changes the `expect` that it is called on, so it is called on a copy.
  const waiting = expect.extend({}).extend({
    async toFinish() {
      value = await repeat(attempt, wait.timeout ?? (this.timeout || FALLBACK_TIMEOUT), wait);
      return { pass: true, message: () => "" };
    },
  });
  await wait.caller.on(waiting(undefined, wait.title)).toFinish();
  return value as Value;
}
