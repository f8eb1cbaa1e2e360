import { configuredTimeout, currentTest, gistOf } from "@pomkit/runtime";

/** Under Playwright's default test timeout, so that our error, which names the URLs, comes first. */
const DEFAULT_WAIT = 20_000;

/** Options that end a wait even where Playwright Test sets no limit. A shorter limit of Playwright's still applies. */
export function waitLimit(
  timeout: number | undefined,
  setting: "navigationTimeout" | "actionTimeout",
): { timeout?: number; signal?: AbortSignal } {
  if (timeout !== undefined) return { timeout };
  // Outside a test, Playwright has a default of its own.
  const isUnlimited = currentTest() !== undefined && configuredTimeout(setting) === undefined;
  return isUnlimited ? { signal: AbortSignal.timeout(DEFAULT_WAIT) } : {};
}

/** Why a wait ended, in a few words. */
export function whyItEnded(error: unknown, limit: { signal?: AbortSignal }): string {
  if (limit.signal?.aborted) return `Timeout ${DEFAULT_WAIT}ms exceeded. Pass { timeout } to wait longer.`;
  return gistOf(error);
}
