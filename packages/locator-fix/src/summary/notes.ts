import { loadMemory } from "@pomkit/locator-doctor/internal";
import type { FixResult } from "../result";
import type { RunReport } from "../run/results";

const NO_RECORDING =
  'There is no recording, so no edit is automatic. Run "pomkit-fix record" while the tests pass: changes of markup alone then need no answer, and a question shows what its element was.';
export const NOT_OBSERVED =
  'pomkit-fix could not add the doctor to the tests of this Playwright. Import `test` from "pomkit" or "@pomkit/locator-doctor" in place of "@playwright/test".';

/** What stood in the way of a better result. */
export function notesOn({ tests, memoryFolder, lines }: RunReport): Required<Pick<FixResult, "warnings" | "hints">> {
  const failed = tests.filter(({ status }) => status === "failed");
  const { memory, problems } = loadMemory(memoryFolder);
  const links = failed.flatMap((test) => test.links);
  const isUnrecorded =
    links.length > 0 && memory.records.length + problems.length === 0 && links.every(({ was }) => !was);
  // A report from elsewhere says nothing of a test that used no locator.
  const isUnobserved = !lines && failed.some(({ uses }) => !uses) && links.length === 0;
  return {
    warnings: problems,
    hints: [...(isUnrecorded ? [NO_RECORDING] : []), ...(isUnobserved ? [NOT_OBSERVED] : [])],
  };
}
