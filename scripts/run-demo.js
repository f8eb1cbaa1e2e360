// Runs one of the demo's scripts, and says how to open the report whether or not it passed.
import { spawn } from "./run.js";

const { status } = spawn("pnpm", ["--dir", "apps/demo-tests", "run", process.argv[2]], { stdio: "inherit" });
console.log("\nTo open the HTML report: npm run report");
process.exit(status ?? 1);
