// Installs and builds what one demo needs, and runs one of its scripts.
import { spawn } from "./run.js";
import { build, install } from "./steps.js";
import { packageNamed, projects, withRunInputs } from "./workspace.js";

const [name, script] = process.argv.slice(2);
const demo = packageNamed(name, projects);
console.log("Installing and building what the demo needs.");
install(withRunInputs([demo]));
build([demo]);
const { status } = spawn("pnpm", ["--silent", "--dir", demo.path, "run", script], { stdio: "inherit" });
if (demo.folder === "demo-tests") console.log("\nTo open the HTML report: npm run report");
process.exit(status ?? 1);
