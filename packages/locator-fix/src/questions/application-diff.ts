import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { codeOf, isInFolder, PomkitError, show } from "@pomkit/runtime";
import { parsePatch } from "diff";
import type { RunReport } from "../run/results";
import { shortPath } from "../source/project";
import type { Hunk } from "./since";

const git = (folder: string, ...args: string[]): string =>
  execFileSync("git", ["-c", "core.quotePath=false", ...args], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 2 ** 29,
    stdio: "pipe",
  });

/** A commit, in the repository around a folder. */
export interface Baseline {
  root: string;
  commit: string;
}

export function baselineOf(ref: string, folder: string): Baseline {
  const attempt = (problem: string, ...args: string[]): string => {
    try {
      return git(folder, "rev-parse", ...args).trim();
    } catch (cause) {
      const message = codeOf(cause) === "ENOENT" ? "needs git, which is not installed" : problem;
      throw new PomkitError("POMKIT_INVALID_ARGUMENT", `--since ${message}.`, { cause });
    }
  };
  const root = attempt("needs a git repository, and the project is in none", "--show-toplevel");
  const unknown = `takes a commit, and git does not know ${show(ref)}. A shallow clone may have to fetch it`;
  return { root, commit: attempt(unknown, "--verify", "--end-of-options", `${ref}^{commit}`) };
}

/** Tests of any kind, prose and pomkit's own files say nothing of what the application does. */
const NOT_THE_APPLICATION = /\.(spec|test|cy)\.\w+$|\.snap$|\.aria\.yml$|(^|[/\\])(CHANGELOG|README)[^/\\]*$/i;
const IMPORTS_PLAYWRIGHT = /(from|require\()\s*["'](@playwright\/test|pomkit|@pomkit\/[\w-]+)["']/;

function importsPlaywright(file: string): boolean {
  try {
    return IMPORTS_PLAYWRIGHT.test(readFileSync(file, "utf8"));
  } catch {
    return false;
  }
}

/** What has changed since a commit, committed or not, in the files that are not the tests' own. */
export function hunksSince({ root, commit }: Baseline, { tests, memoryFolder }: RunReport): Hunk[] {
  const links = tests.flatMap(({ links, uses = [] }) => [...links, ...uses]);
  const places = links.flatMap(({ origins }) => origins.flatMap(({ stack }) => stack));
  const own = new Set([...tests.map(({ spec }) => spec), ...places.map(({ file }) => file)]);
  const flags = [
    "--unified=0",
    "--inter-hunk-context=0",
    "--no-color",
    "--no-ext-diff",
    "--no-textconv",
    "--no-prefix",
    "--find-renames",
  ];
  return parsePatch(git(root, "diff", ...flags, commit, "--")).flatMap(({ newFileName = "", hunks }) => {
    const file = resolve(root, newFileName);
    if (own.has(file) || isInFolder(memoryFolder, file) || NOT_THE_APPLICATION.test(file) || importsPlaywright(file))
      return [];
    return hunks.map(({ lines, newStart }): Hunk => {
      const signed = (sign: string): string[] =>
        lines.filter((line) => line.startsWith(sign)).map((line) => line.slice(1));
      return { file: shortPath(file), removed: signed("-"), added: signed("+"), line: newStart };
    });
  });
}
