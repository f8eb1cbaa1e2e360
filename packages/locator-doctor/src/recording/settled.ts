import type { LocatorRecord } from "../memory/format";
import { isSameElement, recordKey } from "../memory/store";

/**
 * The pages on which a worker has seen enough of each link, so that a login is not read again in every test. That is
 * once it has seen the stored element, which then stays as it is, or any element if none is stored.
 */
export class Settled {
  readonly #stored: Map<string, LocatorRecord>;
  readonly #pages = new Map<string, Set<string>>();

  constructor(stored: readonly LocatorRecord[]) {
    this.#stored = new Map(stored.map((record) => [recordKey(record), record]));
  }

  note(key: string, seen: LocatorRecord): void {
    const stored = this.#stored.get(recordKey(seen));
    if (!stored || isSameElement(stored, seen))
      this.#pages.set(key, (this.#pages.get(key) ?? new Set<string>()).add(seen.page));
  }

  /** Those on which all of these links are settled. */
  pagesOf(keys: readonly string[]): string[] {
    const [first, ...others] = keys.map((key) => this.#pages.get(key) ?? new Set<string>());
    return [...(first ?? [])].filter((page) => others.every((pages) => pages.has(page)));
  }
}
