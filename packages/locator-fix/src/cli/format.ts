import { counted, groupBy, printable } from "@pomkit/runtime";
import type { FixResult, LeftAlone, Question } from "../result";
import type { Options } from "./options";

type Command = Pick<Options, "write" | "rest">;

const inShell = (arg: string): string => (/^[\w@%+=:,./-]+$/.test(arg) ? arg : `'${arg.replaceAll("'", `'\\''`)}'`);

/** The command that answers a question. With `--no`, npx never fetches a package. */
const toAccept = (answer: string, { rest }: Command): string =>
  ["npx --no -- pomkit-fix --write --accept", answer, ...rest.map(inShell)].join(" ");

const ownLocator = (id: string): string => `'${id}=<locator>'`;

function entryOf({ file, line, path, message, suggestion, tests, isProbableBug }: LeftAlone): string[] {
  return [
    `  ${file}:${line}  ${path === undefined ? tests.join(", ") : `${path} (${counted(tests.length, "test")})`}`,
    `    ${isProbableBug ? "Probably a bug. " : ""}${message}`,
    ...(suggestion === undefined ? [] : [`    Suggestion: ${suggestion}`]),
  ];
}

/** The red tests that no choice can fix, the probable bugs first. A question with no choice is one of these. */
function notEdited({ left, questions }: FixResult, command: Command): string {
  const isAsked = ({ reason, tests }: LeftAlone): boolean =>
    reason === "notSure" && questions.some((question) => question.tests.includes(tests[0] ?? ""));
  const red = left.filter((entry) => entry.tests.length > 0 && !isAsked(entry));
  const unanswerable = new Set(questions.filter(({ choices }) => choices.length === 0));
  const entries = red
    .toSorted((a, b) => Number(b.isProbableBug ?? false) - Number(a.isProbableBug ?? false))
    .flatMap((entry) => {
      const question = [...unanswerable].find(({ file, line }) => file === entry.file && line === entry.line);
      if (!question) return entryOf(entry);
      unanswerable.delete(question);
      const page = question.snapshot === undefined ? "on the page" : `in ${question.snapshot}`;
      return [...entryOf(entry), `    If you find it ${page}: ${toAccept(ownLocator(question.id), command)}`];
    });
  const copies = groupBy(
    left.filter(({ tests }) => tests.length === 0),
    ({ path = "", suggestion = "" }) => path + suggestion,
  );
  const places = copies.map(
    (same) =>
      `    ${same[0].path ?? ""}, now ${same[0].suggestion ?? ""}: ${same.map(({ file, line }) => `${file}:${line}`).join(", ")}`,
  );
  const lines = [
    ...entries,
    ...(places.length > 0 ? ["  Copies of an edited locator that no test reached:", ...places] : []),
  ];
  return lines.length > 0 ? ["Not edited:", ...lines].map(printable).join("\n") : "";
}

/** A diff's changed lines under their places. It has no headers, so `git apply` takes none of it. */
function changedLines(diff: string): string[] {
  const lines = diff.replace(/\n$/, "").split(/\r?\n/);
  let [file, number] = ["", 0];
  return lines.flatMap((line, index) => {
    const isHeader = (at: number): boolean =>
      /^--- a\//.test(lines[at] ?? "") && /^\+\+\+ b\//.test(lines[at + 1] ?? "");
    if (isHeader(index)) file = line.slice("--- a/".length);
    if (isHeader(index) || isHeader(index - 1)) return [];
    number = line.startsWith("@@") ? Number(/\d+/.exec(line)?.[0]) - 1 : number + Number(/^[ -]/.test(line));
    if (!/^[-+]/.test(line)) return [];
    return /^[ @]/.test(lines[index - 1] ?? "") ? [printable(`  ${file}:${number}`), line] : line;
  });
}

function questionOf({ id, file, line, tests, locator, was, why, choices }: Question, command: Command): string {
  const [first, ...others] = choices;
  const head = [
    `Question ${id}: ${file}:${line}  ${locator} (${counted(tests.length, "test")})`,
    `  ${why}`,
    ...(was === undefined ? [] : [`  Was: ${was}`]),
    `  Now: ${first?.now ?? ""}`,
  ];
  const tail = [
    `  To accept: ${toAccept(id, command)}`,
    ...others.map(
      (choice, index) =>
        `  Or --accept ${id}=${index + 2} for ${[choice.now, choice.locator].filter(Boolean).join(": ")}`,
    ),
  ];
  return [...head.map(printable), ...changedLines(first?.diff ?? ""), ...tail.map(printable)].join("\n");
}

function accepted({ edits }: FixResult): string {
  const answered = groupBy(
    edits.filter(({ answer }) => answer),
    ({ answer }) => answer?.question ?? "",
  );
  const lines = answered.map(([{ file, line, from, to, step, answer }]) => {
    const evidence = answer?.evidence === undefined ? "" : `, as ${answer.evidence} has it`;
    const what = !step
      ? `${from} is now ${to}`
      : step === "drop"
        ? `${from} is dropped`
        : `${from} now takes a click on ${to}`;
    return `  ${answer?.question ?? ""} by --${answer?.by ?? ""}: ${file}:${line}  ${what}${evidence}`;
  });
  // Beside those, the diff alone would not show which edits needed no answer.
  const others = edits
    .filter(({ answer }) => !answer)
    .map(({ file, line, from, to }) => `  ${file}:${line}  ${from} is now ${to}`);
  const automatic = others.length > 0 ? ["Automatic, since only the markup changed:", ...others] : [];
  return lines.length > 0 ? ["Accepted:", ...lines, ...automatic].map(printable).join("\n") : "";
}

function outcomeOf({ passed, failed, edits, partial }: FixResult, write: boolean): string {
  if (!write && edits.length > 0)
    return `${counted(failed.before, "test")} failed. Pass --write to make ${counted(edits.length, "edit")} and check the result.`;
  const made = edits.length > 0 ? `Made ${counted(edits.length, "edit")}.` : "No file was changed.";
  if (passed) return `${made} The tests ${partial ? "that ran " : ""}pass.`;
  if (failed.after === 0) return `${made} The run did not pass.`;
  return `${made} ${counted(failed.after, "test")} ${failed.after === 1 ? "fails" : "fail"}${edits.length > 0 && failed.after < failed.before ? `, down from ${failed.before}` : ""}.`;
}

const withChoices = ({ questions }: FixResult): Question[] => questions.filter(({ choices }) => choices.length > 0);

/** How it ended, without the next command. */
function closingLine(result: FixResult, { write }: Command): string {
  const { reason, projectsNotRun = [] } = result.partial ?? {};
  const open = withChoices(result).length;
  const sentences = [
    outcomeOf(result, write),
    result.notRun &&
      `${counted(result.notRun, "test")} did not run, since what ${result.notRun === 1 ? "it depends" : "they depend"} on failed.`,
    reason && `Only some tests ran (${reason}).`,
    projectsNotRun.length > 0 && `These projects did not run: ${projectsNotRun.join(", ")}.`,
    open > 0 && `${counted(open, "question is", "questions are")} open.`,
  ];
  return printable(sentences.filter(Boolean).join(" "));
}

/** An error can quote a diff, which `git apply` must not take for ours. */
const errorsOf = ({ errors }: FixResult): string[] =>
  errors.map((error) => error.replace(/^(?=--- |\+\+\+ |@@ |diff )/gm, " "));

/** What is wrong, the questions, the edits as a diff, and how it ended. */
export function formatResult(result: FixResult, command: Command): string {
  const { warnings = [], hints = [], diff } = result;
  const questions = withChoices(result);
  const next =
    questions.length > 0
      ? ` To answer: ${printable(toAccept(questions.length > 1 ? "<id>" : (questions[0]?.id ?? ""), command))}`
      : "";
  const sections = [
    ...warnings.map(printable),
    ...errorsOf(result),
    notEdited(result, command),
    ...questions.map((question) => questionOf(question, command)),
    accepted(result),
    diff.replace(/\n$/, ""),
    ...hints,
    closingLine(result, command) + next,
  ];
  return `${sections.filter(Boolean).join("\n\n")}\n`;
}

/** No run of backticks in the text can end its block. */
function fenced(language: string, text: string): string {
  const fence = "`".repeat((text.match(/`+/g) ?? []).reduce((longest, { length }) => Math.max(longest, length + 1), 3));
  return text && `${fence}${language}\n${text.replace(/\n$/, "")}\n${fence}`;
}

/** The same for a pull request or a job's summary. All that comes from a page or a file is inside a code block. */
export function formatMarkdown(result: FixResult, command: Command): string {
  const { warnings = [], hints = [], diff } = result;
  const closing = closingLine(result, command).replace(/[\\`*_[\]<>&~|@#$!]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const sections = [
    "### pomkit-fix",
    fenced("text", warnings.map(printable).join("\n")),
    closing,
    fenced("text", [...errorsOf(result), notEdited(result, command)].filter(Boolean).join("\n\n")),
    ...withChoices(result).map((question) => fenced("diff", questionOf(question, command))),
    fenced("text", accepted(result)),
    fenced("diff", diff),
    fenced("text", hints.join("\n")),
  ];
  return `${sections.filter(Boolean).join("\n\n")}\n`;
}
