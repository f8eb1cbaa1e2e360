/** Longer texts are compared by their last characters, which keeps the quadratic distance quick. */
const COMPARED_LENGTH = 120;

/** From 0 for unrelated texts to 1 for equal ones, by edit distance and ignoring case. */
export function similarity(one: string, other: string): number {
  const a = one.slice(-COMPARED_LENGTH).toLowerCase();
  const b = other.slice(-COMPARED_LENGTH).toLowerCase();
  const row = Array.from({ length: b.length + 1 }, (_, index) => index);
  let distance = b.length;
  for (let i = 0; i < a.length; i++) {
    let diagonal = i;
    distance = i + 1;
    for (let j = 0; j < b.length; j++) {
      const above = row[j + 1] ?? 0;
      distance = Math.min(above + 1, distance + 1, diagonal + (a[i] === b[j] ? 0 : 1));
      row[j + 1] = distance;
      diagonal = above;
    }
  }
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
