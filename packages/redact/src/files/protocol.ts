import type { MessagePort } from "node:worker_threads";
import type { Secret } from "../secrets/secrets";

export type Item =
  | { kind: "bytes"; name: string; bytes: Uint8Array }
  /** A clean copy goes to `to`, or else takes the file's place. A file without secrets is left alone. */
  | { kind: "file" | "blob" | "html"; file: string; to?: string };

export interface Outcome {
  isChanged?: boolean;
  bytes?: Uint8Array;
  /** The entries that were left out of it. */
  problems?: string[];
  /** Why it could not be cleaned. */
  error?: string;
  /** With an error: it is not merely unreadable. */
  holdsSecret?: boolean;
}

/** What one thread has learnt since it last told the other. */
interface News {
  found: string[];
  typed: Set<string>;
}

export interface Request extends News {
  items: Item[];
  listed: Secret[];
}

export type Answer = (News & { outcomes: Outcome[] }) | { error: string };

export interface ThreadData {
  port: MessagePort;
  /** Set to 1 when an answer is waiting. */
  signal: Int32Array;
  findsCredentials: boolean;
}
