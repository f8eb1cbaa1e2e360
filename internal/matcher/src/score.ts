import type { Features } from "./features/features";

/**
 * A network with one hidden layer. Each row has a feature's weight in the score itself, and then its weight in each
 * hidden unit. `tooling/matcher-fit` fits them.
 */
export interface Weights {
  bias: number[];
  features: Partial<Record<string, number[]>>;
  /** What each hidden unit counts for, from the second place on. */
  output: number[];
}

/** The logarithm of how much likelier a candidate is than "none of these". */
export function scoreOf(groups: readonly Features[], { bias, features, output }: Weights): number {
  const sums = [...bias];
  for (const group of groups) {
    for (const name in group) {
      const [value, row] = [Number(group[name]), features[name]];
      if (value !== 0 && row)
        for (let unit = 0; unit < row.length; unit++) sums[unit] = (sums[unit] ?? 0) + value * (row[unit] ?? 0);
    }
  }
  return sums.reduce((score, sum, unit) => score + (unit === 0 ? sum : Math.max(sum, 0) * (output[unit] ?? 0)), 0);
}
