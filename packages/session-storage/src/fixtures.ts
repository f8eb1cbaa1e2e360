import { test as base, type BrowserContext } from "@playwright/test";
import { CallSite } from "@pomkit/runtime";
import type { Fail } from "./failure";
import { originOf } from "./origin";
import { seed } from "./seeding";
import { SessionStorage } from "./session-storage";
import { loadSnapshot, nameOf, type SessionStorageSnapshot } from "./snapshot";

/** What this package's `test` adds; pass it to `defineConfig` to type the option in a configuration file. */
export interface SessionStorageFixtures {
  /** The sessionStorage of the test's `page`. */
  sessionStorage: SessionStorage;
  /** A snapshot, or the path of one, that every new tab of the test's context starts with. */
  sessionStorageState: SessionStorageSnapshot | string | undefined;
}

async function seededContext(
  {
    context,
    sessionStorageState,
    baseURL,
  }: { context: BrowserContext; baseURL: string | undefined } & Pick<SessionStorageFixtures, "sessionStorageState">,
  use: (context: BrowserContext) => Promise<void>,
): Promise<void> {
  if (sessionStorageState !== undefined) {
    // The caller is Playwright, whose frames it leaves out of reports. Ours it would show.
    const caller = new CallSite(seededContext);
    const fail: Fail = (code, message, options) => caller.error(code, `sessionStorageState: ${message}`, options);
    for (const { origin = originOf(baseURL), entries } of await loadSnapshot(sessionStorageState, fail)) {
      if (origin === undefined) {
        const fix = "Set baseURL, or use a snapshot from save(path).";
        throw fail("POMKIT_INVALID_ARGUMENT", `${nameOf(sessionStorageState)} is flat, so it names no origin. ${fix}`);
      }
      await seed(context, { origin, entries }, caller, fail);
    }
  }
  await use(context);
}

/** Playwright's `test` with the `sessionStorage` fixture and the `sessionStorageState` option. */
export const test = base.extend<SessionStorageFixtures>({
  sessionStorageState: [undefined, { option: true, box: true }],
  context: [seededContext, { scope: "test", box: true }],
  sessionStorage: [({ page }, use) => use(new SessionStorage(page)), { box: true }],
});
