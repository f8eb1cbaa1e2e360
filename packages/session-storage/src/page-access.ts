import type { Frame, Page } from "@playwright/test";
import { isDocumentGone, isPage, limitSignal, within, withoutQuery, type CallSite } from "@pomkit/runtime";
import { configuredTimeout } from "@pomkit/runtime/current-test";
import { kindOf, type Fail } from "./failure";
import { callInPage, readEntries, withStorage, type Entry } from "./in-page";
import { originOf } from "./origin";

/** Options of the calls that use the current document. */
export interface WaitOptions {
  /** On a page without storage, such as `about:blank`, wait for a navigation instead of failing. */
  waitForContext?: boolean;
  /** Milliseconds for that wait, and for a reload. The default follows Playwright's navigation timeout. */
  timeout?: number;
}

const CONTEXT_LIMIT = 10_000;
const FRAME_LIMIT = 10_000;
const RELOAD_LIMIT = 30_000;

/** One public call's use of the page. Each Playwright call in it is reported at the user's line. */
export class PageAccess {
  constructor(
    readonly page: Page,
    readonly caller: CallSite,
    readonly fail: Fail,
  ) {}

  async run<Input, Result>(
    operation: (input: Input) => Result,
    input: Input,
    options: WaitOptions,
  ): Promise<{ origin: string; result: Result }> {
    if (options.waitForContext && originOf(this.page.url()) === undefined) await this.#waitForContext(options);
    const expression = callInPage(withStorage<Input>, operation, input);
    const reply = await this.caller.on(this.page).evaluate<string | null>(expression);
    if (reply !== null) return JSON.parse(reply) as { origin: string; result: Result };
    const fix =
      originOf(this.page.url()) === undefined
        ? "Go to the app first, seed it with setOnNextNavigation(), or pass { waitForContext: true } if a navigation is on its way."
        : "The document is sandboxed, or the browser blocks its storage.";
    throw this.fail(
      "POMKIT_STORAGE_UNAVAILABLE",
      `The page is on ${this.#place()}, which has no sessionStorage. ${fix}`,
    );
  }

  /** The entries of each origin that an iframe is on, if it has any. All frames of an origin in a tab share them. */
  async readIframes(topOrigin: string): Promise<Map<string, Entry[]>> {
    const found = new Map<string, Entry[]>([[topOrigin, []]]);
    for (const frame of this.page.frames()) {
      const origin = originOf(frame.url());
      if (origin === undefined || found.has(origin)) continue;
      const reply = await this.#readFrame(frame, origin);
      // A sandboxed frame has no storage, and another frame of its origin may.
      if (reply && originOf(reply.origin) === origin) found.set(origin, reply.result);
    }
    return new Map([...found].filter(([, entries]) => entries.length > 0));
  }

  async #readFrame(frame: Frame, origin: string): Promise<{ origin: string; result: Entry[] } | null> {
    const expression = callInPage(withStorage<null>, readEntries, null);
    const reading = this.caller
      .on(frame)
      .evaluate<string | null>(expression)
      .catch((error: unknown) => {
        if (!frame.isDetached() && !isDocumentGone(error)) throw error;
        return null;
      });
    const reply = await within(FRAME_LIMIT, reading, () => {
      throw this.fail(
        "POMKIT_TIMEOUT",
        `An iframe on ${origin} did not answer in ${FRAME_LIMIT} ms. Nothing was saved.`,
      );
    });
    return JSON.parse(reply ?? "null") as { origin: string; result: Entry[] } | null;
  }

  async reload(options: WaitOptions): Promise<void> {
    await this.#wait(
      (limit) => this.caller.on(this.page).reload(limit),
      options.timeout,
      RELOAD_LIMIT,
      () => `The entries were written, but ${this.#place()} did not finish reloading`,
    );
  }

  async #waitForContext(options: WaitOptions): Promise<void> {
    const hasStorage = (url: URL): boolean => originOf(url.href) !== undefined;
    await this.#wait(
      (limit) => this.caller.on(this.page).waitForURL(hasStorage, { waitUntil: "commit", ...limit }),
      options.timeout,
      CONTEXT_LIMIT,
      () => `Expected a navigation to a page with sessionStorage, but the page was still on ${this.#place()}`,
    );
  }

  /** Playwright's timeout for a page cannot be read and may be unlimited, so it applies beside a signal of ours. */
  async #wait(
    action: (limit: { timeout?: number; signal?: AbortSignal }) => Promise<unknown>,
    timeout: number | undefined,
    fallback: number,
    problem: () => string,
  ): Promise<void> {
    const limit = configuredTimeout("navigationTimeout") ?? fallback;
    const signal = timeout === undefined ? limitSignal(this.page, limit) : undefined;
    try {
      await action({ timeout, signal });
    } catch (cause) {
      const { name, message } = cause as Error;
      if (name !== "TimeoutError" && !signal?.aborted) throw cause;
      const waited = /Timeout (\d+)ms/.exec(message)?.[1] ?? timeout ?? limit;
      const advice = "Pass { timeout } to wait longer.";
      throw this.fail("POMKIT_TIMEOUT", `${problem()} after ${waited} ms. ${advice}`, { cause });
    }
  }

  /** The origin alone, since the rest of a URL may hold a token. */
  #place(): string {
    const url = this.page.url();
    return originOf(url) ?? (url.startsWith("data:") ? "a data: URL" : withoutQuery(url) || "about:blank");
  }
}

export function checkPage(page: unknown, fail: Fail): void {
  if (isPage(page)) return;
  throw fail("POMKIT_INVALID_ARGUMENT", `The first argument must be a Playwright Page, but it is ${kindOf(page)}.`);
}
