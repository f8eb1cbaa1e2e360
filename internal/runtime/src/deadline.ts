import type { Page } from "@playwright/test";

/** Node fires a longer timer at once. */
export const LONGEST_TIMER = 2 ** 31 - 1;

/**
 * Ends a browser call that has no timeout of its own, and so would never return from a busy page.
 *
 * @param whenLate Gives the result in its place, or throws.
 */
export async function within<Result>(
  timeout: number,
  answer: Promise<Result>,
  whenLate: () => Result,
): Promise<Result> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise((resolve) => (timer = setTimeout(resolve, Math.min(timeout, LONGEST_TIMER))));
  try {
    return await Promise.race([answer, late.then(whenLate)]);
  } finally {
    clearTimeout(timer);
  }
}

const TICK = 100;
/** A longer gap between ticks means that the process stood at a breakpoint. */
const LONGEST_TICK = 1000;

/** Like `AbortSignal.timeout`, but time in a debugger does not count, and like Playwright it sets no limit under `--debug`. */
export function limitSignal(page: Page, timeout: number): AbortSignal {
  const controller = new AbortController();
  if (!["", "0", "false", "console"].includes(process.env.PWDEBUG ?? "")) return controller.signal;
  let left = timeout;
  let last = performance.now();
  const timer = setInterval(() => {
    const now = performance.now();
    if (!page.context().debugger.pausedDetails()) left -= Math.min(now - last, LONGEST_TICK);
    last = now;
    if (left > 0) return;
    clearInterval(timer);
    controller.abort(new DOMException(`Timeout ${timeout}ms exceeded.`, "TimeoutError"));
  }, TICK).unref();
  return controller.signal;
}
