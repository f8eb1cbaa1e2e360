// Playwright hands each reporter the same string for a piece of output, so the first cannot change it for the others.
// It is cleaned on its way in from a worker, and on its way out to the terminal.
import type { ChildProcess } from "node:child_process";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { announcedIn, LISTENING } from "../announcement";
import type { Secrets } from "./secrets";

interface WorkerMessage {
  method?: unknown;
  params?: { method?: unknown; params?: { text?: unknown; buffer?: unknown } };
}

export function cleanChunk<Chunk extends string | Uint8Array>(chunk: Chunk, secrets: Secrets): Chunk | Buffer {
  if (typeof chunk === "string") return secrets.clean(chunk) as Chunk;
  const text = Buffer.from(chunk).toString();
  const cleaned = secrets.clean(text);
  return cleaned === text ? chunk : Buffer.from(cleaned);
}

function cleanMessage(message: WorkerMessage | null, secrets: Secrets): void {
  secrets.add(announcedIn(message ?? {}));
  const { method, params: output } = message?.params ?? {};
  if (!output || (method !== "stdOut" && method !== "stdErr")) return;
  if (typeof output.text === "string") output.text = secrets.clean(output.text);
  if (typeof output.buffer === "string")
    output.buffer = cleanChunk(Buffer.from(output.buffer, "base64"), secrets).toString("base64");
}

/** Returns the function that stops it. */
export function watchWorkers(secrets: Secrets): () => void {
  const onChild = (event: unknown): void => {
    const { process: child } = event as { process: ChildProcess };
    child.prependListener("message", (message) => cleanMessage(message as WorkerMessage, secrets));
  };
  process.env[LISTENING] = "1";
  subscribe("child_process", onChild);
  return () => {
    Reflect.deleteProperty(process.env, LISTENING);
    unsubscribe("child_process", onChild);
  };
}

/** Also covers global setup and web servers. Returns the function that stops it. */
export function watchStream(stream: NodeJS.WriteStream, secrets: Secrets): () => void {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- called on the stream, and put back
  const { write } = stream;
  stream.write = (chunk: string | Uint8Array, ...rest: unknown[]) =>
    Reflect.apply(write, stream, [cleanChunk(chunk, secrets), ...rest]) as boolean;
  return () => {
    stream.write = write;
  };
}
