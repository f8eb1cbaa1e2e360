import { realpathSync } from "node:fs";
import { basename, resolve } from "node:path";
import { watch } from "chokidar";
import { isSkipped } from "./folder-contents";

/** Lets a checkout or a recursive delete finish before the folder is read. */
const QUIET_MS = 50;

/** Calls `update` after each burst of changes under a folder. Returns a function that stops it. */
export function watchFolder(
  folder: string,
  update: () => void,
  onError: (error: unknown) => void,
): () => Promise<void> {
  const root = realpathSync(folder);
  let timer: NodeJS.Timeout | undefined;
  const run = (): void => {
    try {
      update();
    } catch (error) {
      onError(error);
    }
  };
  const schedule = (): void => {
    clearTimeout(timer);
    timer = setTimeout(run, QUIET_MS);
  };
  const watcher = watch(root, {
    // Reporting what is already there covers files that arrive while the watcher starts.
    ignoreInitial: false,
    followSymlinks: false,
    ignored: (path) => resolve(path) !== root && isSkipped(basename(path)),
  });
  watcher.on("all", schedule).on("ready", schedule).on("error", onError);
  return () => {
    clearTimeout(timer);
    return watcher.close();
  };
}
