import { randomUUID } from "node:crypto";
import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Reads UTF-8, or UTF-16 where a byte-order mark says so, as PowerShell writes it. The mark is left out. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  const mark = bytes.toString("hex", 0, 2);
  return new TextDecoder(mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8").decode(bytes);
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
