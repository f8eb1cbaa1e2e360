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

interface Seeding {
  caller: CallSite;
  fail: Fail;
  isState?: boolean;
  replaces?: boolean;
  /** Called when a tab has reached the origin. */
  onArrival?: () => void;
}

type Target = Page | BrowserContext;

export interface PreparedSeed {
  /** Plants it on the listener or on one of its pages. The script is sent at once, so it is in time as a page opens. */
  plant: (target: Target) => Promise<unknown>;
  /** Keeps a context's seed from this page, and from those that open later. The other open pages keep it. */
  withdraw: (page: Page) => Promise<void>;
}

/** Listens for a seed's reports from a page or a context. */
export async function prepareSeed(
  listener: Target,
  { origin, entries }: OriginEntries,
  { caller, fail, isState = false, replaces = false, onArrival }: Seeding,
): Promise<PreparedSeed> {
  const id = `__pomkit_${Math.random().toString(36).slice(2)}__`;
  const source = callInPage(plantSeed, { id, origin, entries, isState, replaces }, writeEntries, takeMark);
  const plantings = new WeakMap<Target, ReturnType<Page["addInitScript"]>>();
  const retirements = new WeakMap<Page, Promise<unknown>>();

  await caller.on(listener).exposeBinding(id, async ({ page }, refusal?: Refusal) => {
    if (!retirements.has(page)) {
      onArrival?.();
      // The call that asked for the seed has returned. Like an error in a route handler, this one fails the test.
      if (refusal) void Promise.reject(refusedWrite(refusal, fail));
      const retiring = caller.on(page).addInitScript(callInPage(retireSeed, id, takeMark));
      // Only a page's own script: a tab that is opening at this moment would miss a context's.
      const disposing = plantings.get(page)?.then((script) => caller.on(script).dispose());
      // These fail only when the tab has closed, and then there is nothing left to end.
      retirements.set(page, Promise.allSettled([retiring, disposing]));
    }
    await retirements.get(page);
  });
  const plant: PreparedSeed["plant"] = (target) => {
    const planting = plantings.get(target) ?? caller.on(target).addInitScript(source);
    plantings.set(target, planting);
    return planting;
  };
  const withdraw: PreparedSeed["withdraw"] = async (page) => {
    const context = page.context();
    const script = await plantings.get(context);
    if (!script || !plantings.delete(context)) return;
    const waiting = context.pages().filter((other) => other !== page && !retirements.has(other));
    // These fail only for a tab that has closed.
    await Promise.allSettled(waiting.map(plant));
    await caller.on(script).dispose();
  };
  return { plant, withdraw };
}

/** Has the entries written once, before the page's first script on their origin. */
export async function seedPage(page: Page, seed: OriginEntries, seeding: Seeding): Promise<void> {
  if (seed.entries.length === 0 && !seeding.replaces) return;
  const { plant } = await prepareSeed(page, seed, seeding);
  await plant(page);
}
