import type { Page } from "@playwright/test";
import { pageOf, type Resolution } from "@pomkit/locator-registry/core";
import type { SourceLocation } from "@pomkit/runtime";
import type { ApiCall, ApiMessage } from "./instrumentation";

const REMEMBERED_RESOLUTIONS = 5000;
const REMEMBERED_CALLS = 500;

/** A call to Playwright that had a locator. */
export interface Call {
  /** A drag has two. */
  selectors: string[];
  /** The protocol's name for the action, or the expression of an assertion, such as `to.be.visible`. */
  action: string;
  frames: SourceLocation[];
  isPending: boolean;
  /** When it ended, or its test timed out, on the history's clock. */
  endedAt?: number;
}

/** What has happened to a page. Times are on the history's clock. */
export interface PageHistory {
  openedAt: number;
  /** When it last went to another URL, or closed. */
  changedAt: number;
  url: string;
  /** The URL that was given to `goto`, if that is how the page came to its own. */
  requested?: string;
}

/** What one worker has done with its pages and locators. Keeping it takes no browser call. */
export class History {
  readonly pages = new Map<Page, PageHistory>();
  /** In order of last use. They outlast a test, since a Locator made in `beforeAll` does. */
  readonly resolutions = new Set<Resolution>();
  readonly calls = new Map<ApiCall, Call>();
  #clock = 0;
  #going: { call: ApiCall; url: string } | undefined;

  addPage(page: Page): void {
    this.pages.set(page, { openedAt: ++this.#clock, changedAt: 0, url: page.url() });
  }

  /** Call this when a page has navigated or closed. */
  pageChanged(page: Page, hasTimedOut: boolean): void {
    const known = this.pages.get(page);
    if (!known || (known.url === page.url() && !page.isClosed())) return;
    // An action goes on waiting after its test has timed out, but what the page does then is beside the point.
    if (hasTimedOut) for (const call of this.calls.values()) call.endedAt ??= this.#clock;
    Object.assign(known, { changedAt: ++this.#clock, url: page.url(), requested: this.#going?.url });
  }

  resolved(resolution: Resolution): void {
    this.resolutions.delete(resolution);
    this.resolutions.add(resolution);
    if (this.resolutions.size < 2 * REMEMBERED_RESOLUTIONS) return;
    for (const oldest of [...this.resolutions].slice(0, REMEMBERED_RESOLUTIONS)) this.resolutions.delete(oldest);
  }

  callBegan(call: ApiCall, { method = "", params = {} }: ApiMessage = {}): void {
    if (method === "goto" && typeof params.url === "string") this.#going = { call, url: params.url };
    const selectors = [params.selector, params.source, params.target].filter((each) => typeof each === "string");
    if (selectors.length === 0 || (params.selector === undefined && method !== "dragAndDrop")) return;
    const action = method === "expect" ? String(params.expression) : method;
    this.calls.set(call, { selectors, action, frames: call.frames ?? [], isPending: true });
    if (this.calls.size < 2 * REMEMBERED_CALLS) return;
    for (const [oldest, { isPending }] of [...this.calls].slice(0, REMEMBERED_CALLS)) {
      if (!isPending) this.calls.delete(oldest);
    }
  }

  callEnded(call: ApiCall): void {
    if (this.#going?.call === call) this.#going = undefined;
    const known = this.calls.get(call);
    if (!known) return;
    known.isPending = false;
    known.endedAt ??= this.#clock;
  }

  /** Lets go of what the next test cannot fail on. */
  forgetClosed(): void {
    this.calls.clear();
    for (const page of this.pages.keys()) if (page.isClosed()) this.pages.delete(page);
    for (const resolution of this.resolutions) {
      if (pageOf(resolution.root).isClosed()) this.resolutions.delete(resolution);
    }
  }
}
