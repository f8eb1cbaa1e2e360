// Where a run writes, by the rules in Playwright's guide to its reporters.
import { existsSync, readdirSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { FullConfig } from "@playwright/test/reporter";

/** The files under a folder. Links are not followed, since they may lead to the user's own files. */
export function filesIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? filesIn(path) : entry.isFile() ? [path] : [];
  });
}

function packageFolder(folder: string): string {
  if (existsSync(join(folder, "package.json"))) return folder;
  return dirname(folder) === folder ? process.cwd() : packageFolder(dirname(folder));
}

/** The HTML reports and blobs that this run has written. */
export function reportsOf(config: FullConfig, since: number): { kind: "html" | "blob"; file: string }[] {
  const { env } = process;
  const configDir = config.configFile ? dirname(config.configFile) : process.cwd();
  const pick = (variable: string | undefined, option: string | undefined): string | undefined =>
    variable ? resolve(variable) : option && resolve(configDir, option);
  const byDefault = (name: string): string => join(packageFolder(configDir), name);
  const reports = config.reporter.flatMap(([kind, given]): { kind: "html" | "blob"; file: string }[] => {
    const options = (given ?? {}) as Record<string, string | undefined>;
    if (kind === "html") {
      const folder = pick(env.PLAYWRIGHT_HTML_OUTPUT_DIR || env.PLAYWRIGHT_HTML_REPORT, options.outputFolder);
      return [{ kind, file: join(folder ?? byDefault("playwright-report"), "index.html") }];
    }
    if (kind !== "blob") return [];
    const file = pick(env.PLAYWRIGHT_BLOB_OUTPUT_FILE, options.outputFile);
    const folder = pick(env.PLAYWRIGHT_BLOB_OUTPUT_DIR, options.outputDir) ?? byDefault("blob-report");
    return (file ? [file] : filesIn(folder).filter((each) => each.endsWith(".zip"))).map((each) => ({
      kind,
      file: each,
    }));
  });
  return reports.filter(({ file }) => (statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0) >= since);
}
