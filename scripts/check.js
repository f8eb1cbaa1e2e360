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
turbo("test", "--concurrency=1");
