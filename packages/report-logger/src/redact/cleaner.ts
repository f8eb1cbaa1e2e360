import { existsSync } from "node:fs";
import { join } from "node:path";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { Answer, Request, Task, ThreadData } from "./protocol";
import type { Secrets } from "./secrets";

const LIMIT = 600_000;

/**
 * Cleans files before it returns. The next reporter may copy a trace as soon as ours has seen it, and Playwright does
 * not await `onTestEnd`. Unpacking in bounded memory is asynchronous, so it runs in a thread that this one waits for.
 */
export class Cleaner {
  readonly #secrets: Secrets;
  #thread: (ThreadData & { worker: Worker }) | undefined;

  constructor(secrets: Secrets) {
    this.#secrets = secrets;
  }

  run(task: Task): Answer {
    const { port, signal } = (this.#thread ??= start());
    Atomics.store(signal, 0, 0);
    port.postMessage({ task, secrets: this.#secrets.list } satisfies Request);
    Atomics.wait(signal, 0, 0, LIMIT);
    const answer = (receiveMessageOnPort(port)?.message as Answer | undefined) ?? {
      error: "that took over ten minutes",
    };
    // A thread that failed may still answer, and that must not be taken for the next file's answer.
    if (answer.error !== undefined) this.stop();
    return answer;
  }

  stop(): void {
    this.#thread?.port.close();
    void this.#thread?.worker.terminate();
    this.#thread = undefined;
  }
}

function start(): ThreadData & { worker: Worker } {
  const file = join(__dirname, "redact-thread.cjs");
  // A thread that fails to start could not say so to one that waits.
  if (!existsSync(file)) throw new Error(`${file} is missing. Do not bundle this reporter.`);
  const { port1, port2 } = new MessageChannel();
  const signal = new Int32Array(new SharedArrayBuffer(4));
  const workerData: ThreadData = { port: port2, signal };
  const worker = new Worker(file, { workerData, transferList: [port2], execArgv: [] });
  worker.unref();
  return { port: port1, signal, worker };
}
