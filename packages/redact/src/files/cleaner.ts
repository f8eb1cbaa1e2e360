import { existsSync } from "node:fs";
import { join } from "node:path";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { Secrets } from "../secrets/secrets";
import type { Answer, Item, Outcome, Request, ThreadData } from "./protocol";

const LIMIT = 600_000;

/**
 * Cleans files before it returns. The next reporter may copy a trace as soon as ours has seen it, and Playwright does
 * not await `onTestEnd`. Unpacking in bounded memory is asynchronous, so it runs in a thread that this one waits for.
 */
export class Cleaner {
  readonly #secrets: Secrets;
  #thread: (ThreadData & { worker: Worker }) | undefined;
  /** How many of the found values the thread knows. */
  #told = 0;

  constructor(secrets: Secrets) {
    this.#secrets = secrets;
  }

  /** An outcome for each item. What the thread finds in them is known here afterwards. */
  run(items: Item[]): Outcome[] {
    const secrets = this.#secrets;
    const { port, signal } = (this.#thread ??= start(secrets.findsCredentials));
    const { listed, typed } = secrets;
    Atomics.store(signal, 0, 0);
    port.postMessage({ items, listed, typed, found: secrets.found.slice(this.#told) } satisfies Request);
    Atomics.wait(signal, 0, 0, LIMIT);
    const answer = (receiveMessageOnPort(port)?.message as Answer | undefined) ?? {
      error: "that took over ten minutes",
    };
    if ("error" in answer) {
      // A thread that failed may still answer, and that must not be taken for the next file's answer.
      this.stop();
      throw new Error(answer.error);
    }
    for (const value of answer.found) secrets.addFound(value);
    for (const value of answer.typed) secrets.addTyped(value);
    this.#told = secrets.found.length;
    return answer.outcomes;
  }

  stop(): void {
    this.#thread?.port.close();
    void this.#thread?.worker.terminate();
    this.#thread = undefined;
    this.#told = 0;
  }
}

function start(findsCredentials: boolean): ThreadData & { worker: Worker } {
  const file = join(__dirname, "redact-thread.cjs");
  // A thread that fails to start could not say so to one that waits.
  if (!existsSync(file)) throw new Error(`${file} is missing. Do not bundle this reporter.`);
  const { port1, port2 } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(4));
  const workerData: ThreadData = { port: port2, signal, findsCredentials };
  const worker = new Worker(file, { workerData, transferList: [port2], execArgv: [] });
  worker.unref();
  return { ...workerData, port: port1, worker };
}
