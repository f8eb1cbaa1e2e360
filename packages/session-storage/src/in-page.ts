// These functions are sent to the browser as source text, so each may use only its arguments and browser globals.

export type Entry = [key: string, value: string];

export interface Refusal {
  key: string;
  /** The name of the browser's error. */
  reason: string;
}

export interface Seed {
  /** Unique. It names the binding, the events between the two scripts, and the mark in `window.name`. */
  id: string;
  origin: string | undefined;
  entries: Entry[];
  /** The seed is for every tab of a context, and not for one page. */
  everyTab: boolean;
}

/** An expression that calls `main` in the page. As JSON text, `__proto__` and lone surrogates arrive unchanged. */
export function callInPage<Args extends unknown[]>(main: (...args: Args) => unknown, ...args: Args): string {
  const sources = args.map((arg) => (typeof arg === "function" ? String(arg) : JSON.stringify(arg)));
  return `(${String(main)})(${sources.join(", ")})`;
}

/** Runs an operation on the document's storage. The reply is JSON text, or `null` if there is no storage. */
export function withStorage<Input>(operation: (input: Input) => unknown, input: Input): string | null {
  try {
    sessionStorage.key(0);
  } catch {
    return null;
  }
  return JSON.stringify({ origin: location.origin, result: operation(input) });
}

export function readEntries(keys: string[] | null): Entry[] {
  const names = keys ?? Array.from({ length: sessionStorage.length }, (_, i) => sessionStorage.key(i) ?? "").sort();
  return names.flatMap((key): Entry[] => {
    const value = sessionStorage.getItem(key);
    return value === null ? [] : [[key, value]];
  });
}

export function removeEntries(keys: string[] | null): void {
  if (keys === null) sessionStorage.clear();
  else for (const key of keys) sessionStorage.removeItem(key);
}

/** Writes all of the entries or none. */
export function writeEntries(entries: Entry[]): { refusal?: Refusal; undo?: () => void } {
  const changes = entries.map(([key, value]) => ({ key, value, old: sessionStorage.getItem(key) }));
  // Shrinking values go first, so that only the end result has to fit the quota.
  const grows = ({ value, old }: (typeof changes)[number]): number => Number(value.length > (old?.length ?? -1));
  changes.sort((a, b) => grows(a) - grows(b));
  const written: typeof changes = [];
  const undo = (): void => {
    for (const { key, old } of written.splice(0).reverse()) {
      if (old === null) sessionStorage.removeItem(key);
      else sessionStorage.setItem(key, old);
    }
  };
  for (const change of changes) {
    try {
      sessionStorage.setItem(change.key, change.value);
    } catch (error) {
      undo();
      return { refusal: { key: change.key, reason: (error as Error).name } };
    }
    written.push(change);
  }
  return { undo };
}

/**
 * The init script that writes a seed and reports to Node, which then adds `retireSeed` to the tab.
 *
 * A page can navigate again before Node has answered. Until then, a document that is leaving puts a mark in
 * `window.name`, the one thing that the next document can read at once on any origin and after a logout has cleared
 * the storage. That document takes the mark out before its first script.
 */
export function plantSeed({ id, origin, entries, everyTab }: Seed, write: typeof writeEntries): void {
  const report = Reflect.get(window, id) as ((refusal?: Refusal) => Promise<void>) | undefined;
  Reflect.deleteProperty(window, id);
  if (window !== window.top) return;

  const unmark = (): boolean => {
    const marked = window.name.includes(id);
    if (marked) window.name = window.name.replaceAll(id, "");
    return marked;
  };
  const mark = (): void => {
    window.name += id;
  };
  const stopMarking = (): void => {
    removeEventListener("beforeunload", mark);
    unmark();
  };
  const tabHasOriginAlready = (): boolean => {
    const navigation = Reflect.get(window, "navigation") as { activation?: { from: unknown } | null } | undefined;
    try {
      // A popup starts with a copy of its opener's storage, where the user may have logged out.
      return Boolean(navigation?.activation?.from) || (window.opener as Window | null)?.location.origin === origin;
    } catch {
      return false; // The opener is on another origin.
    }
  };

  const spent = unmark();
  const retired = !dispatchEvent(new Event(`${id}:planting`, { cancelable: true }));
  if (retired) return;
  let outcome: ReturnType<typeof write> = {};
  if (!spent) {
    if (origin === undefined ? location.origin === "null" : location.origin !== origin) return;
    try {
      if (!(everyTab && tabHasOriginAlready())) outcome = write(entries);
    } catch {
      return; // A sandboxed document has no storage, so the seed waits for the next one.
    }
  }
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
export function retireSeed(id: string): void {
  Reflect.deleteProperty(window, id);
  if (window !== window.top) return;
  if (window.name.includes(id)) window.name = window.name.replaceAll(id, "");
  addEventListener(`${id}:planting`, (event) => event.preventDefault());
  dispatchEvent(new Event(`${id}:retired`));
}
