import { run } from "./run.js";

process.env.TURBO_TELEMETRY_DISABLED = "1";
run("turbo", ...process.argv.slice(2));
