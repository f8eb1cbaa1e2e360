// Builds the named packages with their siblings, packs them into a folder, and prints how to install them.
import { installInstructions } from "./install-instructions.js";
import { pack } from "./pack.js";
import { install, turbo } from "./steps.js";
import { packageNamed, withBuildInputs, withSiblings } from "./workspace.js";

const [folder, ...names] = process.argv.slice(2);
const chosen = names.map((name) => packageNamed(name));
const needed = withBuildInputs(chosen);
install(needed);
// Without --only, Turbo would also build the packages that only their tests use.
turbo(["build", "--only", "--output-logs=errors-only"], needed);
pack(withSiblings(chosen), folder);
console.log(installInstructions(chosen, folder));
