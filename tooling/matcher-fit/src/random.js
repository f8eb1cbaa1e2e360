/** Gives a function that draws numbers from 0 up to 1, the same ones for the same seed. */
export function seeded(seed) {
  let state = Array.from(seed).reduce((sum, letter) => (sum * 31 + letter.codePointAt(0)) % 2147483647, 7) || 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

export const pick = (random, values) => values[Math.floor(random() * values.length)];

export function shuffled(random, values) {
  const keyed = values.map((value) => [random(), value]);
  return keyed.sort(([a], [b]) => a - b).map(([, value]) => value);
}
