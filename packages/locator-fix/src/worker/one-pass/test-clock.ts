import type { TestInfo } from "@playwright/test";

interface Slot {
  timeout: number;
}

interface Step {
  category?: string;
  steps?: Step[];
  endWallTime?: number;
}

interface Inside {
  _startTime?: number;
  _startWallTime?: number;
  _stepMap?: Map<string, Step>;
  _projectInternal?: { expect?: { timeout?: number } };
  _timeoutManager?: {
    _running?: { slot: Slot; deadline: number; runnable: { type: string; fixture?: { slot?: Slot } } };
  };
}

/** The time limit of whatever runs now. A hook or a fixture can have its own, which `testInfo.timeout` does not show. */
export interface Clock {
  /** Whom the running code serves: this test, the file's tests as a `beforeAll` does, or maybe all of the worker's. */
  readonly serves: "test" | "file" | "worker";
  /** The test's own code has ended. */
  readonly isAfterTest: boolean;
  /** The limit that the suite has set, without what `add` gave. `0` is none. */
  readonly timeout: number;
  left(): number;
  /** Gives it more time, or takes that back. */
  add(milliseconds: number): void;
}

/** What `add` has given each slot, and the limit that this came to. Any other limit is the suite's own again. */
const given = new WeakMap<Slot, { time: number; limit: number }>();

function givenTo(slot: Slot): number {
  const { time = 0, limit } = given.get(slot) ?? {};
  return limit === slot.timeout ? time : 0;
}

/** `undefined` if nothing runs, or this Playwright keeps its time otherwise. */
export function clockOf(testInfo: TestInfo): Clock | undefined {
  const { _timeoutManager: manager, _startTime: start, _startWallTime: wallTime } = testInfo as Inside;
  const running = manager?._running;
  if (typeof running?.deadline !== "number" || start === undefined || wallTime === undefined) return undefined;
  const { slot, runnable } = running;
  return {
    serves: /^(before|after)All$/.test(runnable.type) ? "file" : runnable.fixture?.slot ? "worker" : "test",
    isAfterTest: /^(after|teardown)/.test(runnable.type),
    timeout: slot.timeout - givenTo(slot),
    left: () => (manager?._running === running ? running.deadline - (start + Date.now() - wallTime) : Infinity),
    add: (milliseconds) => {
      if (slot.timeout === 0) return;
      const time = givenTo(slot) + milliseconds;
      if (manager?._running?.slot === slot) testInfo.setTimeout(slot.timeout + milliseconds);
      else slot.timeout += milliseconds;
      given.set(slot, { time, limit: slot.timeout });
    },
  };
}

/** How long an assertion waits unless it is told otherwise. */
export const expectTimeoutOf = (testInfo: TestInfo): number =>
  (testInfo as Inside)._projectInternal?.expect?.timeout ?? 5000;

/** Whether a call is inside `toPass` or `expect.poll`, where a failure only leads to another try. In doubt it is. */
export function isRetried(testInfo: TestInfo, stepId: string | undefined): boolean {
  const steps = (testInfo as Inside)._stepMap;
  const own = steps?.get(stepId ?? "");
  if (!steps || !own) return true;
  const holds = ({ steps: inner = [] }: Step): boolean => inner.some((step) => step === own || holds(step));
  return [...steps.values()].some((step) => step.category === "expect" && !step.endWallTime && holds(step));
}
