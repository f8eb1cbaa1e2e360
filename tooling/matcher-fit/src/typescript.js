import { mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

/** Runs a module that imports TypeScript source, and gives its exports. */
export async function importSource(file) {
  const folder = mkdtempSync(join(import.meta.dirname, "../node_modules/.bundle-"));
  const outfile = join(folder, "module.mjs");
  try {
    const external = ["@playwright/test", "@pomkit/locator-registry"];
    await build({
      entryPoints: [join(import.meta.dirname, file)],
      outfile,
      bundle: true,
      format: "esm",
      platform: "node",
      external,
    });
    return await import(pathToFileURL(outfile).href);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
