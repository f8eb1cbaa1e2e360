import { fileURLToPath } from "node:url";
import { codeOf, PomkitError } from "@pomkit/runtime";
import { Playwright } from "../run/playwright";
import { formatResult } from "./format";
import { record } from "./record";

const HELP = `Usage: pomkit-fix [options] [Playwright's arguments]
       pomkit-fix record [Playwright's arguments]

Runs the tests, and prints a diff that mends the locators which broke.

Options:
  --write     make the edits, and keep those that the tests bear out
  --likely    take the suggestions that the doctor is not sure of too
  --json      print the result as data
  -h, --help  show this text

"record" runs the tests while they pass, and saves what each locator finds in
locator-memory/. With that folder, far more suggestions are sure.

Any other argument goes to "playwright test". Progress goes to standard error.
The exit code is 0 if the tests pass in the end, 1 if they do not, and 2 if they
could not be run.

Examples:
  pomkit-fix record
  pomkit-fix --project=chromium tests/checkout
  pomkit-fix --write
`;

const OWN = ["--write", "--likely", "--json"];
/** These wait for a person, run nothing, or rewrite what assertions expect. */
const UNFIT = /^(--ui(-host|-port)?|--debug|--list|--update-snapshots|-u)(=|$)/;

async function main(args: string[]): Promise<boolean> {
  if (args.includes("--help") || args.includes("-h")) return process.stdout.write(HELP) || true;
  const isRecording = args[0] === "record";
  const unfit = args.find((arg) => UNFIT.test(arg) || (isRecording && OWN.includes(arg)));
  if (unfit !== undefined)
    throw new PomkitError(
      "POMKIT_INVALID_ARGUMENT",
      `${unfit} does not go with pomkit-fix${isRecording ? " record" : ""}. See --help.`,
    );

  const passedOn = args.slice(isRecording ? 1 : 0).filter((arg) => !OWN.includes(arg));
  const playwright = new Playwright(passedOn, fileURLToPath(new URL("reporter.js", import.meta.url)));
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => playwright.interrupt());
  if (isRecording) {
    const { passed, text } = await record(playwright);
    process.stdout.write(text);
    return passed;
  }
  // Recording needs no parser.
  const { fix } = await import("../mend/fix");
  const write = args.includes("--write");
  const result = await fix(playwright, {
    write,
    likely: args.includes("--likely"),
    say: (line) => console.error(line),
  });
  if (args.includes("--json")) process.stdout.write(`${JSON.stringify(result, null, 2)}\n`);
  else {
    console.error();
    process.stdout.write(formatResult(result, write));
  }
  return result.passed;
}

// A reader that leaves early, as `head` does, must not end the program between an edit and its check.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => undefined);
try {
  process.exitCode = (await main(process.argv.slice(2))) ? 0 : 1;
} catch (error) {
  if (!codeOf(error).startsWith("POMKIT_")) throw error;
  console.error(`pomkit-fix: ${(error as Error).message}`);
  process.exitCode = codeOf(error) === "POMKIT_INTERRUPTED" ? 130 : 2;
}
