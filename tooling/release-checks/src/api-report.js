// Run as a script, this records every entry point's declarations in its package's api folder.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { packages } from "./repository.js";

export const entryPoints = packages.flatMap(({ folder, path, manifest }) =>
  Object.entries(manifest.exports)
    .filter(([, target]) => target.import)
    .map(([subpath, target]) => {
      const name = subpath === "." ? "index" : subpath.slice(2);
      return {
        folder,
        path,
        name,
        specifier: manifest.name + subpath.slice(1),
        types: join(path, target.import.types),
        recorded: join(path, "api", `${name}.api.md`),
      };
    }),
);

/** One program for all entry points, so that Playwright's and Node's types are read once. */
let compilerState;

/** The report for an entry point as it is built now. It includes the types that exports use without exporting them. */
export function reportOf({ folder, path, name, types }) {
  const scratch = resolve(".scratch", "api", folder);
  mkdirSync(scratch, { recursive: true });
  const quiet = { default: { logLevel: "none", addToApiReportFile: false } };
  const compilerOptions = {
    module: "preserve",
    moduleResolution: "bundler",
    target: "es2022",
    skipLibCheck: true,
    types: ["node"],
  };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(path, "package.json"),
    configObject: {
      projectFolder: path,
      mainEntryPointFilePath: types,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: scratch,
        reportTempFolder: scratch,
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: quiet, tsdocMessageReporting: quiet },
    },
  });
  compilerState ??= CompilerState.create(config, { additionalEntryPoints: entryPoints.map((each) => each.types) });
  Extractor.invoke(config, { compilerState, localBuild: true, messageCallback: (message) => (message.handled = true) });
  return readFileSync(join(scratch, `${name}.api.md`), "utf8");
}

if (process.argv[1] === import.meta.filename) {
  for (const entry of entryPoints) {
    mkdirSync(join(entry.path, "api"), { recursive: true });
    writeFileSync(entry.recorded, reportOf(entry));
  }
}
