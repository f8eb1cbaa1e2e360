import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { FIX_VARIABLE, PROTOCOL_VERSION, type WorkerOrder } from "@pomkit/fix-protocol";
import { PomkitError } from "@pomkit/runtime";
import type { WorkerSettings } from "../worker/settings";
import { configOf, without } from "./arguments";
import {
  REDACTION_VARIABLE,
  REDACTOR,
  REPORTER_VARIABLE,
  type RedactionSettings,
  type ReporterOrder,
  type RunReport,
} from "./results";
import type { Runner, RunSettings, Selection } from "./runner";

/** These choose tests by something that a first run or an edit changes, or end a run early. `true` marks those that take a value. */
const FIRST_RUN_ONLY: Record<string, boolean> = {
  "--shard": true,
  "--test-list": true,
  "--only-changed": true,
  "--last-failed": false,
  "--max-failures": true,
  "-x": false,
};

/** A configured `maxFailures` would leave it unknown how the other tests do, and `updateSnapshots` would rewrite what they expect. */
const ALWAYS = ["--max-failures=0", "--update-snapshots=none"];

/** A file of our build, from the folder of the command. */
const built = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

/** The project's own Playwright, since two copies cannot share a run. */
function findPlaywright(): string {
  for (const from of [resolve("package.json"), import.meta.url]) {
    try {
      return createRequire(from).resolve("@playwright/test/cli");
    } catch {
      continue;
    }
  }
  throw new PomkitError(
    "POMKIT_NO_PLAYWRIGHT",
    "Cannot find @playwright/test. Run pomkit-fix in a project that has it.",
  );
}

/** Runs the user's tests in a process of their own. All that they print goes to standard error. */
export class Playwright implements Runner {
  readonly #args: readonly string[];
  readonly #reporters: string[];
  readonly #redaction: RedactionSettings;
  readonly #pictures: string | undefined;
  #folder: string | undefined;
  #child: ChildProcess | undefined;
  #isInterrupted = false;

  /** @param pictures The folder in which workers save pictures for the review page. */
  constructor(args: readonly string[], pictures?: string) {
    this.#pictures = pictures;
    // The configured reporters are left out: the HTML one would wait for a visitor after every run.
    const { rest, values } = without(args, { "--reporter": true });
    const named = values.flatMap((value) => value.split(","));
    this.#args = rest;
    this.#reporters = [built("redaction.js"), built("reporter.js"), ...named.filter((name) => !REDACTOR.test(name))];
    this.#redaction = { configFile: configOf(args).configFile, named: named.find((name) => REDACTOR.test(name)) };
  }

  /** Ends the run in hand, and refuses later ones. */
  interrupt(): void {
    this.#isInterrupted = true;
    this.#child?.kill("SIGINT");
  }

  /** Without a selection, the user's arguments choose the tests. */
  async run(settings: RunSettings, { only, except }: Selection = {}): Promise<RunReport> {
    const folder = (this.#folder ??= mkdtempSync(join(tmpdir(), "pomkit-fix-")));
    const save = (name: string, text: string): string => (writeFileSync(join(folder, name), text), join(folder, name));
    const [resultsFile, serialFile] = [join(folder, "results.json"), save("serial.txt", "")];
    rmSync(resultsFile, { force: true });
    const sharedFile = settings.mode === "fix" && settings.isOnePass ? join(folder, "diagnoses.jsonl") : undefined;
    const forWorkers: WorkerSettings =
      settings.mode === "fix" ? { ...settings, serialFile, sharedFile, pictures: this.#pictures } : settings;
    const [titles, others] = [only, except].map((tests) => tests?.map(({ title }) => title));
    const forReporter: ReporterOrder = { resultsFile, serialFile, only: titles, except: others };
    const order: WorkerOrder = {
      version: PROTOCOL_VERSION,
      module: built("../worker.cjs"),
      settings: save("settings.json", JSON.stringify(forWorkers)),
    };
    // Playwright splits the list of reporters at each comma, so a path that has one needs a stand-in.
    // A trial's results are for nobody else, and leave those of the real run in place.
    const isTrial = settings.mode === "fix" && settings.dropped !== undefined;
    const reporters = this.#reporters
      .slice(0, isTrial ? 2 : undefined)
      .map((path, index) =>
        path.includes(",")
          ? save(`reporter-${index}.mjs`, `export { default } from ${JSON.stringify(pathToFileURL(path))};`)
          : path,
      );
    const list = only && save("tests.txt", [...new Set(only.flatMap(({ selectors }) => selectors))].join("\n"));
    const chosen = list ? this.#argsForList(list) : [...(except ? ["--pass-with-no-tests"] : []), ...this.#args];
    const output = isTrial ? [`--output=${join(folder, "trial")}`] : [];
    const code = await this.#spawn([`--reporter=${reporters.join(",")}`, ...ALWAYS, ...chosen, ...output], {
      [FIX_VARIABLE]: JSON.stringify(order),
      [REPORTER_VARIABLE]: save("reporter.json", JSON.stringify(forReporter)),
      [REDACTION_VARIABLE]: JSON.stringify(this.#redaction),
    });
    if (!existsSync(resultsFile))
      throw new PomkitError(
        "POMKIT_RUN_FAILED",
        `Playwright stopped before it ran the tests (exit code ${String(code)}).`,
      );
    const report = JSON.parse(readFileSync(resultsFile, "utf8")) as RunReport;
    if (!report.hasOtherVersion) return report;
    throw new PomkitError(
      "POMKIT_RUN_FAILED",
      "The tests import the doctor of another release of pomkit than this pomkit-fix. Update both.",
    );
  }

  dispose(): void {
    if (this.#folder) rmSync(this.#folder, { recursive: true, force: true });
  }

  #argsForList(list: string): string[] {
    // An edit can move a test to another line.
    const args = without(this.#args, FIRST_RUN_ONLY).rest.map((arg) =>
      arg.replace(/(?<=\.[cm]?[jt]sx?)(:\d+){1,2}$/, ""),
    );
    // The list alone chooses, whatever shard or default projects the configuration has.
    const projects = args.some((arg) => /^--project($|=)/.test(arg)) ? [] : ["--project=*"];
    return [`--test-list=${list}`, "--shard=1/1", ...projects, ...args];
  }

  async #spawn(args: string[], env: NodeJS.ProcessEnv): Promise<unknown> {
    this.#stopIfInterrupted();
    // Workers inherit Node's options, and the web server does not. It would inherit NODE_OPTIONS.
    this.#child = spawn(process.execPath, ["--require", built("../preload.cjs"), findPlaywright(), "test", ...args], {
      env: { ...process.env, PLAYWRIGHT_HTML_OPEN: "never", ...env },
      stdio: ["ignore", 2, 2],
    });
    const [code] = (await once(this.#child, "exit")) as unknown[];
    this.#stopIfInterrupted();
    return code;
  }

  #stopIfInterrupted(): void {
    if (this.#isInterrupted) throw new PomkitError("POMKIT_INTERRUPTED", "Interrupted.");
  }
}
