/** Longer texts are compared by their last characters, which keeps the quadratic distance quick. */
const COMPARED_LENGTH = 120;

/** From 0 for unrelated texts to 1 for equal ones, by edit distance. Case is ignored, and a swap is one edit. */
export function similarity(one: string, other: string): number {
  const a = one.slice(-COMPARED_LENGTH).toLowerCase();
  const b = other.slice(-COMPARED_LENGTH).toLowerCase();
  let twoAbove: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const replaced = (above[j] ?? 0) + (a[i] === b[j] ? 0 : 1);
      const swapped = a[i] === b[j - 1] && a[i - 1] === b[j] ? (twoAbove[j - 1] ?? 0) + 1 : Infinity;
      row.push(Math.min(replaced, swapped, (above[j + 1] ?? 0) + 1, (row[j] ?? 0) + 1));
    }
    [twoAbove, above] = [above, row];
  }
  const distance = above.at(-1) ?? 0;
  return 1 - distance / Math.max(a.length, b.length, 1);
}

/** The candidate that a mistyped word most likely meant, if any is close. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestScore = 0.59;
  for (const candidate of candidates) {
    const score = similarity(word, candidate);
    if (score > bestScore) [best, bestScore] = [candidate, score];
  }
  return best;
}
