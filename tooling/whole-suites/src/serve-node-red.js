import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Serves a release of Node-RED with two flows, on loopback and without its catalogue. */
export async function serveNodeRed(release) {
  const userDir = mkdtempSync(join(tmpdir(), "node-red-"));
  const child = fork(join(import.meta.dirname, "node-red-process.js"), [release, userDir], {
    execArgv: ["--no-deprecation"],
  });
  const ended = once(child, "exit").then(() => rmSync(userDir, { recursive: true, force: true }));
  const [origin] = (await Promise.race([once(child, "message"), ended])) ?? [];
  if (!origin) throw new Error(`The ${release} release of Node-RED did not start.`);
  return {
    origin,
    close: async () => {
      child.kill();
      await ended;
    },
  };
}
