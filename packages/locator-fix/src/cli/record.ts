import { relative } from "node:path";
import { saveRecords } from "@pomkit/locator-doctor/internal";
import { counted, RECORD_VARIABLE } from "@pomkit/runtime";
import type { Playwright } from "../run/playwright";

/** Runs the tests, and adds the elements that the passing ones used to the memory. */
export async function record(playwright: Playwright): Promise<{ passed: boolean; text: string }> {
  const { passed, tests, records, memoryFolder, errors } = await playwright.run({ [RECORD_VARIABLE]: "1" });
  const count = (status: string): number => tests.filter((test) => test.status === status).length;
  const lines = [...errors];
  if (records.length > 0) {
    await saveRecords(memoryFolder, records);
    const links = new Set(records.map(({ label, path }) => JSON.stringify([label, path]))).size;
    const from = counted(count("passed"), "passing test");
    lines.push(
      `Recorded ${counted(links, "link")} from ${from} in ${relative(process.cwd(), memoryFolder)}/. Commit that folder.`,
    );
  } else {
    lines.push(
      'Nothing was recorded. It takes passing tests that import `test` from "pomkit" or "@pomkit/locator-doctor".',
    );
  }
  if (count("failed") > 0) lines.push(`Failed, and so not recorded: ${count("failed")} of ${tests.length} tests.`);
  return { passed: passed && records.length > 0, text: `${lines.join("\n")}\n` };
}
