import { promises as fs } from "node:fs";
import { isAbsolute, relative, sep } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { codeOf } from "./foreign-errors";

export function isInFolder(folder: string, file: string): boolean {
  const path = relative(folder, file);
  return path.split(sep)[0] !== ".." && !isAbsolute(path);
}

/** Windows refuses to replace a file while another process, or a virus scanner, has it open. This waits about 2.5 s. */
export async function renameWhenFree(from: string, to: string, pause = 10): Promise<void> {
  try {
    await fs.rename(from, to);
  } catch (error) {
    if (pause > 2000 || !["EPERM", "EACCES", "EBUSY"].includes(codeOf(error))) throw error;
    await sleep(pause);
    await renameWhenFree(from, to, 2 * pause);
  }
}
