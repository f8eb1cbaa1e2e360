// These functions are sent to the browser as source text, so each may use only its arguments and browser globals.
import type { Entry, Refusal, writeEntries } from "./in-page";

export interface Seed {
  /** Unique. It names the binding, the events between the two scripts, and the mark. */
  id: string;
  origin: string | undefined;
  entries: Entry[];
  /** The seed is a test's starting state, and not the request of one call. */
  isState: boolean;
  /** The origin's other keys go. */
  replaces: boolean;
}

/** Removes the mark that the previous document left, and tells whether there was one. */
export function takeMark(id: string): boolean {
  const inName = window.name.includes(id);
  if (inName) window.name = window.name.replaceAll(id, "");
  // Firefox gives a popup no copy of its opener's storage once its first, blank document has looked at its own.
  if (location.href === "about:blank" && window.opener) return inName;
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
  { id, origin, entries, isState, replaces }: Seed,
  write: typeof writeEntries,
  unmark: typeof takeMark,
): void {
  const report = Reflect.get(window, id) as ((refusal?: Refusal) => Promise<void>) | undefined;
  Reflect.deleteProperty(window, id);
  const isTop = window === window.top;
  // "The next origin" is that of the tab, and never that of an advertisement in it.
  if (!isTop && origin === undefined) return;

  const navigation = Reflect.get(window, "navigation") as Navigation | undefined;
  const isTarget = origin === undefined ? location.origin !== "null" : location.origin === origin;
  const mark = (event: Event & { destination?: { sameDocument: boolean } }): void => {
    if (event.destination?.sameDocument) return;
    // Chromium loses a close that arrives while it replaces a document that has this listener.
    removeEventListener("beforeunload", mark);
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
    removeEventListener("pagehide", mark);
    unmark(id);
  };
  const isOnOrigin = (frame: Window): boolean => {
    try {
      return frame.location.origin === origin;
    } catch {
      return false; // It is on another origin.
    }
  };
  // By index, since that is all that a window of another origin allows.
  const treeOf = (frame: Window | null | undefined): Window[] =>
    frame ? [frame, ...Array.from({ length: frame.length }, (_, index) => treeOf(frame[index])).flat()] : [];
  const ancestorsOf = (frame: Window): Window[] =>
    frame === frame.parent ? [] : [frame.parent, ...ancestorsOf(frame.parent)];
  const hasPlanted = (frame: Window): boolean =>
    isOnOrigin(frame) && !frame.dispatchEvent(new Event(`${id}:asking`, { cancelable: true }));

  // The frames of an origin share one storage, so the app may already be at work on it in another.
  if (!isTop && (ancestorsOf(window).some(isOnOrigin) || treeOf(window.top).some(hasPlanted))) return;
  addEventListener(`${id}:asking`, (event) => event.preventDefault());

  const retired = !dispatchEvent(new Event(`${id}:planting`, { cancelable: true }));
  // A popup starts with a copy of its opener's storage, where the user may have logged out.
  const spent = unmark(id) || (isState && treeOf((window.top?.opener as Window | null)?.top).some(isOnOrigin));
  if (retired || !(spent || isTarget)) return;
  const changes = (): [string, string | null][] => {
    // The state only fills gaps, so the page's own seeds win whichever runs first.
    const wanted = new Map<string, string | null>(
      entries.filter(([key]) => !isState || sessionStorage.getItem(key) === null),
    );
    for (let index = 0; replaces && index < sessionStorage.length; index++) {
      const key = sessionStorage.key(index) ?? "";
      // Another seed's mark is that seed's to remove.
      if (!wanted.has(key) && !/^__pomkit_\w+__$/.test(key)) wanted.set(key, null);
    }
    return [...wanted];
  };
  let outcome: ReturnType<typeof write> = {};
  try {
    if (!spent) outcome = write(changes());
  } catch {
    return; // A sandboxed document has no storage, so the seed waits for the next one.
  }
  // Chromium fires no `beforeunload` in a document that has no body yet, and no `navigate` for `page.goto`.
  navigation?.addEventListener("navigate", mark);
  addEventListener("beforeunload", mark);
  // An iframe that is removed gets neither.
  if (!isTop) addEventListener("pagehide", mark);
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
  unmark(id);
  addEventListener(`${id}:planting`, (event) => event.preventDefault());
  dispatchEvent(new Event(`${id}:retired`));
}
