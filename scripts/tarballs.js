// Packs every package, and prints how to install the named ones with their siblings.
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { spawn } from "./run.js";
import { packageNamed, root, tarballName, withSiblings } from "./workspace.js";

const { positionals, values } = parseArgs({ allowPositionals: true, options: { to: { type: "string" } } });
const chosen = (positionals.length > 0 ? positionals : ["pomkit"]).map(packageNamed);
const folder = resolve(root, values.to ?? "tarballs");

const args = ["-r", "--filter", "./packages/*", "pack", "--pack-destination", folder];
const { status, stdout, stderr } = spawn("pnpm", args, { cwd: root, encoding: "utf8" });
if (status !== 0) throw new Error(`pnpm could not pack the packages:\n${stdout}${stderr}`);

// Forward slashes and double quotes mean the same in every shell.
const pathOf = (each) => join(folder, tarballName(each)).replaceAll("\\", "/");
const line = (list) => list.map((each) => `"${pathOf(each)}"`).join(" ");
const all = withSiblings(chosen);
const overrides = all.map((each) => `  "${each.manifest.name}": "file:${pathOf(each)}"`);
console.log(`In your project, with npm:

npm install --save-dev @playwright/test ${line(all)}

With pnpm, put this in pnpm-workspace.yaml, since it looks for siblings in the registry:

overrides:
${overrides.join("\n")}

and then:

pnpm add --save-dev @playwright/test ${line(chosen)}`);
