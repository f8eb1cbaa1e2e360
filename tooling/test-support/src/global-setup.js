import { execSync } from "node:child_process";
import { rmSync } from "node:fs";
import { ensureChromium } from "./chromium.js";

/** Lets one package's tests run alone: they need a browser, and the builds of the package and its dependencies. */
export function setup() {
  ensureChromium();
  rmSync(".scratch", { recursive: true, force: true });
  if (process.env.TURBO_HASH !== undefined) return; // Turbo has built them.
  const env = { ...process.env, TURBO_TELEMETRY_DISABLED: "1" };
  execSync("pnpm exec turbo run build --output-logs=errors-only", { stdio: "inherit", env });
}
