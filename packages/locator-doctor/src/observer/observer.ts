import { channel } from "node:diagnostics_channel";
import type { Page } from "@playwright/test";
import type { Message } from "@pomkit/fix-protocol";
import type { SourceLocation } from "@pomkit/runtime";
import { followLocators, makingBehind, makingOfSelector, type Making } from "./private/locators";
import { textOfFailure } from "./private/messages";
import { purposeOf, showsMatch, type Use } from "./use";

/** What has happened to a page. */
export interface PageHistory {
  /** When it last went to another URL, or closed. */
  changedAt: number;
  url: string;
  /** The URL that was given to `goto`, if that is how the page came to its own. */
  requested?: string;
  /** The URLs that it has had since the test last acted on it. */
  passed: string[];
}

/** Sends a call on to the browser, in place of the observer. */
type Carrier = (message: Message, uses: readonly Use[]) => Promise<unknown>;

/** One run of a matcher of ours, which asks the page many times. */
export interface Check {
  making: Making;
  action: string;
  stack: SourceLocation[];
  /** Its message, if it failed. */
  error?: string;
}

/** Where our matchers tell the observer of a check. */
export const checks = channel("pomkit:check");

const ABSENCE = {
  want: "nothing",
  purpose: "presence",
  isReadOnly: true,
  isInstant: false,
  isStrict: false,
  isDirect: false,
} as const;

/** Sees what one worker does with its pages and locators. That takes no browser call. */
export class Observer {
  /** Those of the running test or hook, in order of starting. */
  uses: Use[] = [];
  /** How many of its assertions on a page have passed. */
  checks = 0;
  carrier: Carrier | undefined;
  readonly #pages = new WeakMap<Page, PageHistory>();
  readonly #going = new WeakMap<Page, string>();

  historyOf(page: Page): PageHistory | undefined {
    return this.#pages.get(page);
  }

  /** @returns Whether the page's Locators can be followed. */
  addPage(page: Page, hasTimedOut: () => boolean): boolean {
    const history: PageHistory = { changedAt: 0, url: page.url(), passed: [] };
    const changed = (): void => {
      if (history.url === page.url() && !page.isClosed()) return;
      // An action goes on waiting after its test has timed out, but what the page does then is beside the point.
      if (hasTimedOut()) for (const use of this.uses) use.endedAt ??= performance.now() - 1;
      history.passed.push(page.url());
      Object.assign(history, { changedAt: performance.now(), url: page.url(), requested: this.#going.get(page) });
    };
    this.#pages.set(page, history);
    page.on("framenavigated", changed).on("close", changed);
    return followLocators(page);
  }

  async see(message: Message): Promise<unknown> {
    const { method, params, frame, selectors, isDirect, stack } = message;
    const page = frame.page();
    const uses = selectors.map((selector) => {
      const made = isDirect ? undefined : makingBehind(frame, selector);
      const making = made ?? makingOfSelector(frame, selector, isDirect ? stack : []);
      return this.#begin({ making, ...purposeOf(message), isDirect, stack });
    });
    const history = this.#pages.get(page);
    if (method === "goto") this.#going.set(page, String(params.url));
    if (method === "goto") history?.passed.splice(0);
    try {
      const answer = await (this.carrier && uses.length > 0 ? this.carrier(message, uses) : message.send());
      for (const use of uses) this.#end(use, showsMatch(use, answer) ? "found" : "passed");
      if (method.startsWith("expect")) this.checks++;
      if (uses[0]?.want === "act") history?.passed.splice(0, history.passed.length - 1);
      return answer;
    } catch (error) {
      for (const use of uses) this.#end(use, "failed", textOfFailure(error));
      throw error;
    } finally {
      if (method === "goto") this.#going.delete(page);
    }
  }

  seeCheck({ error, ...check }: Check): void {
    const use = this.#begin({ ...check, ...ABSENCE });
    this.#end(use, error === undefined ? "passed" : "failed", error);
    if (error === undefined) this.checks++;
  }

  /** A test or a hook has ended. */
  forget(): void {
    this.uses = [];
    this.checks = 0;
  }

  #begin(call: Omit<Use, "call" | "startedAt" | "isAlone" | "checksBefore" | "url">): Use {
    const last = this.uses.at(-1);
    const isAlone = !last || last.outcome !== undefined;
    const url = call.making.frame.page().url();
    const use = {
      ...call,
      call: this.uses.length,
      startedAt: performance.now(),
      isAlone,
      checksBefore: this.checks,
      url,
    };
    this.uses.push(use);
    return use;
  }

  #end(use: Use, outcome: Use["outcome"], error?: string): void {
    // After a click the page may be another, and the link is the first one's.
    if (use.endedAt === undefined && use.want !== "act") use.url = use.making.frame.page().url();
    use.endedAt ??= performance.now();
    use.outcome = outcome;
    use.error = error;
  }
}
