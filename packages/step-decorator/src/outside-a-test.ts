import type { TestStepInfo } from "@playwright/test";

/** Runs a step's body where there is no report. It can still skip the rest of itself, and what it attaches goes nowhere. */
export async function runOutsideTest<Result>(
  title: string,
  body: (step: TestStepInfo) => Result | Promise<Result>,
): Promise<Result> {
  let skipped: Error | undefined;
  const step: TestStepInfo = {
    titlePath: [title],
    annotations: [],
    attach: () => Promise.resolve(),
    skip(...args: unknown[]): void {
      if (args.length === 0 || args[0]) throw (skipped = new Error("The step is skipped."));
    },
  };
  try {
    return await body(step);
  } catch (error) {
    // As under `test.step`, a skipped step gives nothing, whatever its type says.
    if (skipped && error === skipped) return undefined as Result;
    throw error;
  }
}
