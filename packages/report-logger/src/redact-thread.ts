// The thread in which files are cleaned. See redact/cleaner.ts.
import { workerData } from "node:worker_threads";
import { Files } from "./redact/files";
import type { Answer, Request, Task, ThreadData } from "./redact/protocol";
import { Secrets } from "./redact/secrets";

const { port, signal } = workerData as ThreadData;
const secrets = new Secrets();
const files = new Files(secrets);

async function perform(task: Task): Promise<Answer> {
  if (task.kind === "file") return { isChanged: await files.cleanFile(task.file, task.to) };
  if (task.kind !== "bytes")
    return { isChanged: await (task.kind === "blob" ? files.cleanBlob(task.file) : files.cleanHtmlReport(task.file)) };
  const given = Buffer.from(task.bytes);
  const bytes = await files.cleanBytes(given);
  return bytes === given ? {} : { isChanged: true, bytes };
}

function answer(message: Answer): void {
  port.postMessage(message);
  Atomics.store(signal, 0, 1);
  Atomics.notify(signal, 0);
}

const fail = (error: unknown): void => answer({ error: error instanceof Error ? error.message : String(error) });

process.on("uncaughtException", fail);
port.on("message", (request: Request) => {
  secrets.add(request.secrets);
  perform(request.task).then(answer, fail);
});
