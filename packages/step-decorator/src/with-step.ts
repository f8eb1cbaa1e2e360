/* eslint-disable @typescript-eslint/unified-signatures -- a union of bodies would leave `step` without a type */
import { test, type TestStepInfo } from "@playwright/test";
import { captureCaller, optionNames, PomkitError, show, warnOfUnknownOptions } from "@pomkit/runtime";
import { currentTest } from "@pomkit/runtime/current-test";
import { runOutsideTest } from "./outside-a-test";

/** The options of Playwright's `test.step`. */
export type StepOptions = NonNullable<Parameters<typeof test.step>[2]>;

const OPTIONS = optionNames<StepOptions>({ box: true, location: true, timeout: true, params: true, subtitle: true });

/**
 * Starts a step at the line that called `callee`. `callee` must await the result and be our only frame that does:
 * for `box`, Playwright drops one frame from the asynchronous stack and blames the next.
 */
export function startStep<Result>(
  callee: (...args: never[]) => unknown,
  title: string,
  body: (step: TestStepInfo) => Result | Promise<Result>,
  options: StepOptions | undefined,
): Result | Promise<Result> {
  if (typeof title !== "string") {
    throw new PomkitError("POMKIT_INVALID_STEP", `A step's title must be a string, but it is ${show(title)}.`);
  }
  warnOfUnknownOptions("A step", options, OPTIONS);
  if (!currentTest()) return runOutsideTest(title, body);
  // A few frames, because the nearest may be a native one such as Array.map.
  const location = options?.location ?? captureCaller(callee, 3)();
  return test.step(title, body, { ...options, location });
}

/**
 * Runs a function as a report step located at the caller's line, and hands it the step. Outside a test it just runs.
 *
 * @example
 * const total = await withStep("Read the total", () => page.getByTestId("total").innerText());
 */
export function withStep<Result>(
  title: string,
  body: (step: TestStepInfo) => Result | Promise<Result>,
  options?: StepOptions,
): Promise<Result>;
/** The same for a function whose parameters have defaults. It keeps them. */
export function withStep<Result>(
  title: string,
  body: () => Result | Promise<Result>,
  options?: StepOptions,
): Promise<Result>;
export async function withStep<Result>(
  title: string,
  body: (...step: TestStepInfo[]) => Result | Promise<Result>,
  options?: StepOptions,
): Promise<Result> {
  return await startStep(withStep, title, (step) => (body.length > 0 ? body(step) : body()), options);
}
