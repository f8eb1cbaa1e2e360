import type { MessagePort } from "node:worker_threads";
import type { Secret } from "./secrets";

export type Task =
  | { kind: "bytes"; bytes: Uint8Array }
  | { kind: "file"; file: string; to: string }
  | { kind: "blob" | "html"; file: string };

export interface Request {
  task: Task;
  secrets: Secret[];
}

export interface Answer {
  isChanged?: boolean;
  bytes?: Uint8Array;
  error?: string;
}

export interface ThreadData {
  port: MessagePort;
  /** Set to 1 when an answer is waiting. */
  signal: Int32Array;
}
