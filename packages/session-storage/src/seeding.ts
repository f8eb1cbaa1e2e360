import type { BrowserContext, Page } from "@playwright/test";
import type { CallSite } from "@pomkit/runtime";
import { refusedWrite, type Fail } from "./failure";
import { callInPage, writeEntries, type Entry, type Refusal } from "./in-page";
import { plantSeed, retireSeed, takeMark } from "./seed-scripts";

/** Entries for one origin, or for the next one reached. */
export interface OriginEntries {
  origin: string | undefined;
  entries: Entry[];
}

/** Has the entries written before the first script on their origin: once for a page, once per tab for a context. */
export async function seed(
  target: Page | BrowserContext,
  { origin, entries }: OriginEntries,
  caller: CallSite,
  fail: Fail,
): Promise<void> {
  if (entries.length === 0) return;
  const id = `__pomkit_${Math.random().toString(36).slice(2)}__`;
  const everyTab = "newPage" in target;
  const retirements = new WeakMap<Page, Promise<unknown>>();

  await caller.on(target).exposeBinding(id, async ({ page }, refusal?: Refusal) => {
    if (!retirements.has(page)) {
      // The call that asked for the seed has returned. Like an error in a route handler, this one fails the test.
      if (refusal) void Promise.reject(refusedWrite(refusal, fail));
      const retiring = caller.on(page).addInitScript(callInPage(retireSeed, id, takeMark));
      // A context's script is never replaced: a tab that is opening at that moment would miss it.
      const disposing = everyTab ? undefined : planting.then((script) => caller.on(script).dispose());
      // These fail only when the tab has closed, and then there is nothing left to end.
      retirements.set(page, Promise.allSettled([retiring, disposing]));
    }
    await retirements.get(page);
  });
  const source = callInPage(plantSeed, { id, origin, entries, everyTab }, writeEntries, takeMark);
  const planting = caller.on(target).addInitScript(source);
  await planting;
}
