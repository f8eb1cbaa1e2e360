import { LONGEST_TIMER, show } from "@pomkit/runtime";
import { Command, InvalidArgumentError, Option } from "commander";
import { generatePage, type PageOptions } from "../page/generate-page";
import { faultInClassName } from "../page/output/class-name";
import { checkOutFile, writeOutFile } from "../page/output/out-file";
import { createProgress, summaryOf } from "./progress";
import { runCommand } from "./run-command";

interface Flags extends PageOptions {
  out?: string;
  force?: boolean;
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

async function writePage(target: string, { out, force = false, ...options }: Flags): Promise<void> {
  if (out !== undefined) checkOutFile(out, force);
  const progress = createProgress();
  const page = await generatePage(target, options, progress).finally(progress.clear);
  if (out === undefined) process.stdout.write(page.source);
  else writeOutFile(out, page.source, force);
  progress.say(summaryOf(page, out === undefined ? "standard output" : show(out)));
}

const EXAMPLES = `
Examples:
  pomkit-codegen page http://localhost:3000/login --out pages/login.ts
  pomkit-codegen page localhost:3000/orders --storage-state .auth/user.json --wait-for table
  pomkit-codegen page ./checkout.html --root "#payment" --name PaymentPage`;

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
  .addOption(new Option("--executable-path <file>", "a Chromium to use instead of Playwright's").env("CHROMIUM_PATH"))
  .option("--timeout <ms>", "how long each wait for the page may take", parseTimeout, 30_000)
  .option("--force", "replace the --out file if it exists")
  .action(writePage);

await runCommand(program);
