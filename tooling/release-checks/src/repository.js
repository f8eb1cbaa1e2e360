import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { spawn } from "../../../scripts/run.js";
import { root } from "../../../scripts/workspace.js";

export { pack } from "../../../scripts/pack.js";
export { installInstructions } from "../../../scripts/install-instructions.js";
export { packageNamed, packages, readJson, root, tarballName, withSiblings } from "../../../scripts/workspace.js";

/** Every file that git has or would add. */
export function repositoryFiles() {
  const listed = execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: root,
    encoding: "utf8",
  });
  return listed.split("\0").filter((file) => file && existsSync(join(root, file)));
}

/** Runs a command as from a user's own shell, and returns what it printed. Throws with that if it fails. */
export function run(cwd, command, ...args) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_(registry|cache|userconfig)$)|pnpm_|NODE_PATH$)/i.test(name),
  );
  const { status, stdout, stderr, error } = spawn(command, args, {
    cwd,
    env: Object.fromEntries(inherited),
    encoding: "utf8",
  });
  const output = stripVTControlCharacters(`${stdout}${stderr}`);
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed in ${cwd}:\n${output}`, { cause: error });
  return output;
}

/** A folder outside the checkout, so that nothing resolves from the workspace by accident. */
export const outsideFolder = () => mkdtempSync(join(tmpdir(), "pomkit-"));

/** The working tree, uncommitted changes included, as a new repository with one commit on main. */
export function copyRepository(to) {
  for (const file of repositoryFiles()) cpSync(join(root, file), join(to, file));
  run(to, "git", "init", "--quiet", "--initial-branch=main");
  commitAll(to);
}

export function commitAll(folder) {
  run(folder, "git", "add", "--all");
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  run(folder, "git", ...identity, "commit", "--quiet", "--message=Copy");
}
