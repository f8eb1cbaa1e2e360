import type { TestInfo } from "@playwright/test";

interface Step {
  title: string;
  steps: Step[];
}

const holds = (steps: Step[], title: string): boolean =>
  steps.some((step) => step.title === title || holds(step.steps, title));

/**
 * Whether the test has set up a fixture, or `undefined` if that cannot be told. The only public way to ask is to depend
 * on it, which would start a browser. So this reads the test's steps from a private field.
 */
export function hasSetUp(testInfo: TestInfo, fixture: string): boolean | undefined {
  const { _steps: steps } = testInfo as { _steps?: Step[] };
  return Array.isArray(steps) ? holds(steps, `Fixture "${fixture}"`) : undefined;
}
