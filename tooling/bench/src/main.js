// Runs every benchmark, or those named as arguments, each in a process of its own. Fails if a target is missed.
import { spawnSync } from "node:child_process";
import { cpus, totalmem } from "node:os";

const scripts = {
  ...Object.fromEntries(
    [
      "registry",
      "suite",
      "types",
      "runner",
      "secrets",
      "scaling",
      "components",
      "grids",
      "doctor",
      "memory",
      "recording",
      "mending",
      "from-report",
      "review",
      "breakage",
    ].map((name) => [name, `node --expose-gc src/${name}.js`]),
  ),
  redesigns: "pnpm --silent --dir ../redesigns run bench",
  "whole-suites": "pnpm --silent --dir ../whole-suites run bench",
  codegen: "pnpm --silent --dir ../codegen-bench run bench",
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(scripts);
const unknown = chosen.find((name) => !Object.hasOwn(scripts, name));
if (unknown) throw new Error(`There is no benchmark "${unknown}". There are: ${Object.keys(scripts).join(", ")}.`);

console.log(`${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`);
for (const name of chosen) {
  // The other benchmarks print their own headings.
  if (name === "codegen") console.log("\n## Codegen\n");
  if (spawnSync(scripts[name], { stdio: "inherit", shell: true }).status !== 0) process.exitCode = 1;
}
