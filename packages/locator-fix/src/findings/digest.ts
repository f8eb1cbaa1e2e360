import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";

export const digestOf = (bytes: Uint8Array): string => createHash("sha256").update(bytes).digest("base64");

/** `""` for a file that cannot be read. */
export function digestOfFile(path: string): string {
  try {
    return digestOf(readFileSync(path));
  } catch {
    return "";
  }
}
