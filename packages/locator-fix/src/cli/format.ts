import { counted, printable } from "@pomkit/runtime";
import type { FixResult, LeftAlone } from "../result";

function entryOf({ file, line, path, message, suggestion, tests }: LeftAlone): string[] {
  const subject = path === undefined ? tests.join(", ") : `${path} (${counted(tests.length, "test")})`;
  const lines = [
    `  ${file}:${line}  ${subject}`,
    `    ${message}`,
    ...(suggestion === undefined ? [] : [`    Suggestion: ${suggestion}`]),
  ];
  return lines.map(printable);
}

function closingLine({ passed, failed, edits }: FixResult, write: boolean): string {
  if (!write && edits.length > 0)
    return `${counted(failed.before, "test")} failed. Pass --write to make ${counted(edits.length, "edit")} and check the result.`;
  const made = edits.length > 0 ? `Made ${counted(edits.length, "edit")}.` : "No file was changed.";
  if (passed) return `${made} The tests pass.`;
  if (failed.after === 0) return `${made} The run did not pass.`;
  return `${made} ${counted(failed.after, "test")} ${failed.after === 1 ? "fails" : "fail"}${edits.length > 0 && failed.after < failed.before ? `, down from ${failed.before}` : ""}.`;
}

/** The diff, what is left, and how it ended. */
export function formatResult(result: FixResult, write: boolean): string {
  const { diff, left, errors, edits } = result;
  const isUnseen =
    edits.length === 0 && left.length > 0 && left.every(({ message }) => message.startsWith("No broken locator"));
  const sections = [
    diff.replace(/\n$/, ""),
    left.length > 0 ? ["Not edited:", ...left.flatMap(entryOf)].join("\n") : "",
    isUnseen
      ? 'Locators are diagnosed only in tests that import `test` from "pomkit" or "@pomkit/locator-doctor".'
      : "",
    ...errors,
    closingLine(result, write),
  ];
  return `${sections.filter(Boolean).join("\n\n")}\n`;
}
