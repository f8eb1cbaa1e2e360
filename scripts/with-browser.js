// Runs a command with CHROMIUM_PATH set, after installing a browser if the machine has none.
import { spawnSync } from "node:child_process";
import { ensureChromium } from "../internal/test-support/src/chromium.js";

ensureChromium();
const [command, ...args] = process.argv.slice(2);
const { status, error } = spawnSync(command, args, { stdio: "inherit", shell: process.platform === "win32" });
if (error) throw error;
process.exit(status ?? 1);
