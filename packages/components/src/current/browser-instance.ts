/* eslint-disable @typescript-eslint/unbound-method -- a method is named only to find the line that called it */
import { chromium, firefox, webkit } from "@playwright/test";
import type { Browser, BrowserContext, BrowserContextOptions, LaunchOptions, Page } from "@playwright/test";
import { CallSite, checkOptions, invalidArgument, PomkitError, show, withoutQuery } from "@pomkit/runtime";
import { checkFunction } from "../check-function";
import { sharedState } from "../shared-state";
import { checkDuration, waitFor } from "../waiting";
import { currentSession, noCurrentPage } from "./session";
import { checkHas } from "./use-page";

/** The browsers that `BrowserInstance.start` can launch. */
export const BrowserName = {
  CHROMIUM: "chromium",
  CHROME: "chrome",
  CHROME_BETA: "chrome-beta",
  FIREFOX: "firefox",
  WEBKIT: "webkit",
  MSEDGE: "msedge",
  MSEDGE_BETA: "msedge-beta",
  MSEDGE_DEV: "msedge-dev",
} as const;
export type BrowserName = (typeof BrowserName)[keyof typeof BrowserName];

const POPUP_POLL_RATE = 10;

async function openContext(options: BrowserContextOptions | undefined, caller: CallSite): Promise<BrowserContext> {
  const context = await caller.on(BrowserInstance.browser).newContext(options);
  if (options?.isMobile !== undefined) sharedState().mobileContexts.set(context, options.isMobile);
  currentSession().useContext(context);
  return context;
}

async function switchTo(tab: Page | undefined, problem: string, caller: CallSite): Promise<void> {
  const session = currentSession();
  if (tab) {
    session.usePage(tab);
    return caller.on(tab).bringToFront();
  }
  const tabs = BrowserInstance.currentContext.pages().map((page, index) => {
    return `\n  ${index}: ${show(withoutQuery(page.url()))}${page === session.page ? " (current)" : ""}`;
  });
  throw caller.error("POMKIT_NO_TAB", `${problem} The open tabs are:${tabs.join("") || " none"}`);
}

/**
 * The current browser, context and page. Inside `usePage` it shows that callback's own.
 *
 * It needs no test runner.
 *
 * - `start(name?, launchOptions?)`, `close()`: Launches a `BrowserName`; closes the current browser.
 * - `startNewContext(options?)`, `startNewPage(options?)`: Opens one and makes it current. `startNewPage` starts a
 *   context, with the options, if there is none.
 * - `browser`, `currentContext`, `currentPage`: Get or set. Reading one that is not there is an error.
 * - `withBrowser(browser)`, `withContext(context)`, `withPage(page)`: Makes it current, with what it belongs to.
 * - `isContextMobile`: The `isMobile` option of the test or of `startNewContext`. Set it for a context made elsewhere.
 * - `followPopup(action, { timeout? })`: Runs the action, and resolves to the tab that it opens once that is current.
 * - `switchToPreviousTab()`, `switchToTabByIndex(index)`: Makes a tab current and brings it to the front.
 */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- static accessors keep their two types in declarations
export class BrowserInstance {
  /** The page that elements use unless `on` gave them another. */
  static get currentPage(): Page {
    const { page } = currentSession();
    if (page) return page;
    throw noCurrentPage("There is no current page.");
  }

  static set currentPage(page: Page | undefined) {
    if (page !== undefined) checkHas("currentPage", "a Page", page, "mainFrame");
    currentSession().usePage(page);
  }

  /** The context whose new tabs become current. */
  static get currentContext(): BrowserContext {
    const { context } = currentSession();
    if (context) return context;
    const advice = "Use a test's context or page, or call BrowserInstance.startNewContext() or withContext(context).";
    throw new PomkitError("POMKIT_NO_CONTEXT", `There is no current context. ${advice}`);
  }

  static set currentContext(context: BrowserContext | undefined) {
    if (context !== undefined) checkHas("currentContext", "a BrowserContext", context, "pages");
    currentSession().useContext(context);
  }

  /** The browser in which new contexts start. */
  static get browser(): Browser {
    const { browser } = currentSession();
    if (browser) return browser;
    const advice = "Use a test's context or page, or call BrowserInstance.start() or withBrowser(browser).";
    throw new PomkitError("POMKIT_NO_BROWSER", `There is no current browser. ${advice}`);
  }

  static set browser(browser: Browser | undefined) {
    if (browser !== undefined) checkHas("browser", "a Browser", browser, "contexts");
    const session = currentSession();
    if (browser && browser !== session.browser) session.useContext(undefined);
    session.browser = browser;
  }

  /** The `isMobile` option of the test, or of a context started here, unless it has been set. */
  static get isContextMobile(): boolean {
    return currentSession().isMobile ?? false;
  }

  static set isContextMobile(isMobile: boolean) {
    if (typeof isMobile !== "boolean") throw invalidArgument("isContextMobile", "true or false", isMobile);
    currentSession().mobileOverride = isMobile;
  }

  /** Makes a browser current. */
  static withBrowser(browser: Browser): void {
    checkHas("withBrowser()", "a Browser", browser, "contexts");
    BrowserInstance.browser = browser;
  }

  /** Makes a context and its browser current. */
  static withContext(context: BrowserContext): void {
    checkHas("withContext()", "a BrowserContext", context, "pages");
    currentSession().useContext(context);
  }

  /** Makes a page, its context and its browser current. */
  static withPage(page: Page): void {
    checkHas("withPage()", "a Page", page, "mainFrame");
    currentSession().usePage(page);
  }

  /** Launches a browser and makes it current. */
  static async start(name: BrowserName = "chromium", options?: LaunchOptions): Promise<Browser> {
    const caller = new CallSite(BrowserInstance.start);
    const names = Object.values(BrowserName);
    if (!names.includes(name)) throw invalidArgument("start()", `one of ${names.join(", ")}`, name);
    const engine = name === "firefox" ? firefox : name === "webkit" ? webkit : chromium;
    const channel = name === engine.name() ? undefined : name;
    return (BrowserInstance.browser = await caller.on(engine).launch({ channel, ...options }));
  }

  /** Opens a context in the current browser and makes it current. */
  static startNewContext(options?: BrowserContextOptions): Promise<BrowserContext> {
    return openContext(options, new CallSite(BrowserInstance.startNewContext));
  }

  /** Opens a tab and makes it current. The options are for the context, which it starts if there is none. */
  static async startNewPage(options?: BrowserContextOptions): Promise<Page> {
    const caller = new CallSite(BrowserInstance.startNewPage);
    const session = currentSession();
    if (session.context && Object.keys(options ?? {}).length > 0) {
      const message =
        "startNewPage() cannot apply options to the context that is already open. Call startNewContext(options) first.";
      throw caller.error("POMKIT_INVALID_ARGUMENT", message);
    }
    const page = await caller.on(session.context ?? (await openContext(options, caller))).newPage();
    session.usePage(page);
    return page;
  }

  /** Closes the current browser, if there is one, and forgets it with its context and page. */
  static async close(): Promise<void> {
    const caller = new CallSite(BrowserInstance.close);
    const session = currentSession();
    const owner = session.browser ?? session.context;
    session.useContext(undefined);
    session.browser = session.mobileOverride = undefined;
    if (owner) await caller.on(owner).close();
  }

  /** Goes back to the open tab that was current before this one. */
  static switchToPreviousTab(): Promise<void> {
    const { tabs, page } = currentSession();
    const previous = tabs.findLast((tab) => tab !== page);
    return switchTo(
      previous,
      "No open tab was current before this one.",
      new CallSite(BrowserInstance.switchToPreviousTab),
    );
  }

  /** Makes one of the current context's tabs current, counting from 0 in the order that they opened. */
  static switchToTabByIndex(index: number): Promise<void> {
    const tab = Number.isInteger(index) ? currentSession().context?.pages()[index] : undefined;
    return switchTo(tab, `There is no tab ${show(index)}.`, new CallSite(BrowserInstance.switchToTabByIndex));
  }

  /** Runs an action, and waits until the tab that it opens is current. The default timeout is that of `expect`. */
  static async followPopup(action: () => unknown, options: { timeout?: number } = {}): Promise<Page> {
    const caller = new CallSite(BrowserInstance.followPopup);
    checkFunction("followPopup()", action);
    checkOptions("followPopup()", options, ["timeout"]);
    checkDuration("timeout", options.timeout);
    const { opened, page } = currentSession();
    if (!page) throw noCurrentPage("followPopup() has no page to watch.");
    const before = opened.length;
    await action();
    return waitFor(() => Promise.resolve(opened[before]), {
      caller,
      title: "Wait for a new tab",
      timeout: options.timeout,
      pollRate: POPUP_POLL_RATE,
      explain: () => "followPopup() ran its action, but the current page opened no tab.",
    });
  }
}
