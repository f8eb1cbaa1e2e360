import { existsSync, readdirSync, readFileSync, type Dirent } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isInFolder } from "@pomkit/runtime";

const SOURCE = /(?<!\.d|\.min)\.[cm]?[jt]sx?$/;
const GENERATED = /^(\..*|node_modules|dist|coverage|test-results|playwright-report|blob-report)$/;
/** Ends the walk in a folder that is far more than a project, such as a home folder. */
const MAX_ENTRIES = 200_000;

function isWorkspace(folder: string): boolean {
  const manifest = join(folder, "package.json");
  if (["pnpm-workspace.yaml", "lerna.json", "rush.json"].some((name) => existsSync(join(folder, name)))) return true;
  return existsSync(manifest) && /"workspaces"\s*:/.test(readFileSync(manifest, "utf8"));
}

/** The whole workspace or git repository around a configuration. A scratch or build folder is no part of the one above it. */
export function projectFolder({ configFile, rootDir }: { configFile?: string; rootDir: string }): string {
  const own = configFile ? dirname(configFile) : rootDir;
  let project = isInFolder(process.cwd(), own) ? process.cwd() : own;
  for (let folder = project; ; folder = dirname(folder)) {
    if (existsSync(join(folder, ".git"))) return folder;
    if (isWorkspace(folder)) project = folder;
    if (GENERATED.test(basename(folder)) || folder === dirname(folder)) return project;
  }
}

function entriesIn(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** A project's files of some names, by default its TypeScript and JavaScript. Links, hidden folders, dependencies and build output are left out. */
export function filesIn(project: string, names = SOURCE): string[] {
  const files: string[] = [];
  const folders = [project];
  let seen = 0;
  for (const folder of folders) {
    for (const entry of entriesIn(folder)) {
      if (++seen > MAX_ENTRIES) return files;
      if (entry.isDirectory() && !GENERATED.test(entry.name)) folders.push(join(folder, entry.name));
      else if (entry.isFile() && names.test(entry.name)) files.push(join(folder, entry.name));
    }
  }
  return files;
}
