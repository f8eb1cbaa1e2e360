// Builds and packs the named packages with their siblings, or every package, and prints how to install them.
import { mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { installInstructions } from "./install-instructions.js";
import { pack } from "./pack.js";
import { install, turbo } from "./steps.js";
import { packageNamed, packages, root, withBuildInputs, withSiblings } from "./workspace.js";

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
const needed = withBuildInputs(chosen);
install(needed);
// Without --only, Turbo would also build the packages that only their tests use.
turbo(["build", "--only", "--output-logs=errors-only"], needed);
pack(withSiblings(chosen), folder);
console.log(installInstructions(chosen, folder));
