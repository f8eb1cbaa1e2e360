// Reads the arguments of `npm run tarballs`, and passes them to a script that has pnpm. `--to` is relative to where the
// user is, which npx and pnpm would each forget.
import { mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { run } from "./run.js";
import { packageNamed, packages, readJson, root } from "./workspace.js";

function readArguments() {
  try {
    const options = { to: { type: "string" } };
    const { positionals, values } = parseArgs({ allowPositionals: true, options });
    if (values.to === "") throw new Error("--to needs a folder.");
    const chosen = positionals.length > 0 ? positionals.map((name) => packageNamed(name)) : packages;
    const folder = values.to === undefined ? join(root, "tarballs") : resolve(process.env.INIT_CWD ?? ".", values.to);
    mkdirSync(folder, { recursive: true });
    return { chosen: [...new Set(chosen)], folder };
  } catch (error) {
    console.error(`${error.message}\nUsage: npm run tarballs -- [package…] [--to <folder>]`);
    process.exit(1);
  }
}

const { chosen, folder } = readArguments();
const { packageManager } = readJson(root, "package.json");
run("npx", "-y", packageManager, "--silent", "run", "run:tarballs", folder, ...chosen.map((each) => each.folder));
