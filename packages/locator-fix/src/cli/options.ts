import { PomkitError } from "@pomkit/runtime";
import { without } from "../run/arguments";

export const HELP = `Usage: pomkit-fix [options] [Playwright's arguments]
       pomkit-fix review [--from <path>] [Playwright's arguments]
       pomkit-fix record [Playwright's arguments]

Runs the tests, and fixes the locators that broke. An edit is automatic when only
the markup changed. Any change that a user could notice is a question.

Options:
  --write               make the edits, and keep those that the tests confirm
  --accept <id>         answer a question with its first choice; can be repeated
  --accept <id>=2       with its second choice
  --accept <id>=<code>  with a locator of your own, such as getByLabel("Name")
  --since <git ref>     accept each question whose old words became its new words
                        in the application's own diff from that ref
  --likely              accept every first choice that only changes a locator;
                        this can hide a bug
  --from <path>         read a finished run: a JSON report, a blob, or a folder of blobs
  --json                print the result as data
  --markdown            print the result for a pull request or a job's summary
  -h, --help            show this text

Only --write and "review" change a file.
They need no change to your tests or your configuration.
An answer runs only the tests that use its locator.

"review" serves a page on which you answer the questions. It writes and checks
each answer, and the automatic edits too.

"record" runs the tests while they pass, and saves what each locator finds in
locator-memory/. Without that folder, no edit is automatic.

Any other argument goes to "playwright test". Progress goes to standard error.
The exit code is 0 if the tests pass in the end, 1 if they do not, and 2 if they
could not be run or an answer fits no question.

Examples:
  pomkit-fix review
  pomkit-fix record
  pomkit-fix --project=chromium tests/checkout
  pomkit-fix --write
  pomkit-fix --write --accept kq4xm7
  pomkit-fix --write --since origin/main
  pomkit-fix --from blob-report --markdown
`;

export interface Options {
  command: "fix" | "review" | "record";
  write: boolean;
  likely: boolean;
  format: "text" | "json" | "markdown";
  from?: string;
  since?: string;
  accept: string[];
  /** For Playwright. */
  rest: string[];
}

const FLAGS = { "--write": false, "--likely": false, "--json": false, "--markdown": false };
const VALUED = { "--from": "one path", "--since": "one git ref", "--accept": "the id of a question" };
/** These wait for a person, run nothing, or rewrite what assertions expect. Short flags can be run together, as in `-xuall`. */
const UNFIT = /^(--ui(-host|-port)?|--debug|--list|--update-snapshots)(=|$)|^-x*u/;

const refuse = (message: string): Error => new PomkitError("POMKIT_INVALID_ARGUMENT", `${message} See --help.`);
const nameOf = (arg: string): string => arg.replace(/=.*/s, "");

function valuesOf(args: readonly string[], name: keyof typeof VALUED): string[] {
  const { values } = without(args, { [name]: true });
  const given = args.filter((arg) => nameOf(arg) === name).length;
  if (values.length < given || values.includes("") || (given > 1 && name !== "--accept"))
    throw refuse(`${name} takes ${VALUED[name]}.`);
  return values;
}

export function readOptions(given: readonly string[]): Options {
  const command = given[0] === "record" || given[0] === "review" ? given[0] : "fix";
  const args = given.slice(command === "fix" ? 0 : 1);
  const own = { ...FLAGS, "--from": true, "--since": true, "--accept": true };
  const foreign = { fix: [], review: ["--likely", "--since", "--accept"], record: Object.keys(own) }[
    command
  ] as string[];
  const unfit = args.find((arg) => UNFIT.test(arg) || foreign.includes(nameOf(arg)));
  if (unfit !== undefined)
    throw refuse(`${unfit} does not go with pomkit-fix${command === "fix" ? "" : ` ${command}`}.`);
  const valued = args.find((arg) => arg !== nameOf(arg) && Object.hasOwn(FLAGS, nameOf(arg)));
  if (valued !== undefined) throw refuse(`${nameOf(valued)} takes no value.`);
  if (args.includes("--json") && args.includes("--markdown")) throw refuse("--json does not go with --markdown.");
  return {
    command,
    write: command === "review" || args.includes("--write"),
    likely: args.includes("--likely"),
    format: args.includes("--json") ? "json" : args.includes("--markdown") ? "markdown" : "text",
    from: valuesOf(args, "--from")[0],
    since: valuesOf(args, "--since")[0],
    accept: valuesOf(args, "--accept"),
    rest: without(args, own).rest,
  };
}
