import Module from "node:module";
import { fileURLToPath } from "node:url";

const fileOf = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Gives an option to each Node process that this one starts, and to theirs. */
export function addNodeOption(option) {
  const { NODE_OPTIONS: given = "" } = process.env;
  if (!given.includes(option)) process.env.NODE_OPTIONS = `${given} ${option}`.trim();
}

/** Lets those processes share compiled code. */
export function shareCompiledCode() {
  if (Module.enableCompileCache) process.env.NODE_COMPILE_CACHE ??= fileOf("../node_modules/.cache/code");
  else addNodeOption(`--require ${JSON.stringify(fileOf("code-cache.cjs"))}`);
}
