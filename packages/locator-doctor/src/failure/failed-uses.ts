import { stripVTControlCharacters } from "node:util";
import type { TestInfo, TestInfoError } from "@playwright/test";
import { framesIn } from "@pomkit/runtime";
import type { Use } from "../observer/use";

/** What an assertion on a value says when that value came from a locator with no match. */
const EMPTY = /^Received[\w ]*: +(0|false|null|\[\])$|^\+ Array \[\]$/m;

const withCauses = (error?: TestInfoError): TestInfoError[] => (error ? [error, ...withCauses(error.cause)] : []);

/** The use that an error is about, even if the test wrapped Playwright's error in its own or only quotes it. */
export function useBehind(error: TestInfoError, uses: readonly Use[]): Use | undefined {
  const failed = uses.filter(({ outcome }) => outcome === "failed");
  for (const { message: coloured = "", stack } of withCauses(error)) {
    const [message, [thrownAt]] = [stripVTControlCharacters(coloured), framesIn(stack)];
    const isThere = (use: Use): boolean =>
      use.stack.some(({ file, line }) => file === thrownAt?.file && line === thrownAt.line);
    const isQuoted = ({ error: own = "" }: Use): boolean =>
      message.includes(/waiting for .*/.exec(own)?.[0] ?? own.replace(/^\w*Error: |\n.*/gs, ""));
    const quoted = failed.filter(isQuoted);
    const use = quoted.findLast(isThere) ?? quoted.at(-1) ?? (/\nLocator: /.test(message) && failed.findLast(isThere));
    if (use) return use;
    // As in `expect(await rows.count()).toBe(3)`.
    const last = uses.at(-1);
    if (last?.isInstant && last.outcome === "passed" && EMPTY.test(message)) return last;
    // `expect.poll` and `toPass` end at their own timeout, while their last call may still be waiting.
    // A component reads the page again and again, and then throws an error of its own.
    const gaveUp =
      /while waiting on the predicate/.test(message) || (message.startsWith("PomkitError") && last && isThere(last));
    if (gaveUp && last && last.outcome !== "found" && last.want !== "nothing") return last;
  }
  return undefined;
}

/** The uses that a test has failed on so far, in order. A call that a timeout cut has no error until its page closes. */
export function failedUses({ errors, status }: TestInfo, uses: readonly Use[]): Use[] {
  const reported = errors.flatMap((error) => useBehind(error, uses) ?? []);
  // A drag has two, and either can be the one.
  const together = uses.filter((use) => reported.some(({ stack }) => stack === use.stack));
  return [...together, ...(status === "timedOut" ? uses.filter(({ outcome }) => outcome === undefined) : [])];
}
