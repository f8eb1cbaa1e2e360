/**
 * Fails a run that counted a test without running it. Vitest finds type tests by reading their file, and takes any call
 * on an import named `test`, such as Playwright's `test.extend`, for one more.
 */
export default class AllRanReporter {
  onTestRunEnd(modules, _errors, reason) {
    if (reason !== "passed") return;
    const idle = modules.flatMap((module) =>
      [...module.children.allTests("pending")].map(({ fullName }) => `  ${module.moduleId}: ${fullName}`),
    );
    if (idle.length === 0) return;
    console.error(`These tests were counted, but did not run:\n${idle.join("\n")}`);
    process.exitCode = 1;
  }
}
