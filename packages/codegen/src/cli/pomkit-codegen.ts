import { LONGEST_TIMER, PomkitError, show } from "@pomkit/runtime";
import { writeSource } from "@pomkit/source-edit";
import { Command, InvalidArgumentError, Option } from "commander";
import { generatePage, type PageOptions } from "../page/generate-page";
import { classNameOf, faultInClassName } from "../page/output/class-name";
import { checkOutFile, writeOutFile } from "../page/output/out-file";
import { entriesOf } from "../page/output/paths";
import { sourceOf } from "../page/output/source";
import { updateOf } from "../page/update/update";
import { readWrittenFile } from "../page/update/written-file";
import { createProgress, summaryOf, summaryOfUpdate } from "./progress";
import { runCommand } from "./run-command";

interface Flags extends PageOptions {
  out?: string;
  force?: boolean;
  name?: string;
  update?: boolean;
}

function parseName(name: string): string {
  const fault = faultInClassName(name);
  if (fault) throw new InvalidArgumentError(fault);
  return name;
}

function parseTimeout(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= LONGEST_TIMER) return Number(text);
  throw new InvalidArgumentError("Give a number of milliseconds above 0, such as 60000.");
}

/** An unset shell variable, or a forgotten value that would swallow the next flag. */
function parseText(text: string): string {
  if (text.trim() === "" || text.startsWith("--")) throw new InvalidArgumentError("Its value is missing.");
  return text;
}

function addBrowserArg(argument: string, earlier: string[] = []): string[] {
  if (argument.startsWith("-")) return [...earlier, argument];
  throw new InvalidArgumentError("Give one of Chromium's switches, such as --lang=de.");
}

async function writePage(target: string, { out, force = false, name, ...options }: Flags): Promise<void> {
  if (out !== undefined) checkOutFile(out, force);
  const progress = createProgress();
  const page = await generatePage(target, options, progress).finally(progress.clear);
  const [className, entries] = [name ?? classNameOf(page.url), entriesOf(page.branches)];
  const source = sourceOf({ className, url: page.url, entries, waitFor: options.waitFor });
  if (out === undefined) process.stdout.write(source);
  else writeOutFile(out, source, force);
  progress.say(summaryOf(`Wrote ${className} to ${out === undefined ? "standard output" : show(out)}`, entries, page));
}

async function updatePage(target: string, { out, ...options }: Flags): Promise<void> {
  if (out === undefined) throw new PomkitError("POMKIT_INVALID_ARGUMENT", "--update needs --out, the file to update.");
  const written = readWrittenFile(out);
  const progress = createProgress();
  const page = await generatePage(target, options, progress, written.branches).finally(progress.clear);
  const update = updateOf(written);
  writeSource(written.file, update.text);
  progress.say(summaryOfUpdate(show(out), update, page));
}

const EXAMPLES = `
Examples:
  pomkit-codegen page http://localhost:3000/login --out pages/login.ts
  pomkit-codegen page localhost:3000/orders --storage-state .auth/user.json --wait-for table
  pomkit-codegen page ./checkout.html --root "#payment" --name PaymentPage
  pomkit-codegen page localhost:3000/orders --setup sign-in.ts --explore --out pages/orders.ts --update`;

const program = new Command("pomkit-codegen")
  .description("Generate Playwright page objects from live pages.")
  .showHelpAfterError("Run pomkit-codegen page --help for the options.")
  .addHelpText("afterAll", EXAMPLES);

program
  .command("page")
  .summary("write a page object for a URL or an HTML file")
  .description("Write a page object for a URL or an HTML file. Every path is checked against the page first.")
  .argument("<url-or-file>", "the page to read")
  .option("--out <file>", "where to write it (default: standard output)", parseText)
  .option("--name <class>", "the name of the class (default: from the URL)", parseName)
  .option("--root <selector>", "read only this element and what is inside it", parseText)
  .option("--wait-for <selector>", "wait until this is visible before reading the page", parseText)
  .option("--storage-state <file>", "cookies and local storage saved by Playwright", parseText)
  .option("--session-storage <file>", "session storage saved by @pomkit/session-storage", parseText)
  .option("--setup <file>", "a module whose default export gets the page before it is read", parseText)
  .option("--explore", "also click open each menu, dialog, tab and disclosure")
  .option("--browser-arg <arg>", "an argument for Chromium, which may be repeated", addBrowserArg)
  .addOption(new Option("--executable-path <file>", "a Chromium to use instead of Playwright's").env("CHROMIUM_PATH"))
  .option("--timeout <ms>", "how long each wait for the page may take", parseTimeout, 30_000)
  .option("--force", "replace the --out file if it exists")
  .addOption(
    new Option("--update", "add new paths to the --out file, and list those that no longer match").conflicts("force"),
  )
  .action((target: string, flags: Flags) => (flags.update ? updatePage : writePage)(target, flags));

await runCommand(program);
// A --setup module may have left a timer or a connection open.
setTimeout(() => process.stdout.write("", () => process.exit()), 1000).unref();
