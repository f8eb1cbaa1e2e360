import { setTimeout as pause } from "node:timers/promises";
import type { Page } from "@playwright/test";
import { PomkitError, show } from "@pomkit/runtime";
import { reasonOf } from "../../reason";
import { showUrl } from "./address";
import { inTime } from "./deadline";

export interface LoadOptions {
  waitFor?: string;
  timeout: number;
}

/** Pages that poll or animate never come to rest, so these waits give up rather than fail. */
const NETWORK_LIMIT_MS = 5000;
const CHANGE_LIMIT_MS = 3000;
const QUIET_MS = 250;

const isTimeout = (error: unknown): boolean => error instanceof Error && error.name === "TimeoutError";

async function visit(page: Page, url: URL, { waitFor, timeout }: LoadOptions): Promise<void> {
  const fail = (why: string, cause?: unknown): Error =>
    new PomkitError("POMKIT_NOT_LOADED", `Cannot load ${showUrl(url)}: ${why}`, { cause });
  const response = await page.goto(url.href, { waitUntil: "domcontentloaded", timeout }).catch((cause: unknown) => {
    if (isTimeout(cause))
      throw fail(`it did not load within ${timeout} ms. If it is only slow, raise --timeout.`, cause);
    // Playwright's message repeats the URL, secrets and all.
    const reason = reasonOf(cause).replace(/ (at|to) "?[a-z]+:\/\/.*/, "");
    throw fail(reason.includes("CONNECTION_REFUSED") ? `${reason}. Is the server running?` : reason, cause);
  });
  const status = response?.status() ?? 200;
  if (status >= 400 && waitFor === undefined) {
    throw fail(`the server answered ${status}. To read that page anyway, name something on it with --wait-for.`);
  }
}

async function waitUntilVisible(page: Page, selector: string, timeout: number): Promise<void> {
  try {
    await page.locator(selector).filter({ visible: true }).first().waitFor({ timeout });
  } catch (cause) {
    const where = showUrl(new URL(page.url()));
    const why = isTimeout(cause) ? `nothing like it was visible on ${where} within ${timeout} ms.` : reasonOf(cause);
    throw new PomkitError("POMKIT_NOT_LOADED", `--wait-for ${show(selector)}: ${why}`, { cause });
  }
}

/** Returns whether the page came to rest. */
async function settle(page: Page, timeout: number): Promise<boolean> {
  const isIdle = await page.waitForLoadState("networkidle", { timeout: NETWORK_LIMIT_MS }).then(
    () => true,
    () => false,
  );
  const read = (): Promise<string | undefined> => {
    const state = page.evaluate(() => `${document.querySelectorAll("*").length} ${document.documentElement.innerText}`);
    // A navigation ends the call, and counts as a change.
    return inTime(
      timeout,
      state.catch(() => undefined),
    );
  };
  const end = performance.now() + CHANGE_LIMIT_MS;
  let before = await read();
  do {
    await pause(QUIET_MS);
    const now = await read();
    if (now !== undefined && now === before) return isIdle;
    before = now;
  } while (performance.now() < end);
  return false;
}

/** Stops the page's scripts, so that every path is checked against the same elements. */
async function freeze(page: Page, timeout: number): Promise<void> {
  for (const frame of page.frames()) {
    // Only a frame in a process of its own has a session. The others stop with their parent.
    const session = await inTime(
      timeout,
      page
        .context()
        .newCDPSession(frame)
        .catch(() => undefined),
    );
    if (session) await inTime(timeout, session.send("Emulation.setScriptExecutionDisabled", { value: true }));
  }
}

/** Leaves the page loaded and still. Returns whether it had come to rest by itself. */
export async function load(page: Page, url: URL, options: LoadOptions): Promise<boolean> {
  await visit(page, url, options);
  if (options.waitFor !== undefined) await waitUntilVisible(page, options.waitFor, options.timeout);
  const isAtRest = await settle(page, options.timeout);
  await freeze(page, options.timeout);
  return isAtRest;
}
