// Runs the helpers' browser tests in the Firefox at FIREFOX_PATH, or those of the packages that are named. Playwright
// drives a stock Firefox only in some of its versions, so they run in a copy of the checkout that has such a version.
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { copyRepository, outsideFolder } from "../tooling/release-checks/src/repository.js";
import { spawn } from "./run.js";
import { packages, root } from "./workspace.js";

/** The arguments that choose each package's tests. The files that are left out start Chromium by name. */
const TESTS = {
  "locator-registry": [],
  "session-storage": [
    "--exclude=**/recipes.test.ts",
    // There `goBack` may wait for a load that does not come. The second is a limit that the package's README names.
    "--testNamePattern=^(?!after a logout, a reload or a trip|.*Node is blocked: app, provider, app$)",
  ],
  "page-object": [],
  // There Playwright's own `dragTo` drops nothing.
  components: ["--exclude=**/scripts.test.ts", "--testNamePattern=^(?!dragTo )"],
  "report-logger": ["attachment", "timeline", "values"],
};
const FOR_ALL = [
  "--exclude=test/{stress,uis}/**",
  "--exclude=**/declarations.test.ts",
  "--typecheck.enabled=false",
  "--hookTimeout=900000",
];

function refuse(message) {
  console.error(message);
  process.exit(1);
}

const { FIREFOX_PATH: firefox, FIREFOX_PLAYWRIGHT: version = "1.63.0" } = process.env;
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TESTS);
const unknown = chosen.find((name) => !Object.hasOwn(TESTS, name));
if (unknown) refuse(`"${unknown}" has no tests for Firefox. These have: ${Object.keys(TESTS).join(", ")}.`);
if (!firefox || !existsSync(firefox)) refuse("Set FIREFOX_PATH to a Firefox executable.");

const copy = outsideFolder();
try {
  copyRepository(copy);
  for (const { folder } of packages)
    cpSync(join(root, "packages", folder, "dist"), join(copy, "packages", folder, "dist"), { recursive: true });
  const workspace = join(copy, "pnpm-workspace.yaml");
  writeFileSync(workspace, readFileSync(workspace, "utf8").replace(/(?<="@playwright\/test": ).*/, version));
  // With TURBO_HASH the tests take the builds as they are.
  const env = { ...process.env, POMKIT_TEST_FIREFOX: resolve(firefox), TURBO_HASH: "copied" };
  const pnpm = (cwd, ...args) => spawn("pnpm", args, { cwd, env, stdio: "inherit" }).status === 0;
  if (!pnpm(copy, "install", "--no-frozen-lockfile", "--prefer-offline", "--silent"))
    throw new Error(`Could not install Playwright ${version}.`);
  const failed = chosen.filter(
    (name) => !pnpm(join(copy, "packages", name), "exec", "vitest", "run", ...TESTS[name], ...FOR_ALL),
  );
  console.log(`Firefox, under Playwright ${version}: ${failed.length > 0 ? `${failed.join(", ")} failed` : "passed"}.`);
  process.exitCode = failed.length > 0 ? 1 : 0;
} finally {
  rmSync(copy, { recursive: true, force: true });
}
