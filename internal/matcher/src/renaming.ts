import { wordsOf } from "./words";

function isSubsequence(short: string[], long: string[]): boolean {
  let at = 0;
  for (const word of long) if (word === short[at]) at++;
  return at === short.length;
}

/**
 * From 0 to 1: how surely an id or a class is an old one that has only gained or lost words, as `editor-run-button`
 * is `run-button`.
 */
export function renaming(old: string, now: string, split = wordsOf): number {
  if (old === now) return 1;
  const [was, is] = [split(old), split(now)];
  if (was.length === 0 || is.length === 0) return 0;
  if (was.join("") === is.join("")) return 0.95;
  const [short, long] = was.length < is.length ? [was, is] : [is, was];
  // One word of several is as likely a class that many elements share.
  if (!isSubsequence(short, long) || (short === is && short.length * 2 < long.length + 1)) return 0;
  // The last word says what a thing is.
  const isPrefix = long.slice(-short.length).join() === short.join();
  const sort = isPrefix ? 0.9 : long.at(-1) === short.at(-1) ? 0.85 : 0.75;
  return sort - 0.01 * (long.length - short.length);
}
