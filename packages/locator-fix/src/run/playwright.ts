import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { PomkitError } from "@pomkit/runtime";
import { configOf, without } from "./arguments";
import {
  REDACTION_VARIABLE,
  REDACTOR,
  RESULTS_VARIABLE,
  type RedactionSettings,
  type RunReport,
  type TestReport,
} from "./results";

/** These choose tests by something that a first run or an edit changes, or end a run early. `true` marks those that take a value. */
const FIRST_RUN_ONLY: Record<string, boolean> = {
  "--shard": true,
  "--test-list": true,
  "--only-changed": true,
  "--last-failed": false,
  "--max-failures": true,
  "-x": false,
};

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
export class Playwright {
  readonly #args: readonly string[];
  readonly #reporters: string[];
  readonly #redaction: RedactionSettings;
  #child: ChildProcess | undefined;
  #isInterrupted = false;

  /** @param reporters Our own, which come first. */
  constructor(args: readonly string[], reporters: readonly string[]) {
    // The configured reporters are left out: the HTML one would wait for a visitor after every run.
    const { rest, values } = without(args, { "--reporter": true });
    const named = values.flatMap((value) => value.split(","));
    this.#args = rest;
    this.#reporters = [...reporters, ...named.filter((name) => !REDACTOR.test(name))];
    this.#redaction = { configFile: configOf(args).configFile, named: named.find((name) => REDACTOR.test(name)) };
  }

  /** Ends the run in hand, and refuses later ones. */
  interrupt(): void {
    this.#isInterrupted = true;
    this.#child?.kill("SIGINT");
  }

  /** @param only Tests of an earlier run. Without it, the user's arguments choose. */
  async run(env: NodeJS.ProcessEnv, only?: readonly TestReport[]): Promise<RunReport> {
    const folder = mkdtempSync(join(tmpdir(), "pomkit-fix-"));
    try {
      const results = join(folder, "results.json");
      const code = await this.#spawn(this.#argsFor(folder, only), {
        ...env,
        [RESULTS_VARIABLE]: results,
        [REDACTION_VARIABLE]: JSON.stringify(this.#redaction),
      });
      if (existsSync(results)) return JSON.parse(readFileSync(results, "utf8")) as RunReport;
      throw new PomkitError(
        "POMKIT_RUN_FAILED",
        `Playwright stopped before it ran the tests (exit code ${String(code)}).`,
      );
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }

  #argsFor(folder: string, only: readonly TestReport[] | undefined): string[] {
    // A configured `maxFailures` would leave it unknown how the other tests do.
    const start = [`--reporter=${this.#reporters.join(",")}`, "--max-failures=0"];
    if (!only) return [...start, ...this.#args];
    const list = join(folder, "tests.txt");
    writeFileSync(list, [...new Set(only.flatMap(({ selectors }) => selectors))].join("\n"));
    // An edit can move a test to another line.
    const args = without(this.#args, FIRST_RUN_ONLY).rest.map((arg) =>
      arg.replace(/(?<=\.[cm]?[jt]sx?)(:\d+){1,2}$/, ""),
    );
    return [...start, `--test-list=${list}`, ...args];
  }

  async #spawn(args: string[], env: NodeJS.ProcessEnv): Promise<unknown> {
    this.#stopIfInterrupted();
    this.#child = spawn(process.execPath, [findPlaywright(), "test", ...args], {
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
