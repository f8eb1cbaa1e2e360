import type { Reporter, TestCase, TestResult } from "@playwright/test/reporter";

/** Playwright prints attachments only for unexpected failures, and this demo's failures are expected. */
export default class ShowDiagnosis implements Reporter {
  readonly #texts: string[] = [];
  #isComplete = true;

  onTestEnd(test: TestCase, { attachments }: TestResult) {
    if (test.expectedStatus !== "failed") return;
    const diagnosis = attachments.find(({ name }) => name === "locator diagnosis")?.body;
    this.#isComplete &&= diagnosis !== undefined;
    this.#texts.push(`\n"${test.title}" failed on purpose. Its diagnosis:\n\n${String(diagnosis ?? "None.")}\n`);
  }

  onEnd() {
    console.log(this.#texts.join(""));
    return Promise.resolve(this.#isComplete ? undefined : { status: "failed" as const });
  }
}
