import { mkdir, rm, stat } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { codeOf } from "@pomkit/runtime";

/** A save takes seconds at most, so a lock of this age was left by a process that died. */
const STALE_LOCK = 30_000;

/** Makes a folder, which only one of several processes can do. */
async function claim(path: string, ...refusals: string[]): Promise<boolean> {
  try {
    await mkdir(path);
    return true;
  } catch (error) {
    if (!["EEXIST", ...refusals].some((code) => code === codeOf(error))) throw error;
    return false;
  }
}

/** Shards on one machine take turns, so that neither loses the other's records. The work gets a folder for its drafts. */
export async function whileLocked<Result>(folder: string, work: (scratch: string) => Promise<Result>): Promise<Result> {
  const lock = join(folder, ".lock");
  for (;;) {
    if (await claim(lock)) break;
    const { mtimeMs } = await stat(lock).catch(() => ({ mtimeMs: Date.now() }));
    // A stale lock is taken over and not removed, or the second to find it stale would remove the first one's.
    const isStale = Math.abs(Date.now() - mtimeMs) > STALE_LOCK;
    if (isStale && (await claim(join(lock, `since-${mtimeMs}`), "ENOENT"))) break;
    await sleep(20);
  }
  try {
    return await work(lock);
  } finally {
    await rm(lock, { recursive: true, force: true });
  }
}
