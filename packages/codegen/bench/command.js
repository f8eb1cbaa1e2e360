import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { launchOptions } from "@pomkit/test-support/chromium";
import ts from "typescript";

const BIN = fileURLToPath(new URL("../bin/pomkit-codegen.js", import.meta.url));

/** Writes a file to a new folder from which `pomkit` can be imported, and returns its path. */
export function scratchFile(name, text) {
  mkdirSync(".scratch", { recursive: true });
  const file = join(mkdtempSync(resolve(".scratch", "run-")), name);
  writeFileSync(file, text);
  return file;
}

/**
 * Runs the built command to its end, with the flags that keep its browser on loopback.
 *
 * @param {string[]} args
 * @param {{ cwd?: string, env?: NodeJS.ProcessEnv }} [options]
 * @returns {Promise<{ exitCode: number, stdout: string, stderr: string }>}
 */
export function runCodegen(args, { cwd, env } = {}) {
  const { executablePath, args: flags } = launchOptions();
  const options = { cwd, env: { ...process.env, CHROMIUM_PATH: executablePath, ...env } };
  const all = args[0] === "page" ? args.toSpliced(1, 0, ...flags.map((flag) => `--browser-arg=${flag}`)) : args;
  return new Promise((done) => {
    execFile(process.execPath, [BIN, ...all], options, (error, stdout, stderr) => {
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
