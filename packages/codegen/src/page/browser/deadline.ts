import { PomkitError, within } from "@pomkit/runtime";

/** The page's answer, or an error after `--timeout`. */
export function inTime<Result>(timeout: number, answer: Promise<Result>): Promise<Result> {
  return within(timeout, answer, () => {
    const message = `The page did not answer within ${timeout} ms. If it is only slow, raise --timeout.`;
    throw new PomkitError("POMKIT_TIMEOUT", message);
  });
}
