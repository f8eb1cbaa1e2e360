import type { Reporter, TestCase, TestResult } from "@playwright/test/reporter";

/** Playwright prints attachments only for unexpected failures, and this demo's failure is expected. */
export default class ShowDiagnosis implements Reporter {
  readonly #texts: string[] = [];

  onTestEnd(test: TestCase, { attachments }: TestResult) {
    const diagnosis = attachments.find(({ name }) => name === "locator diagnosis")?.body;
    if (diagnosis) this.#texts.push(`\n"${test.title}" failed on purpose. Its diagnosis:\n\n${String(diagnosis)}\n`);
  }

  onEnd() {
    console.log(this.#texts.join("") || "The failing test got no diagnosis.");
    return Promise.resolve(this.#texts.length > 0 ? undefined : { status: "failed" as const });
  }
}
