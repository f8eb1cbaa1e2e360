import { fork, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";

interface Result {
  exitCode: number;
  stdout: string;
  stderr: string;
}

let host: ChildProcess | undefined;
let last: Promise<unknown> = Promise.resolve();

async function answerOf(child: ChildProcess) {
  const done = new AbortController();
  const ended = once(child, "exit", done).then(() => Promise.reject(new Error("The command's host process ended.")));
  const [answer] = await Promise.race([once(child, "message", done), ended]).finally(() => done.abort());
  return answer;
}

/**
 * Runs the built command as `runCodegen` does, but in a process and a browser that stay open. It is not for a test of how
 * the command parses flags, starts its browser or exits.
 */
export function runHosted(args: string[], { cwd = process.cwd() } = {}): Promise<Result> {
  const run = async () => {
    if (!host?.connected) {
      host = fork(join(import.meta.dirname, "command-host.js"), { execArgv: [], stdio: "ignore" });
      await answerOf(host);
    }
    host.send({ args, cwd });
    return answerOf(host);
  };
  return (last = last.then(run, run));
}
