// A word that no file of the project holds was made up while the tests ran, as a random name is.
import { readFileSync } from "node:fs";
import { isInFolder } from "@pomkit/runtime";
import type { RunReport } from "../run/results";
import { filesIn } from "../source/project-files";

/** Source, and the files in which tests keep their data. */
const TEXT_FILE = /(?<!lock)\.([cm]?[jt]sx?|json5?|ya?ml|csv|tsv|txt|feature|properties|po|xml|html|vue|svelte|sql)$/i;

/** Only plain letters and digits are spelled in a file as they are on a page. */
export const wordsIn = (text: string): string[] =>
  (text.replace(/\\[a-z]/gi, " ").match(/[\p{L}\d]+/gu) ?? []).filter((word) => /^[a-z\d]{3,}$/i.test(word));

/** The words that a program can have joined into one, as in `"btn" + name` and `"row" + index`. */
function partsOf(word: string): string[] {
  const parts = word.match(/[A-Z]?[a-z]+|[A-Z]+|\d+/g) ?? [];
  const words = parts.filter((part, at) => !(at === parts.length - 1 && /^\d{1,2}$/.test(part)));
  return words.every(({ length }) => length >= 3) ? words : [word];
}

/** Those of some words that the project's files do not spell. It reads only as many files as it must. */
export function unspelled(words: Iterable<string>, { project, memoryFolder, tests }: RunReport): Set<string> {
  const [missing, found] = [new Set(words), new Set<string>()];
  const used = tests.flatMap(({ spec, uses = [] }) => [
    spec,
    ...uses.flatMap(({ origins }) => origins.flatMap(({ stack }) => stack.map(({ file }) => file))),
  ]);
  const search = (files: Iterable<string>): void => {
    for (const file of files) {
      if (missing.size === 0) return;
      const text = isInFolder(memoryFolder, file) ? "" : textOf(file);
      for (const word of wordsIn(text)) for (const each of [word, ...partsOf(word)]) found.add(each.toLowerCase());
      const isFound = (each: string): boolean => found.has(each.toLowerCase());
      for (const word of missing) if (isFound(word) || partsOf(word).every(isFound)) missing.delete(word);
    }
  };
  search(new Set(used));
  if (missing.size > 0) search(filesIn(project, TEXT_FILE));
  return missing;
}

function textOf(file: string): string {
  try {
    // Without its zero bytes, UTF-16 has the same plain words.
    return readFileSync(file, "latin1").replaceAll("\0", "");
  } catch {
    return "";
  }
}
