import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { PlaywrightTestConfig, ReporterDescription } from "@playwright/test";
import type { Location, TestStatus } from "@playwright/test/reporter";
import { launchOptions } from "./chromium.js";
import { firefoxOptions } from "./firefox.js";
import { runNode, writeScratch, type ProcessResult } from "./scratch";

interface ReportedError {
  message: string;
  stack?: string;
  location?: Location;
}

export interface ReportedStep {
  title: string;
  subtitle?: string;
  params?: Record<string, unknown>;
  category: string;
  location?: Location;
  error?: ReportedError;
  steps: ReportedStep[];
}

export interface ReportedTest {
  title: string;
  status: TestStatus;
  retry: number;
  duration: number;
  errors: ReportedError[];
  steps: ReportedStep[];
  annotations: { type: string; description?: string }[];
  /** `text` is base64 for binary attachments. */
  attachments: { name: string; contentType: string; path?: string; text: string }[];
}

export interface PlaywrightRun extends ProcessResult {
  folder: string;
  tests: ReportedTest[];
  /** One attempt of the test with this title. */
  test: (title: string, retry?: number) => ReportedTest;
  /** The first line of a file that holds this text. */
  lineOf: (file: string, text: string) => number;
}

interface RunOptions {
  /** JSON only. `use` and `reporter` add to the defaults. */
  config?: Omit<PlaywrightTestConfig, "use" | "reporter"> & { use?: object; reporter?: ReporterDescription[] };
  args?: string[];
  env?: NodeJS.ProcessEnv;
}

/** Runs Playwright Test in its own process on the given files, and returns what its reporters were told. */
export async function runPlaywright(files: Record<string, string>, options: RunOptions = {}): Promise<PlaywrightRun> {
  const recorder = fileURLToPath(new URL("recording-reporter.js", import.meta.url));
  const config = {
    workers: 1,
    outputDir: "test-results",
    build: { external: ["**/packages/*/dist/**"] },
    ...options.config,
    use: {
      launchOptions: firefoxOptions ?? launchOptions(),
      browserName: firefoxOptions && "firefox",
      ...options.config?.use,
    },
    reporter: [["list"], [recorder, { outputFile: "recorded.json" }], ...(options.config?.reporter ?? [])],
  };
  const folder = writeScratch({ "playwright.config.js": `export default ${JSON.stringify(config)};`, ...files });
  const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
  const result = await runNode([cli, "test", ...(options.args ?? [])], { cwd: folder, env: options.env });
  const recorded = join(folder, "recorded.json");
  const tests = existsSync(recorded) ? (JSON.parse(readFileSync(recorded, "utf8")) as ReportedTest[]) : [];
  return {
    ...result,
    folder,
    tests,
    test: (title, retry = 0) => {
      const found = tests.find((test) => test.title === title && test.retry === retry);
      if (!found) throw new Error(`No test "${title}" ran.\n${result.stdout}\n${result.stderr}`);
      return found;
    },
    lineOf: (file, text) => {
      const index = (files[file] ?? "").split("\n").findIndex((line) => line.includes(text));
      if (index < 0) throw new Error(`${file} has no line with ${text}`);
      return index + 1;
    },
  };
}

/** Every step under a test or a step, in order of starting. */
export function allSteps(parent: { steps: ReportedStep[] }): ReportedStep[] {
  return parent.steps.flatMap((step) => [step, ...allSteps(step)]);
}
