import { readFileSync, statSync } from "node:fs";

const serialFiles = new Map<string, boolean>();

/** Whether a file's tests may depend on those before them. Neither a test nor a reporter is told a suite's mode. */
export function mayBeSerial(file: string): boolean {
  try {
    const isSerial =
      serialFiles.get(file) ?? (statSync(file).isFile() && /\bserial\b/.test(readFileSync(file, "latin1")));
    serialFiles.set(file, isSerial);
    return isSerial;
  } catch {
    return false;
  }
}
