import { createRequire } from "node:module";
import { join } from "node:path";
import type TypeScript from "typescript";
import { writeScratch, type ProcessResult } from "./scratch";

/** The libraries' declarations, parsed once for each process. Parsing them is most of what a small check costs. */
const libraries = new Map<string, TypeScript.SourceFile | undefined>();

/**
 * Compiles files as `tsc` would in a strict user project, and returns what it would print. Output, if the options ask
 * for any, is in `<folder>/out`.
 */
export function typeCheck(
  files: Record<string, string>,
  compilerOptions: Record<string, unknown> = {},
): Promise<ProcessResult & { folder: string; instantiations: number }> {
  // Most test files never need the compiler, which is slow to load.
  const ts = createRequire(import.meta.url)("typescript") as typeof TypeScript;
  const defaults = { strict: true, module: "nodenext", target: "es2022", types: ["node"], skipLibCheck: true };
  const tsconfig = { compilerOptions: { ...defaults, rootDir: ".", outDir: "out", ...compilerOptions } };
  const folder = writeScratch({ ...files, "tsconfig.json": JSON.stringify(tsconfig) });
  const configFile = join(folder, "tsconfig.json");
  const { options, fileNames, errors } = ts.parseJsonConfigFileContent(tsconfig, ts.sys, folder, {}, configFile);

  const plain = ts.createCompilerHost(options);
  const host: TypeScript.CompilerHost = {
    ...plain,
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    getCurrentDirectory: () => folder,
    getSourceFile(name, settings) {
      if (!name.includes("/node_modules/") || name.includes("/.scratch/")) return plain.getSourceFile(name, settings);
      const key = JSON.stringify([name, settings]);
      if (!libraries.has(key)) libraries.set(key, plain.getSourceFile(name, settings));
      return libraries.get(key);
    },
  };
  const program = ts.createProgram({ rootNames: fileNames, options, host, configFileParsingDiagnostics: errors });
  const found = ts.sortAndDeduplicateDiagnostics([...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics]);
  const stdout = ts.formatDiagnostics(found, host);
  const instantiations = program.getInstantiationCount();
  return Promise.resolve({ exitCode: found.length > 0 ? 2 : 0, stdout, stderr: "", folder, instantiations });
}
