// Lints everything, or the folders that are named.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { run } from "./run.js";

const PARENTS = ["packages", "internal", "apps"];
/** ESLint keeps the types of every project that it has seen, and all of ours do not fit in one process. */
const FOLDERS_AT_ONCE = 4;

const named = process.argv.slice(2);
const folders =
  named.length > 0 ? [...named] : PARENTS.flatMap((parent) => readdirSync(parent).map((name) => `${parent}/${name}`));
const batches = [];
while (folders.length > 0) batches.push(folders.splice(0, FOLDERS_AT_ONCE));
if (named.length === 0) batches.push([".", ...PARENTS.map((parent) => `--ignore-pattern=${parent}/`)]);

const eslint = join(createRequire(import.meta.url).resolve("eslint/package.json"), "../bin/eslint.js");
async function work() {
  for (let batch = batches.shift(); batch; batch = batches.shift()) {
    const [status] = await once(spawn(process.execPath, [eslint, ...batch], { stdio: "inherit" }), "exit");
    if (status !== 0) process.exitCode = 1;
  }
}

run("prettier", "--check", ...(named.length > 0 ? named : ["."]));
await Promise.all([work(), work()]);
