import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { launchOptions } from "@pomkit/test-support/chromium";
import ts from "typescript";

const BIN = fileURLToPath(new URL("../bin/pomkit-codegen.js", import.meta.url));

/** Writes a file to a new folder from which `pomkit` can be imported, and returns its path. */
export function scratchFile(name, text, options) {
  mkdirSync(".scratch", { recursive: true });
  const file = join(mkdtempSync(resolve(".scratch", "run-")), name);
  writeFileSync(file, text, options);
  return file;
}

let launcher;

/** A script that starts Chromium with the flags that keep it on loopback, since the command takes only a path. */
export function loopbackChromium() {
  const { executablePath, args } = launchOptions();
  const words = [executablePath, ...args].map((word) => `'${word.replaceAll("'", `'\\''`)}'`);
  return (launcher ??= scratchFile("chromium", `#!/bin/sh\nexec ${words.join(" ")} "$@"\n`, { mode: 0o755 }));
}

/**
 * Runs the built command to its end.
 *
 * @param {string[]} args
 * @param {{ cwd?: string, env?: NodeJS.ProcessEnv }} [options]
 * @returns {Promise<{ exitCode: number, stdout: string, stderr: string }>}
 */
export function runCodegen(args, { cwd, env } = {}) {
  const options = { cwd, env: { ...process.env, CHROMIUM_PATH: loopbackChromium(), ...env } };
  return new Promise((done) => {
    execFile(process.execPath, [BIN, ...args], options, (error, stdout, stderr) => {
      done({ exitCode: error ? Number(error.code ?? 1) : 0, stdout, stderr });
    });
  });
}

/** Runs a generated file, and returns an instance of the class that it exports. */
export async function instantiate(source, page) {
  const { outputText } = ts.transpileModule(source, { compilerOptions: { module: "esnext", target: "es2022" } });
  const [Generated] = Object.values(await import(pathToFileURL(scratchFile("page.mjs", outputText)).href));
  return new Generated(page);
}
