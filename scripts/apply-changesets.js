// Turns the changesets into versions and changelogs. A git install gets the root, so that takes the meta-package's version.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { run } from "./run.js";
import { readJson, root } from "./workspace.js";

run(process.execPath, createRequire(import.meta.url).resolve("@changesets/cli/bin.js"), "version");
const { version } = readJson(root, "packages/pomkit/package.json");
const manifest = { ...readJson(root, "package.json"), version };
writeFileSync(join(root, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
