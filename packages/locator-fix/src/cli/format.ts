import { counted, printable } from "@pomkit/runtime";
import type { FixResult, LeftAlone } from "../result";

function entryOf({ file, line, path, message, suggestion, tests }: LeftAlone): string[] {
  const count = tests.length > 0 ? ` (${counted(tests.length, "test")})` : "";
  const lines = [
    `  ${file}:${line}  ${path === undefined ? tests.join(", ") : path + count}`,
    `    ${message}`,
    ...(suggestion === undefined ? [] : [`    Suggestion: ${suggestion}`]),
  ];
  return lines.map(printable);
}

function outcomeOf({ passed, failed, edits, partial }: FixResult, write: boolean): string {
  if (!write && edits.length > 0)
    return `${counted(failed.before, "test")} failed. Pass --write to make ${counted(edits.length, "edit")} and check the result.`;
  const made = edits.length > 0 ? `Made ${counted(edits.length, "edit")}.` : "No file was changed.";
  if (passed) return `${made} The tests ${partial ? "that ran " : ""}pass.`;
  if (failed.after === 0) return `${made} The run did not pass.`;
  return `${made} ${counted(failed.after, "test")} ${failed.after === 1 ? "fails" : "fail"}${edits.length > 0 && failed.after < failed.before ? `, down from ${failed.before}` : ""}.`;
}

function closingLine(result: FixResult, write: boolean): string {
  const { reason, projectsNotRun = [] } = result.partial ?? {};
  const projects = projectsNotRun.length > 0 ? ` These projects did not run: ${projectsNotRun.join(", ")}.` : "";
  return printable(
    outcomeOf(result, write) + (reason === undefined ? "" : ` Only some tests ran (${reason}).${projects}`),
  );
}

function notesOf({ left, errors, edits }: FixResult): string[] {
  const isUnseen =
    edits.length === 0 && left.length > 0 && left.every(({ message }) => message.startsWith("No broken locator"));
  return [
    ...(left.length > 0 ? [["Not edited:", ...left.flatMap(entryOf)].join("\n")] : []),
    ...(isUnseen
      ? ['Locators are diagnosed only in tests that import `test` from "pomkit" or "@pomkit/locator-doctor".']
      : []),
    ...errors,
  ];
}

/** The diff, what is left, and how it ended. */
export function formatResult(result: FixResult, write: boolean): string {
  const sections = [result.diff.replace(/\n$/, ""), ...notesOf(result), closingLine(result, write)];
  return `${sections.filter(Boolean).join("\n\n")}\n`;
}

/** No run of backticks in the text can end its block. */
function fenced(language: string, text: string): string {
  const fence = "`".repeat((text.match(/`+/g) ?? []).reduce((longest, { length }) => Math.max(longest, length + 1), 3));
  return `${fence}${language}\n${text.replace(/\n$/, "")}\n${fence}`;
}

/** The same for a pull request or a job's summary. All that comes from a page or a file is inside a code block. */
export function formatMarkdown(result: FixResult, write: boolean): string {
  const { diff } = result;
  const notes = notesOf(result).join("\n\n");
  const closing = closingLine(result, write).replace(/[\\`*_[\]<>&~|@#$!]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const sections = ["### pomkit-fix", closing, diff && fenced("diff", diff), notes && fenced("text", notes)];
  return `${sections.filter(Boolean).join("\n\n")}\n`;
}
