// These functions are sent to the browser as source text, so each may use only its arguments and browser globals.

export type Entry = [key: string, value: string];

export interface Refusal {
  key: string;
  /** The name of the browser's error. */
  reason: string;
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

/** Writes all of the entries or none. `null` removes a key. */
export function writeEntries(entries: [key: string, value: string | null][]): { refusal?: Refusal; undo?: () => void } {
  const changes = entries.map(([key, value]) => ({ key, value, old: sessionStorage.getItem(key) }));
  // Shrinking values go first, so that only the end result has to fit the quota.
  const grows = ({ value, old }: (typeof changes)[number]): number =>
    Number((value?.length ?? -1) > (old?.length ?? -1));
  changes.sort((a, b) => grows(a) - grows(b));
  const written: typeof changes = [];
  const put = (key: string, value: string | null): void => {
    if (value === null) sessionStorage.removeItem(key);
    else sessionStorage.setItem(key, value);
  };
  const undo = (): void => {
    for (const { key, value, old } of written.splice(0).reverse()) {
      if (sessionStorage.getItem(key) !== value) continue; // Another seed has written it since.
      put(key, old);
    }
  };
  for (const change of changes) {
    try {
      put(change.key, change.value);
    } catch (error) {
      undo();
      return { refusal: { key: change.key, reason: (error as Error).name } };
    }
    written.push(change);
  }
  return { undo };
}
