import { createHash } from "node:crypto";

/** Stands for one line of a file, whatever its indentation and its line ends. A report then holds no source. */
export function digestOfLine(bytes: Buffer, line: number): string {
  const text = bytes.toString().split(/\r\n|[\n\r\u2028\u2029]/)[line - 1] ?? "";
  // In letters alone, so that no redaction takes it for a key.
  const digest = createHash("sha256").update(text.trim()).digest().subarray(0, 8);
  return String.fromCharCode(...digest.map((byte) => 97 + (byte % 26)));
}
