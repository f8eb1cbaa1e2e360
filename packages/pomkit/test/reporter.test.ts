import Reporter from "pomkit/reporter";
import { expect, onTestFinished, test, vi } from "vitest";

async function printedAfterGreenRun(options) {
  const log = vi.spyOn(console, "log").mockClear().mockReturnValue();
  onTestFinished(() => log.mockRestore());
  const reporter = new Reporter(options);
  const result = { status: "passed", attachments: [], errors: [] };
  reporter.onTestEnd({ title: "passes", results: [result], outcome: () => "expected" } as any, result as any);
  await reporter.onEnd();
  return log.mock.calls.join("\n");
}

test("a green run ends with nothing, unless an option asks for usage that was not collected", async () => {
  expect(await printedAfterGreenRun({})).toBe("");
  expect(await printedAfterGreenRun({ failUnder: 0 })).toContain("Set use: { locatorUsage: true }");
});
