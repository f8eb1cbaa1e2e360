// What the scripts share. They are Node programs, so that they need no POSIX shell.
import { spawnSync } from "node:child_process";

/** On Windows, npm and pnpm are batch files, which only a shell can start. */
export function spawn(command, args, options) {
  if (process.platform !== "win32") return spawnSync(command, args, options);
  const line = [command, ...args].map((word) => (/^[\w./:=@-]+$/.test(word) ? word : `"${word}"`)).join(" ");
  return spawnSync(line, { ...options, shell: true });
}

/** Runs a command in this terminal, and ends this process if it fails. */
export function run(command, ...args) {
  const { status, error } = spawn(command, args, { stdio: "inherit" });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}
