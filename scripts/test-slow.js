// Runs the named tasks of the slow tests, `test:uis` and `test:install`, side by side.
import { shareCompiledCode } from "../tooling/test-support/src/node-options.js";
import { runTogether } from "./run.js";
import { build, chromium, install, turboCommand } from "./steps.js";

install();
shareCompiledCode();
build();
// One stress test is about a fault that the headless shell does not have.
(await chromium()).ensureFullChromium();
// The installs need the user's own settings for the registry, which Turbo would drop. With those, it would also
// build everything again, but for --only.
const flags = ["--only", "--continue", "--env-mode=loose", "--output-logs=new-only"];
// A Turbo for each task, so that the installs, which are one long job, start at once.
await runTogether(process.argv.slice(2).map((task) => turboCommand([task, ...flags])));
