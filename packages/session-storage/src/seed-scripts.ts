// These functions are sent to the browser as source text, so each may use only its arguments and browser globals.
import type { Entry, Refusal, writeEntries } from "./in-page";

export interface Seed {
  /** Unique. It names the binding, the events between the two scripts, and the mark. */
  id: string;
  origin: string | undefined;
  entries: Entry[];
  /** The seed is for every tab of a context, and not for one page. */
  everyTab: boolean;
}

/** Removes the mark that the previous document left, and tells whether there was one. */
export function takeMark(id: string): boolean {
  const inName = window.name.includes(id);
  if (inName) window.name = window.name.replaceAll(id, "");
  try {
    if (sessionStorage.getItem(id) === null) return inName;
    sessionStorage.removeItem(id);
    return true;
  } catch {
    return inName; // The document has no storage.
  }
}

/**
 * The init script that writes a seed and reports to Node, which then adds `retireSeed` to the tab.
 *
 * A page can navigate again before Node has answered. Only then, and only once it has begun to leave, a document marks
 * the seed as spent, and the next one removes the mark before its first script. The mark is in two places, because
 * `window.name` is lost to a Cross-Origin-Opener-Policy, and sessionStorage to another origin or a late `clear()`.
 */
export function plantSeed(
  { id, origin, entries, everyTab }: Seed,
  write: typeof writeEntries,
  unmark: typeof takeMark,
): void {
  const report = Reflect.get(window, id) as ((refusal?: Refusal) => Promise<void>) | undefined;
  Reflect.deleteProperty(window, id);
  if (window !== window.top) return;

  const navigation = Reflect.get(window, "navigation") as Navigation | undefined;
  const isTarget = origin === undefined ? location.origin !== "null" : location.origin === origin;
  const mark = (event: Event & { destination?: { sameDocument: boolean } }): void => {
    if (event.destination?.sameDocument) return;
    if (!window.name.includes(id)) window.name += id;
    try {
      if (isTarget) sessionStorage.setItem(id, "0");
    } catch {
      // The storage is full or blocked, which leaves the name.
    }
  };
  const stopMarking = (): void => {
    navigation?.removeEventListener("navigate", mark);
    removeEventListener("beforeunload", mark);
    unmark(id);
  };
  const openerIsOnOrigin = (): boolean => {
    try {
      return (window.opener as Window | null)?.location.origin === origin;
    } catch {
      return false; // It is on another origin.
    }
  };

  const retired = !dispatchEvent(new Event(`${id}:planting`, { cancelable: true }));
  // A popup starts with a copy of its opener's storage, where the user may have logged out.
  const spent = unmark(id) || (everyTab && openerIsOnOrigin());
  if (retired || !(spent || isTarget)) return;
  let outcome: ReturnType<typeof write> = {};
  try {
    // A context's seed only fills gaps, so the page's own seeds win whichever runs first.
    if (!spent) outcome = write(entries.filter(([key]) => !everyTab || sessionStorage.getItem(key) === null));
  } catch {
    return; // A sandboxed document has no storage, so the seed waits for the next one.
  }
  // Chromium fires no `beforeunload` in a document that has no body yet, and no `navigate` for `page.goto`.
  navigation?.addEventListener("navigate", mark);
  addEventListener("beforeunload", mark);
  addEventListener(`${id}:retired`, () => {
    stopMarking();
    outcome.undo?.();
  });
  report?.(outcome.refusal).then(stopMarking, stopMarking);
}

/**
 * The init script that ends a seed in one tab. Playwright does not promise an order for init scripts, so it stops a
 * `plantSeed` that runs later and takes back one that ran earlier. Both happen before the page's first script.
 */
export function retireSeed(id: string, unmark: typeof takeMark): void {
  Reflect.deleteProperty(window, id);
  if (window !== window.top) return;
  unmark(id);
  addEventListener(`${id}:planting`, (event) => event.preventDefault());
  dispatchEvent(new Event(`${id}:retired`));
}
