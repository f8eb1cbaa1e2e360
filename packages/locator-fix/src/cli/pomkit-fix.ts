import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { codeOf } from "@pomkit/runtime";
import { StateFolder } from "../findings/folder";
import { loadFindings, type Findings } from "../findings/last-run";
import { readAcceptances } from "../questions/answers";
import type { FixResult } from "../result";
import { configOf, without } from "../run/arguments";
import { Playwright } from "../run/playwright";
import type { Runner } from "../run/runner";
import type { FixOptions } from "../start";
import { formatMarkdown, formatResult } from "./format";
import { openInBrowser } from "./open-browser";
import { HELP, readOptions, type Options } from "./options";
import { record } from "./record";

/** Lends a Playwright to some work. `signal` aborts at Ctrl-C. */
async function withPlaywright<Result>(
  playwright: Playwright,
  work: (runner: Runner, signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const interrupted = new AbortController();
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(signal, () => {
      playwright.interrupt();
      interrupted.abort();
    });
  }
  return work(playwright, interrupted.signal).finally(() => playwright.dispose());
}

async function runReview(options: FixOptions, format: Options["format"]): Promise<FixResult> {
  const { review } = await import("../review/review");
  const pictures = mkdtempSync(join(tmpdir(), "pomkit-fix-"));
  const show = (url: string): void => {
    (format === "text" ? process.stdout : process.stderr).write(`\nAnswer the questions at ${url}\n`);
    openInBrowser(url);
  };
  const playwright = new Playwright(options.playwright.args, pictures);
  return withPlaywright(playwright, (runner, signal) => review(runner, { ...options, pictures, show, signal })).finally(
    () => rmSync(pictures, { recursive: true, force: true }),
  );
}

/** An answer goes on from the last run, unless it asks for other tests or a report. */
function findingsFor({ accept, from, rest }: Options, state: StateFolder): Findings | undefined {
  const findings = accept.length > 0 && from === undefined ? loadFindings(state) : undefined;
  const isSameRun =
    without(rest, { "-c": true, "--config": true }).rest.length === 0 || isDeepStrictEqual(rest, findings?.args);
  return isSameRun ? findings : undefined;
}

async function runFix(options: Options): Promise<boolean> {
  const { write, likely, format } = options;
  const accept = readAcceptances(options.accept);
  const config = configOf(options.rest);
  const state = new StateFolder(config.folder);
  const findings = findingsFor(options, state);
  const args = findings?.args ?? options.rest;
  // Recording needs no parser, so these load only here.
  const [{ fix }, { baselineOf }, { readReport }, { tsconfigNamedIn }] = await Promise.all([
    import("../fix"),
    import("../questions/application-diff"),
    import("../report/read-report"),
    import("../source/named-tsconfig"),
  ]);
  const since = options.since === undefined ? undefined : baselineOf(options.since, config.folder);
  const from = options.from === undefined ? findings?.report : await readReport(options.from, config);
  const given = without(args, { "--tsconfig": true }).values.at(-1);
  const tsconfig = given === undefined ? config.configFile && tsconfigNamedIn(config.configFile) : resolve(given);
  const playwright = { args, configFile: config.configFile, tsconfig };
  const say = (line: string): void => console.error(line);
  const fixOptions = { write, likely, accept, since, from, playwright, state, say };
  const result =
    options.command === "review"
      ? await runReview(fixOptions, format)
      : await withPlaywright(new Playwright(args), (runner) => fix(runner, fixOptions));

  if (format === "json") process.stdout.write(`${JSON.stringify(result, null, 2)}\n`);
  else {
    if (!from || write) console.error();
    process.stdout.write(
      (format === "markdown" ? formatMarkdown : formatResult)(result, { ...options, rest: [...args] }),
    );
  }
  return result.passed;
}

async function main(args: string[]): Promise<boolean> {
  if (args.includes("--help") || args.includes("-h")) return process.stdout.write(HELP) || true;
  const options = readOptions(args);
  if (options.command !== "record") return runFix(options);
  const { passed, text } = await withPlaywright(new Playwright(options.rest), record);
  process.stdout.write(text);
  return passed;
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
