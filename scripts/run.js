// What the scripts share. They are Node programs, so that they need no POSIX shell.
import { spawn as start, spawnSync } from "node:child_process";
import { once } from "node:events";

/** On Windows, npm and pnpm are batch files, which only a shell can start. */
function forPlatform(command, args, options) {
  if (process.platform !== "win32") return [command, args, options];
  const line = [command, ...args].map((word) => (/^[\w./:=@-]+$/.test(word) ? word : `"${word}"`)).join(" ");
  return [line, [], { ...options, shell: true }];
}

export const spawn = (command, args, options) => spawnSync(...forPlatform(command, args, options));

/** Runs a command in this terminal, and ends this process if it fails. */
export function run(command, ...args) {
  const { status, error } = spawn(command, args, { stdio: "inherit" });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

/** Runs some commands at once in this terminal. If one fails, so does this process when all have ended. */
export async function runTogether(commands) {
  const children = commands.map(([command, ...args]) => start(...forPlatform(command, args, { stdio: "inherit" })));
  const ends = await Promise.all(children.map((child) => once(child, "close")));
  if (ends.every(([status]) => status === 0)) return;
  console.error("FAILED: see the errors above.");
  process.exit(1);
}

/** Runs every command, two at once, and prints each one's output whole. If one fails, so does this process at its end. */
export async function runSideBySide(commands) {
  const waiting = [...commands];
  const work = async () => {
    while (waiting.length > 0) {
      const [command, ...args] = waiting.shift();
      const child = start(...forPlatform(command, args, { stdio: ["ignore", "pipe", "pipe"] }));
      const output = [];
      for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => output.push(chunk));
      const [status] = await once(child, "close");
      process.stdout.write(Buffer.concat(output));
      console.log(`${status === 0 ? "Passed" : "FAILED"}: ${[command, ...args].join(" ")}`);
      if (status !== 0) process.exitCode = 1;
    }
  };
  await Promise.all([work(), work()]);
}
