import { similarity } from "@pomkit/runtime";

/** Too common to show that two names are related. */
const FILLER = new Set(
  "a an the to of in on for and or your my is be by at div span btn input button link field item".split(" "),
);

/** The telling words of a name or an identifier, in lower case: `saveDraft-btn` gives `save` and `draft`. */
export function wordsOf(text: string): string[] {
  const words =
    text
      .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.filter((word) => !FILLER.has(word));
}

function isSameWord(a: string, b: string): boolean {
  if (a === b) return true;
  if (Math.min(a.length, b.length) < 4 || a[0] !== b[0]) return false;
  return a.startsWith(b) || b.startsWith(a) || similarity(a, b) >= 0.75;
}

/** The share of the wanted words that are among the found ones. */
export function coverage(wanted: string[], found: string[]): number {
  return wanted.filter((word) => found.some((other) => isSameWord(word, other))).length / Math.max(wanted.length, 1);
}

/** From 0 to 1: how likely it is that one text is a rewording of the other. */
export function likeness(wanted: string, found: string): number {
  if (wanted === "" || found === "") return 0;
  const [a, b] = [wordsOf(wanted), wordsOf(found)];
  const byWords = 0.95 * (0.6 * coverage(a, b) + 0.4 * coverage(b, a));
  const lengths = Math.min(wanted.length, found.length) / Math.max(wanted.length, found.length);
  const byLetters = lengths < 0.5 ? 0 : similarity(wanted, found);
  // Short words share half of their letters by chance.
  return Math.max(byWords, byLetters >= 0.6 ? byLetters : 0);
}
