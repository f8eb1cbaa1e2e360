import type { Page } from "@playwright/test";
import { gistOf, limitSignal } from "@pomkit/runtime";
import { configuredTimeout, currentTest } from "@pomkit/runtime/current-test";

/** Under Playwright's default test timeout, so that our error, which names the URLs, comes first. */
const DEFAULT_WAIT = 20_000;

export interface WaitLimit {
  timeout?: number;
  signal?: AbortSignal;
}

/** Options that end a wait even where Playwright Test sets no limit. A shorter limit of Playwright's still applies. */
export function waitLimit(
  page: Page,
  timeout: number | undefined,
  setting: "navigationTimeout" | "actionTimeout",
): WaitLimit {
  if (timeout !== undefined) return { timeout };
  // Outside a test, Playwright has a default of its own.
  const isUnlimited = currentTest() !== undefined && configuredTimeout(setting) === undefined;
  return isUnlimited ? { signal: limitSignal(page, DEFAULT_WAIT) } : {};
}

/** Why a wait ended, in a few words. */
export function whyItEnded(error: unknown, { signal }: WaitLimit): string {
  return signal?.aborted ? `${gistOf(signal.reason)} Pass { timeout } to wait longer.` : gistOf(error);
}
