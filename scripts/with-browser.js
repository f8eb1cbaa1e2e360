// Runs a command with CHROMIUM_PATH set, after installing a browser if the machine has none.
import { ensureChromium } from "../tooling/test-support/src/chromium.js";
import { run } from "./run.js";

ensureChromium();
run(...process.argv.slice(2));
