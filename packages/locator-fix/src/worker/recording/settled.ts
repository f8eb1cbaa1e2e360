import type { LinkRecord, Recording } from "@pomkit/fix-protocol";

/**
 * The pages on which a worker has seen enough of each link, so that a login is not read again in every test. That is
 * once it has seen the stored element, which then stays as it is, or any element if none is stored.
 */
export class Settled {
  readonly #recording: Recording;
  readonly #stored: Map<string, LinkRecord>;
  readonly #pages = new Map<string, Set<string>>();

  constructor(recording: Recording) {
    this.#recording = recording;
    this.#stored = new Map(recording.stored.map((record) => [recording.keyOf(record), record]));
  }

  note(key: string, seen: LinkRecord): void {
    const stored = this.#stored.get(this.#recording.keyOf(seen));
    if (!stored || this.#recording.isSameElement(stored, seen))
      this.#pages.set(key, (this.#pages.get(key) ?? new Set<string>()).add(seen.page));
  }

  /** Those on which all of these links are settled. */
  pagesOf(keys: readonly string[]): string[] {
    const [first, ...others] = keys.map((key) => this.#pages.get(key) ?? new Set<string>());
    return [...(first ?? [])].filter((page) => others.every((pages) => pages.has(page)));
  }
}
