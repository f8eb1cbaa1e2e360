import { execSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { ensureChromium } from "./chromium.js";
import { shareCompiledCode } from "./node-options.js";

/** Under the tests' own tsconfig, the compiler would check every other test too, and Vitest would drop what it found. */
export const TYPE_TESTS_CONFIG = ".scratch/tsconfig.type-tests.json";
const typeTestsOnly = { extends: "../test/tsconfig.json", include: ["../test/**/*.test-d.ts"] };

/** Lets one package's tests run alone: they need a browser, and the builds of the package and its dependencies. */
export function setup() {
  ensureChromium();
  shareCompiledCode();
  rmSync(".scratch", { recursive: true, force: true });
  mkdirSync(".scratch");
  writeFileSync(TYPE_TESTS_CONFIG, JSON.stringify(typeTestsOnly));
  if (process.env.TURBO_HASH !== undefined) return; // Turbo has built them.
  const env = { ...process.env, TURBO_TELEMETRY_DISABLED: "1" };
  execSync("pnpm exec turbo run build --output-logs=errors-only", { stdio: "inherit", env });
}
