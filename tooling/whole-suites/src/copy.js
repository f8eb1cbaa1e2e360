import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ensureChromium } from "@pomkit/test-support/chromium";

const home = join(import.meta.dirname, "..");
const { resolve } = createRequire(import.meta.url);
const playwright = resolve("@playwright/test/cli");
const pomkitFix = join(resolve("@pomkit/locator-fix/package.json"), "../bin/pomkit-fix.js");

const specsOf = ({ specs = [], suites = [] }) => [...specs, ...suites.flatMap(specsOf)];

/**
 * A suite as a user would have it: a git repository of its own, with the suite and the shared page objects as two
 * workspace packages. It is outside the checkout, so that `pomkit-fix` can see neither the labels nor the originals.
 */
export class Copy {
  #suite;
  #root = realpathSync(mkdtempSync(join(tmpdir(), "whole-suite-")));

  /** Starts from the suite's source, or from another copy as it is now. */
  constructor(suite, original) {
    this.#suite = suite;
    this.folder = join(this.#root, suite.name);
    if (original) {
      cpSync(original.#root, this.#root, { recursive: true, verbatimSymlinks: true });
      return;
    }
    const workspaces = [suite.name, "page-objects"];
    const writeManifest = (folder, fields) =>
      writeFileSync(join(this.#root, folder, "package.json"), JSON.stringify({ type: "module", ...fields }));
    for (const name of workspaces) {
      cpSync(join(home, "suites", name), join(this.#root, name), { recursive: true });
      writeManifest(name, { name });
    }
    writeManifest(".", { private: true, workspaces });
    cpSync(join(home, "suites/playwright.config.ts"), join(this.folder, "playwright.config.ts"));
    symlinkSync(join(home, "node_modules"), join(this.#root, "node_modules"), "junction");
    writeFileSync(join(this.#root, ".gitignore"), "node_modules\ntest-results\n");
    execFileSync("git", ["init", "--quiet"], { cwd: this.#root });
    execFileSync("git", ["add", "."], { cwd: this.#root });
  }

  /** Makes each `[file, from, to]` edit, at every place in that file. */
  edit(edits) {
    for (const [file, from, to] of edits) {
      const source = readFileSync(join(this.folder, file), "utf8");
      if (!source.includes(from)) throw new Error(`${this.#suite.name}/${file} does not hold ${from}`);
      writeFileSync(join(this.folder, file), source.split(from).join(to));
    }
  }

  /** Makes it a suite that has never heard of pomkit. */
  withoutPomkit() {
    const specs = readdirSync(this.folder).filter((name) => name.endsWith(".spec.ts"));
    this.edit(specs.map((name) => [name, 'from "pomkit"', 'from "@playwright/test"']));
    return this;
  }

  async #run(origin, args) {
    const { timeout, workers } = this.#suite;
    ensureChromium();
    const env = { ...process.env, APP_URL: origin, APP_TIMEOUT: timeout, APP_WORKERS: workers };
    const child = spawn(process.execPath, args, { cwd: this.folder, env, stdio: ["ignore", "pipe", "pipe"] });
    const result = { stdout: "", stderr: "" };
    for (const name of Object.keys(result))
      child[name].setEncoding("utf8").on("data", (text) => (result[name] += text));
    const [status] = await once(child, "close");
    return { ...result, status };
  }

  pomkitFix(origin, ...args) {
    return this.#run(origin, [pomkitFix, ...args]);
  }

  /** An ordinary run. Gives each test's `title`, its `project`, whether it is `green`, and its first `error`. */
  async test(origin, ...args) {
    const { stdout, stderr } = await this.#run(origin, [playwright, "test", "--reporter=json", ...args]);
    const report = stdout.startsWith("{") ? JSON.parse(stdout) : { errors: [{ message: stdout + stderr }] };
    if (report.errors.length > 0) throw new Error(`${this.#suite.name} did not run: ${report.errors[0].message}`);
    return specsOf(report).flatMap(({ title, tests }) =>
      tests.map(({ projectName, results: [{ status, error }] }) => ({
        title,
        project: projectName,
        green: status === "passed",
        error: error?.message,
      })),
    );
  }

  close() {
    rmSync(this.#root, { recursive: true, force: true });
  }
}

/** Does the work with a copy or a server, and then closes that. */
export async function using(opening, work) {
  const resource = await opening;
  try {
    return await work(resource);
  } finally {
    await resource.close();
  }
}
