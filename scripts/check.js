// Builds, type-checks, lints and tests everything, or the packages that are named. Turbo skips what has not changed.
import { ensureChromium } from "../tooling/test-support/src/chromium.js";
import { run } from "./run.js";
import { packageNamed } from "./workspace.js";

const folders = process.argv.slice(2).map((name) => `./packages/${packageNamed(name).folder}`);
const filters = folders.map((folder) => `--filter=${folder}`);
// Two tasks at once, so that no core is idle while a test waits or a package ends.
const turbo = (...args) => run(process.execPath, "scripts/turbo.js", "run", ...args, ...filters, "--concurrency=2");

if (folders.length > 0) run("prettier", "--check", ...folders);
turbo("build", "typecheck", "lint", ...(folders.length > 0 ? [] : ["lint:root"]), "--output-logs=errors-only");
ensureChromium();
turbo("test", "--output-logs=new-only");
