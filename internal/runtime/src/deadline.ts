/** Node fires a longer timer at once. */
export const LONGEST_TIMER = 2 ** 31 - 1;

/**
 * Ends a browser call that has no timeout of its own, and so would never return from a busy page.
 *
 * @param whenLate Gives the result in its place, or throws.
 */
export async function within<Result>(
  timeout: number,
  answer: Promise<Result>,
  whenLate: () => Result,
): Promise<Result> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise((resolve) => (timer = setTimeout(resolve, Math.min(timeout, LONGEST_TIMER))));
  try {
    return await Promise.race([answer, late.then(whenLate)]);
  } finally {
    clearTimeout(timer);
  }
}
