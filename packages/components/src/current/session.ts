import type { Browser, BrowserContext, Page } from "@playwright/test";
import { PomkitError } from "@pomkit/runtime";
import { sharedState } from "../shared-state";

/** Whose browser, context and tab are current: a test's, a script's, or those of one `usePage`. */
export class Session {
  browser: Browser | undefined;
  /** What the user set. It beats what is known of the context. */
  mobileOverride: boolean | undefined;
  /** The tabs that have opened and become current, oldest first. */
  readonly opened: Page[] = [];
  /** The tabs that have been current and are still open, the current one last. */
  tabs: Page[] = [];
  #context: BrowserContext | undefined;
  #hasPage = false;
  #isOver = false;
  readonly #openers = new WeakMap<Page, Page>();

  /** @param outer The session in which `usePage` was called. */
  constructor(readonly outer?: Session) {}

  get page(): Page | undefined {
    return this.#hasPage ? this.tabs.at(-1) : undefined;
  }

  get context(): BrowserContext | undefined {
    return this.#context;
  }

  /** `undefined` while there is nothing to tell it from. */
  get isMobile(): boolean | undefined {
    const { mobileContexts, isMobileTest } = sharedState();
    const ofContext = this.#context && mobileContexts.get(this.#context);
    return this.mobileOverride ?? ofContext ?? isMobileTest ?? (this.#context && (this.outer?.isMobile ?? false));
  }

  /** Makes a context and its browser current. A page of another context stops being current. */
  useContext(context: BrowserContext | undefined): void {
    if (context === this.#context) return;
    this.#stopWatching();
    this.#context = context;
    this.#hasPage = false;
    if (!context) return;
    this.browser = context.browser() ?? undefined;
    if (this.#isOver) return;
    context.on("page", this.#onOpened).on("close", this.#onContextClosed);
    sharedState().watchers.add(this);
  }

  /** Makes a page current, with its context and browser. */
  usePage(page: Page | undefined): void {
    if (page) this.useContext(page.context());
    this.#hasPage = page !== undefined;
    if (!page) return;
    if (!this.tabs.includes(page) && !this.#isOver) page.on("close", this.#onClosed);
    this.tabs = [...this.tabs.filter((tab) => tab !== page), page];
  }

  /** Stops following tabs. The page stays, so that work which outlives its `usePage` cannot land on another user's. */
  end(): void {
    this.#isOver = true;
    this.#stopWatching();
    for (const tab of this.tabs) tab.off("close", this.#onClosed);
  }

  #stopWatching(): void {
    this.#context?.off("page", this.#onOpened).off("close", this.#onContextClosed);
    sharedState().watchers.delete(this);
  }

  /** Several sessions can share a context. A popup belongs to whoever has its opener, and to the innermost of those. */
  #owns(opener: Page | null): boolean {
    const sharing = [...sharedState().watchers].filter(({ context }) => context === this.#context);
    const onOpener = sharing.filter(({ page }) => page === opener);
    const claimants = onOpener.length > 0 ? onOpener : sharing.filter(({ tabs }) => tabs.some((tab) => tab === opener));
    const candidates = claimants.length > 0 ? claimants : sharing;
    const innermost = candidates.filter((session) => !candidates.some((other) => isInside(other, session)));
    return innermost.includes(this) && (claimants.length > 0 || innermost.length === 1);
  }

  readonly #onOpened = async (tab: Page): Promise<void> => {
    const opener = await tab.opener();
    if (tab.context() !== this.#context || !this.#owns(opener)) return;
    this.opened.push(tab);
    if (opener) this.#openers.set(tab, opener);
    if (!tab.isClosed()) this.usePage(tab);
  };

  readonly #onClosed = (tab: Page): void => {
    const wasCurrent = tab === this.page;
    this.tabs = this.tabs.filter((other) => other !== tab);
    if (!wasCurrent) return;
    // Never a tab of another context, which would be another user's.
    const candidates = [this.#openers.get(tab), ...this.tabs.toReversed()];
    this.usePage(candidates.find((other) => other?.context() === tab.context() && !other.isClosed()));
  };

  readonly #onContextClosed = (): void => this.useContext(undefined);
}

function isInside({ outer }: Session, other: Session): boolean {
  return outer !== undefined && (outer === other || isInside(outer, other));
}

export function currentSession(): Session {
  const state = sharedState();
  return state.scopes?.getStore() ?? (state.session ??= new Session());
}

export function noCurrentPage(problem: string): Error {
  return new PomkitError(
    "POMKIT_NO_PAGE",
    `${problem} In a test, import test from pomkit or @pomkit/components and add page or goto to the test's arguments. ` +
      "If you have a page fixture of your own, call BrowserInstance.withPage(page) in it, before use(page). " +
      "Elsewhere, or if the page has closed, use element.on(page), usePage(page, …) or BrowserInstance.withPage(page).",
  );
}
