import type { BrowserContext, Page } from "@playwright/test";
import { show, type CallSite } from "@pomkit/runtime";
import type { Fail } from "./failure";
import { originOf } from "./origin";
import { prepareSeed, type PreparedSeed } from "./seeding";
import { loadSnapshot, nameOf, type SessionStorageSnapshot } from "./snapshot";

interface Settings {
  state: SessionStorageSnapshot | string;
  tabs: "all" | "first" | undefined;
  baseURL: string | undefined;
}

/** Kept on the context, so that a `SessionStorage` from any copy of this package finds them. */
const SEEDS = Symbol.for("pomkit.session-storage.starting-seeds");

type Seeded = BrowserContext & { [SEEDS]?: { origin: string; withdraw: PreparedSeed["withdraw"] }[] };

/** Once a page has replaced an origin's entries, a new tab must not start as the user that it replaced. */
export async function withdrawStartingState(page: Page, origin: string): Promise<void> {
  const context: Seeded = page.context();
  for (const seed of context[SEEDS] ?? []) if (seed.origin === origin) await seed.withdraw(page);
}

/** One test's `sessionStorageState`, and how far it has come. */
export class StartingState {
  readonly #settings: Settings;
  readonly #origins: string[] = [];
  #context: BrowserContext | undefined;
  readonly #plants: ((page: Page) => Promise<unknown>)[] = [];
  #hasArrived = false;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  get hasContext(): boolean {
    return this.#context !== undefined;
  }

  async seedContext(context: Seeded, caller: CallSite): Promise<void> {
    const { state, tabs = "all", baseURL } = this.#settings;
    const fail: Fail = (code, message, options) => caller.error(code, `sessionStorageState: ${message}`, options);
    this.#context = context;
    context[SEEDS] = [];
    if (!["all", "first"].includes(tabs))
      throw fail("POMKIT_INVALID_ARGUMENT", `sessionStorageTabs is "all" or "first", but it is ${show(tabs)}.`);
    const onArrival = (): void => void (this.#hasArrived = true);
    for (const { origin = originOf(baseURL), entries } of await loadSnapshot(state, fail)) {
      if (origin === undefined) {
        const fix = "Set baseURL, or use a snapshot from save(path).";
        throw fail("POMKIT_INVALID_ARGUMENT", `${nameOf(state)} is flat, so it names no origin. ${fix}`);
      }
      if (entries.length === 0) continue;
      this.#origins.push(origin);
      const { plant, withdraw } = await prepareSeed(
        context,
        { origin, entries },
        { caller, fail, isState: true, onArrival },
      );
      context[SEEDS].push({ origin, withdraw });
      if (tabs === "all") await plant(context);
      else this.#plants.push(plant);
    }
    // For a test that opens its page itself. It fails only if that tab has already closed.
    if (tabs === "first") context.once("page", (page) => void Promise.allSettled([this.seedOwnPage(page)]));
  }

  /** Where only the first tab is seeded, makes this page one. */
  async seedOwnPage(page: Page): Promise<void> {
    if (page.context() === this.#context) await Promise.all(this.#plants.map((plant) => plant(page)));
  }

  /** What to tell a failed test if the state reached none of its pages. */
  async whyUnused(): Promise<string | undefined> {
    if (this.#hasArrived) return undefined;
    const { state } = this.#settings;
    // An empty state is how a test starts logged out, and a state that cannot be read has its own error or is unused.
    const held = await loadSnapshot(state, (_, message) => new Error(message)).catch(() => []);
    if (held.every(({ entries }) => entries.length === 0) || (this.hasContext && this.#origins.length === 0))
      return undefined;
    const argument = typeof state === "string" ? show(state) : "sessionStorageState";
    const origin = held.some((each) => each.origin === undefined) ? ", { origin: baseURL }" : "";
    const reason = this.hasContext
      ? `No page of the test's context went to ${this.#origins.join(" or ")}.`
      : "It does not reach a context that you create, or a page and a context that you both replace.";
    return [
      `sessionStorageState reached no page, which may be why this test failed. ${reason}`,
      "For a page of your own, add this line where it is opened:",
      `  await new SessionStorage(page).restore(${argument}${origin});`,
    ].join("\n");
  }
}
