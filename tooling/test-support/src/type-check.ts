import { createRequire } from "node:module";
import { runNode, writeScratch, type ProcessResult } from "./scratch";

/** Runs `tsc` on files as a strict user project would. Output, if the options ask for any, is in `<folder>/out`. */
export async function typeCheck(
  files: Record<string, string>,
  compilerOptions: Record<string, unknown> = {},
): Promise<ProcessResult & { folder: string }> {
  const defaults = { strict: true, module: "nodenext", target: "es2022", types: ["node"], skipLibCheck: true };
  const tsconfig = { compilerOptions: { ...defaults, rootDir: ".", outDir: "out", ...compilerOptions } };
  const folder = writeScratch({ ...files, "tsconfig.json": JSON.stringify(tsconfig) });
  const tsc = createRequire(import.meta.url).resolve("typescript/lib/tsc.js");
  return { ...(await runNode([tsc], { cwd: folder })), folder };
}
