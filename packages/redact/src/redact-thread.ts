// The thread in which files are cleaned. See files/cleaner.ts.
import { workerData } from "node:worker_threads";
import { cleanItems } from "./files/files";
import type { Answer, Request, ThreadData } from "./files/protocol";
import { Secrets } from "./secrets/secrets";

const { port, signal, findsCredentials } = workerData as ThreadData;
const secrets = new Secrets(findsCredentials);

async function perform({ items, listed, found, typed }: Request): Promise<Answer> {
  secrets.addListed(listed);
  for (const value of found) secrets.addFound(value);
  secrets.typed = typed;
  const known = secrets.found.length;
  const outcomes = await cleanItems(items, secrets);
  return { outcomes, found: secrets.found.slice(known), typed };
}

function answer(message: Answer): void {
  port.postMessage(message);
  Atomics.store(signal, 0, 1);
  Atomics.notify(signal, 0);
}

const fail = (error: unknown): void => answer({ error: error instanceof Error ? error.message : String(error) });

process.on("uncaughtException", fail);
port.on("message", (request: Request) => void perform(request).then(answer, fail));
