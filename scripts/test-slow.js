// Runs the named tasks of the slow tests, `test:uis` and `test:install`, side by side.
import { build, chromium, install, turbo } from "./steps.js";

install();
build();
// One stress test is about a fault that the headless shell does not have.
(await chromium()).ensureFullChromium();
// The installs need the user's own settings for the registry, which Turbo would drop. With those, it would also
// build everything again, but for --only.
turbo([...process.argv.slice(2), "--only", "--continue", "--env-mode=loose", "--output-logs=new-only"]);
