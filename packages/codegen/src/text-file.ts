import { randomUUID } from "node:crypto";
import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { encodingOf } from "@pomkit/runtime";

/** Reads UTF-8, or UTF-16 as PowerShell writes it. A byte-order mark is left out. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

/** Writes a file in one step, so that neither a full disk nor a parallel reader meets half of it. */
export function replaceFile(file: string, text: string): void {
  const draft = join(dirname(file), `.${randomUUID()}.tmp`);
  try {
    writeFileSync(draft, text);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}
