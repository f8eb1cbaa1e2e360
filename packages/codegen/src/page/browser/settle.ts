import { setTimeout as pause } from "node:timers/promises";
import type { Page, Request } from "@playwright/test";
import { inTime } from "./deadline";

/** Pages that poll or animate never come to rest, so these waits give up rather than fail. */
const NETWORK_LIMIT_MS = 5000;
const CHANGE_LIMIT_MS = 3000;

/** Runs in the page. It gives nothing while a transition is under way. */
function readState(): string | undefined {
  const roots: (Document | ShadowRoot)[] = [document];
  let count = 0;
  for (const root of roots) {
    for (const { shadowRoot } of root.querySelectorAll("*")) {
      count++;
      if (shadowRoot instanceof ShadowRoot) roots.push(shadowRoot);
    }
  }
  const willEnd = ({ playState, effect }: Animation): boolean =>
    playState === "running" && Number(effect?.getComputedTiming().endTime) <= 2000;
  const isMoving = roots.some((root) => root.getAnimations().some(willEnd));
  return isMoving ? undefined : `${count} ${document.documentElement.innerText}`;
}

/** Returns whether the content stopped changing. */
async function untilStill(page: Page, timeout: number, quiet: number): Promise<boolean> {
  // A navigation ends the call, and counts as a change.
  const read = (): Promise<string | undefined> =>
    inTime(
      timeout,
      page.evaluate(readState).catch(() => undefined),
    );
  const end = performance.now() + CHANGE_LIMIT_MS;
  let before = await read();
  do {
    await pause(quiet);
    const now = await read();
    if (now !== undefined && now === before) return true;
    before = now;
  } while (performance.now() < end);
  return false;
}

/** Does something to a loaded page, and waits for the requests that it started and for what they change. */
export async function settleAfter(page: Page, timeout: number, action: () => Promise<unknown>): Promise<void> {
  const pending = new Set<Request>();
  const add = (request: Request): void => void pending.add(request);
  const remove = (request: Request): void => void pending.delete(request);
  page.on("request", add).on("requestfinished", remove).on("requestfailed", remove);
  try {
    await action();
    const end = performance.now() + NETWORK_LIMIT_MS;
    await untilStill(page, timeout, 150);
    while (pending.size > 0 && performance.now() < end) {
      while (pending.size > 0 && performance.now() < end) await pause(25);
      await untilStill(page, timeout, 150);
    }
  } finally {
    page.off("request", add).off("requestfinished", remove).off("requestfailed", remove);
  }
}

/** Waits for a page that is loading. Returns whether it came to rest. */
export async function settle(page: Page, timeout: number): Promise<boolean> {
  const isIdle = await page.waitForLoadState("networkidle", { timeout: NETWORK_LIMIT_MS }).then(
    () => true,
    () => false,
  );
  return (await untilStill(page, timeout, 250)) && isIdle;
}
