import { PomkitError } from "@pomkit/runtime";

/** Ends a browser call that has no timeout of its own, and so would never return from a busy page. */
export async function within<Result>(timeout: number, answer: Promise<Result>): Promise<Result> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    const message = `The page did not answer within ${timeout} ms. If it is only slow, raise --timeout.`;
    timer = setTimeout(() => reject(new PomkitError("POMKIT_TIMEOUT", message)), timeout);
  });
  try {
    return await Promise.race([answer, late]);
  } finally {
    clearTimeout(timer);
  }
}
