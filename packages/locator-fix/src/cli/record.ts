import { relative } from "node:path";
import { keyOf, printLocator } from "@pomkit/locator-data";
import { counted, groupBy, printable } from "@pomkit/runtime";
import { saveRecording } from "../recording/save";
import type { TestReport } from "../run/results";
import type { Runner } from "../run/runner";
import { NOT_OBSERVED } from "../summary/notes";

/** The links that passing tests used, and that matched nothing in any test. */
function neverMatched(tests: readonly TestReport[]): string[] {
  const found = new Set(
    tests.flatMap(({ uses = [] }) => uses.filter(({ isFound }) => isFound).map(({ locator }) => keyOf(locator))),
  );
  const used = tests.filter(({ status }) => status === "passed").flatMap(({ uses = [] }) => uses);
  // A component makes links of its own inside, and an operand's matches are not seen.
  const dead = used.filter(
    ({ locator, source, origins, isOperand }) =>
      !found.has(keyOf(locator)) && !isOperand && source && source.file === origins[0]?.stack[0]?.file,
  );
  const lines = dead.map(
    ({ source, locator }) =>
      `  ${relative(process.cwd(), source?.file ?? "")}:${source?.line ?? 0}  ${printLocator(locator)}`,
  );
  const sorted = groupBy(lines, (line) => line)
    .map(([line]) => printable(line))
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
  return sorted.length > 0
    ? ["", `Locators that never matched anything, so their checks may be unable to fail: ${sorted.length}`, ...sorted]
    : [];
}

/** Runs the tests, and records the elements that the passing ones used. */
export async function record(runner: Runner): Promise<{ passed: boolean; text: string }> {
  const report = await runner.run({ mode: "record" });
  const { passed, tests, memoryFolder, errors } = report;
  const { records, dropped } = await saveRecording(report);
  const count = (status: string): number => tests.filter((test) => test.status === status).length;
  const lines = [...errors];
  if (records.length > 0) {
    const links = new Set(records.map(({ label, path }) => JSON.stringify([label, path]))).size;
    const from = counted(count("passed"), "passing test");
    lines.push(
      `Recorded ${counted(links, "locator")} from ${from} in ${relative(process.cwd(), memoryFolder)}/. Commit that folder.`,
      ...(dropped > 0 ? [`Dropped ${counted(dropped, "record")} that no test uses any more.`] : []),
    );
  } else {
    lines.push(
      tests.some(({ status, uses }) => status === "passed" && !uses)
        ? `Nothing was recorded. ${NOT_OBSERVED}`
        : "Nothing was recorded. It takes passing tests that use a locator.",
    );
  }
  if (count("failed") > 0) lines.push(`Failed, and so not recorded: ${count("failed")} of ${tests.length} tests.`);
  for (const { title, place, error = "" } of tests.filter(({ status }) => status === "failed"))
    lines.push(
      printable(`  ${relative(process.cwd(), place.file)}:${place.line}  ${title}`),
      printable(`    ${error}`),
    );
  lines.push(...neverMatched(tests));
  return { passed: passed && records.length > 0, text: `${lines.join("\n")}\n` };
}
