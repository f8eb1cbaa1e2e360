import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";

export interface ProcessResult {
  exitCode: number;
  stdout: string;
  stderr: string;
}

/**
 * Writes files to a new folder under the package's `.scratch`, and returns the folder. Code there can import the
 * package and its dependencies by name. The next test run clears it.
 */
export function writeScratch(files: Record<string, string | Uint8Array> = {}): string {
  mkdirSync(".scratch", { recursive: true });
  const folder = mkdtempSync(resolve(".scratch", "run-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Runs Node to its end. A non-zero exit is a result, not an error. */
export function runNode(
  args: string[],
  options: { cwd?: string; env?: NodeJS.ProcessEnv } = {},
): Promise<ProcessResult> {
  const env = { ...process.env, CI: undefined, NO_COLOR: undefined, ...options.env };
  return new Promise((done) => {
    execFile(process.execPath, args, { cwd: options.cwd, env, maxBuffer: 2 ** 28 }, (error, stdout, stderr) => {
      done({
        exitCode: error ? Number(error.code ?? 1) : 0,
        stdout: stripVTControlCharacters(stdout),
        stderr: stripVTControlCharacters(stderr),
      });
    });
  });
}
