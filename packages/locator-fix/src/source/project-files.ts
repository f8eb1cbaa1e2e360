import { readdirSync, type Dirent } from "node:fs";
import { dirname, join } from "node:path";
import { isInFolder } from "@pomkit/runtime";

const SOURCE = /(?<!\.d|\.min)\.[cm]?[jt]sx?$/;
const GENERATED = /^(\..*|node_modules|dist|coverage|test-results|playwright-report|blob-report)$/;
/** Ends the walk in a folder that is far more than a project, such as a home folder. */
const MAX_ENTRIES = 50_000;

/** The working folder if the configuration is under it, and else the configuration's folder. */
export function projectFolder({ configFile, rootDir }: { configFile?: string; rootDir: string }): string {
  const folder = configFile ? dirname(configFile) : rootDir;
  return isInFolder(process.cwd(), folder) ? process.cwd() : folder;
}

function entriesIn(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** A project's TypeScript and JavaScript files. Links, hidden folders, dependencies and build output are left out. */
export function sourceFilesIn(project: string): string[] {
  const files: string[] = [];
  const folders = [project];
  let seen = 0;
  for (const folder of folders) {
    for (const entry of entriesIn(folder)) {
      if (++seen > MAX_ENTRIES) return files;
      if (entry.isDirectory() && !GENERATED.test(entry.name)) folders.push(join(folder, entry.name));
      else if (entry.isFile() && SOURCE.test(entry.name)) files.push(join(folder, entry.name));
    }
  }
  return files;
}
