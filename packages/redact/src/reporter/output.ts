// Playwright hands each reporter the same string for a piece of output, so the first cannot change it for the others.
// It is cleaned on its way in from a worker, and on its way out to the terminal.
import type { ChildProcess } from "node:child_process";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { visitText, isFields } from "../formats/data";
import { rewriteJson } from "../formats/json-text";
import { Events } from "../formats/playwright";
import { clean } from "../secrets/clean";
import type { Secrets } from "../secrets/secrets";
import type { Visitor } from "../secrets/visitor";
import { LISTENING } from "./announcement";

export interface WorkerMessage {
  method?: unknown;
  params?: { method?: unknown; params?: Record<string, unknown> };
}

function visitOutput(text: string, visitor: Visitor): string {
  // The JSON reporter's, which another program will read.
  const isReport = /^\{\s*"config": ?\{/.test(text);
  const change = (data: unknown): unknown => (isFields(data) ? new Events(visitor).visit(data) : data);
  return (isReport ? rewriteJson(text, visitor, change, true) : undefined) ?? visitText(text, visitor);
}

export function visitChunk<Chunk extends string | Uint8Array>(chunk: Chunk, visitor: Visitor): Chunk | Buffer {
  if (typeof chunk === "string") return visitOutput(chunk, visitor) as Chunk;
  const text = Buffer.from(chunk).toString();
  const cleaned = visitOutput(text, visitor);
  return cleaned === text ? chunk : Buffer.from(cleaned);
}

const cleanChunk = <Chunk extends string | Uint8Array>(chunk: Chunk, secrets: Secrets): Chunk | Buffer =>
  clean(secrets, (visitor) => visitChunk(chunk, visitor));

function cleanMessage(message: WorkerMessage, secrets: Secrets): void {
  const { method, params: output } = message.params ?? {};
  if (!output || (method !== "stdOut" && method !== "stdErr")) return;
  if (typeof output.text === "string") output.text = cleanChunk(output.text, secrets);
  if (typeof output.buffer === "string")
    output.buffer = cleanChunk(Buffer.from(output.buffer, "base64"), secrets).toString("base64");
}

/** Sees each message before Playwright does. Returns the function that stops it. */
export function watchWorkers(secrets: Secrets, onMessage: (message: WorkerMessage) => void): () => void {
  const onChild = (event: unknown): void => {
    const { process: child } = event as { process: ChildProcess };
    child.prependListener("message", (message: WorkerMessage | null) => {
      onMessage(message ?? {});
      cleanMessage(message ?? {}, secrets);
    });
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
