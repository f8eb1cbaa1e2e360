import Module from "node:module";
import { fileURLToPath } from "node:url";

const fileOf = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Lets each Node process that this one starts, and theirs, share compiled code. */
export function shareCompiledCode() {
  const { NODE_OPTIONS: given = "" } = process.env;
  const preload = `--require ${JSON.stringify(fileOf("code-cache.cjs"))}`;
  if (Module.enableCompileCache) process.env.NODE_COMPILE_CACHE ??= fileOf("../node_modules/.cache/code");
  else if (!given.includes(preload)) process.env.NODE_OPTIONS = `${given} ${preload}`.trim();
}
