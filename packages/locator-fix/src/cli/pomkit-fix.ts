import { fileURLToPath } from "node:url";
import { codeOf, PomkitError } from "@pomkit/runtime";
import { configOf, without } from "../run/arguments";
import { Playwright } from "../run/playwright";
import { Runner } from "../run/runner";
import { formatMarkdown, formatResult } from "./format";
import { record } from "./record";

const HELP = `Usage: pomkit-fix [options] [Playwright's arguments]
       pomkit-fix record [Playwright's arguments]

Runs the tests, and prints a diff that mends the locators which broke.

Options:
  --write        make the edits, and keep those that the tests bear out
  --likely       take the suggestions that the doctor is not sure of too
  --from <path>  read a finished run: a JSON report, a blob, or a folder of blobs
  --json         print the result as data
  --markdown     print the result for a pull request or a job's summary
  -h, --help     show this text

"record" runs the tests while they pass, and saves what each locator finds in
locator-memory/. With that folder, far more suggestions are sure.

Any other argument goes to "playwright test". Progress goes to standard error.
The exit code is 0 if the tests pass in the end, 1 if they do not, and 2 if they
could not be run.

Examples:
  pomkit-fix record
  pomkit-fix --project=chromium tests/checkout
  pomkit-fix --write
  pomkit-fix --from blob-report --markdown
`;

const OWN = { "--write": false, "--likely": false, "--json": false, "--markdown": false, "--from": true };
/** These wait for a person, run nothing, or rewrite what assertions expect. */
const UNFIT = /^(--ui(-host|-port)?|--debug|--list|--update-snapshots|-u)(=|$)/;

const refuse = (message: string): Error => new PomkitError("POMKIT_INVALID_ARGUMENT", `${message} See --help.`);

function checkArguments(args: string[], isRecording: boolean): void {
  const isOwn = (arg: string): boolean => without([arg], OWN).rest.length === 0;
  const unfit = args.find((arg) => UNFIT.test(arg) || (isRecording && isOwn(arg)));
  if (unfit !== undefined) throw refuse(`${unfit} does not go with pomkit-fix${isRecording ? " record" : ""}.`);
  const valued = args.find((arg) => isOwn(arg) && /^(?!--from=).*=/.test(arg));
  if (valued !== undefined) throw refuse(`${valued.replace(/=.*/s, "")} takes no value.`);
  if (args.includes("--json") && args.includes("--markdown")) throw refuse("--json does not go with --markdown.");
  const { rest, values } = without(args, { "--from": true });
  if (rest.length < args.length && (values.length !== 1 || values[0] === "")) throw refuse("--from takes one path.");
}

async function main(args: string[]): Promise<boolean> {
  if (args.includes("--help") || args.includes("-h")) return process.stdout.write(HELP) || true;
  const isRecording = args[0] === "record";
  checkArguments(args, isRecording);
  const {
    rest,
    values: [report],
  } = without(args.slice(isRecording ? 1 : 0), OWN);
  const reporters = ["redaction.js", "reporter.js"].map((name) => fileURLToPath(new URL(name, import.meta.url)));
  const playwright = new Playwright(rest, reporters);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => playwright.interrupt());
  if (isRecording) {
    const { passed, text } = await record(playwright);
    process.stdout.write(text);
    return passed;
  }
  // Recording needs no parser.
  const { fix } = await import("../mend/fix");
  const from =
    report === undefined ? undefined : await (await import("../report/read-report")).readReport(report, configOf(rest));
  const [write, likely] = [args.includes("--write"), args.includes("--likely")];
  const runner = new Runner(playwright, likely);
  const result = await fix(runner, { write, likely, from, say: (line) => console.error(line) }).finally(() =>
    runner.dispose(),
  );
  if (args.includes("--json")) process.stdout.write(`${JSON.stringify(result, null, 2)}\n`);
  else {
    if (!from || write) console.error();
    process.stdout.write((args.includes("--markdown") ? formatMarkdown : formatResult)(result, write));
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
