import type { Page } from "@playwright/test";
import { PomkitError, show } from "@pomkit/runtime";
import { reasonOf } from "../../reason";
import { showUrl } from "./address";
import { inTime } from "./deadline";
import { settle, settleAfter } from "./settle";
import type { Setup } from "./setup";

export interface LoadOptions {
  waitFor?: string;
  timeout: number;
}

const isTimeout = (error: unknown): boolean => error instanceof Error && error.name === "TimeoutError";

const notLoaded = (url: URL, why: string, cause?: unknown): Error =>
  new PomkitError("POMKIT_NOT_LOADED", `Cannot load ${showUrl(url)}: ${why}`, { cause });

/** Returns the HTTP status. */
async function visit(page: Page, url: URL, timeout: number): Promise<number> {
  const response = await page.goto(url.href, { waitUntil: "domcontentloaded", timeout }).catch((cause: unknown) => {
    if (isTimeout(cause))
      throw notLoaded(url, `it did not load within ${timeout} ms. If it is only slow, raise --timeout.`, cause);
    // Playwright's message repeats the URL, secrets and all.
    const reason = reasonOf(cause).replace(/ (at|to) "?[a-z]+:\/\/.*/, "");
    throw notLoaded(url, reason.includes("CONNECTION_REFUSED") ? `${reason}. Is the server running?` : reason, cause);
  });
  return response?.status() ?? 200;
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

/** Stops the page's scripts, so that every path is checked against the same elements. */
export async function freeze(page: Page, timeout: number): Promise<void> {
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

/** Brings a page into the state that is to be read. Returns whether it came to rest. */
export async function load(page: Page, url: URL, options: LoadOptions, setup?: Setup): Promise<boolean> {
  const { waitFor, timeout } = options;
  const status = await visit(page, url, timeout);
  // A setup may be there to sign in.
  if (status >= 400 && waitFor === undefined && !(setup && (status === 401 || status === 403))) {
    throw notLoaded(
      url,
      `the server answered ${status}. To read that page anyway, name something on it with --wait-for.`,
    );
  }
  if (setup) {
    await settle(page, timeout);
    await settleAfter(page, timeout, () => setup(page));
  }
  if (waitFor !== undefined) await waitUntilVisible(page, waitFor, timeout);
  return settle(page, timeout);
}
