// Builds, type-checks, lints and tests everything, or the packages that are named.
import { ensureChromium } from "../internal/test-support/src/chromium.js";
import { run } from "./run.js";
import { packageNamed } from "./workspace.js";

const folders = process.argv.slice(2).map((name) => `./packages/${packageNamed(name).folder}`);
const filters = folders.map((folder) => `--filter=${folder}`);
const turbo = (...args) => run(process.execPath, "scripts/turbo.js", "run", ...args, ...filters);

turbo("build", "typecheck", "--output-logs=errors-only");
run(process.execPath, "scripts/lint.js", ...folders);
ensureChromium();
// Two packages at once, so that no core is idle while a test waits or a package ends.
turbo("test", "--concurrency=2");
