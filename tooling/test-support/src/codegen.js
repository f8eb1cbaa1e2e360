import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { transformSync } from "esbuild";
import { format } from "prettier";
import { launchOptions } from "./chromium.js";

/** The command of the package that is being tested, or of the one that it depends on. */
const BIN = join(
  createRequire(resolve("package.json")).resolve("@pomkit/codegen/package.json"),
  "../bin/pomkit-codegen.js",
);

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

export const prettified = (source) => format(source, { parser: "typescript", printWidth: 120 });

/** Runs a generated file, and returns an instance of the class that it exports. */
export async function instantiate(source, page) {
  const { code } = transformSync(source, { loader: "ts", target: "es2022" });
  const [Generated] = Object.values(await import(pathToFileURL(scratchFile("page.mjs", code)).href));
  return new Generated(page);
}
