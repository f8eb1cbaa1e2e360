import type { Span } from "./spans";

/** The hash holds five bits for each of this many characters. No needle is shorter. */
export const SHORTEST = 6;

const roll = (hash: number, code: number): number => ((hash << 5) ^ code) & 0x3fffffff;
const slotOf = (hash: number): number => Math.imul(hash, 0x9e3779b1) >>> 10;

/** Finds many strings in one pass over a text, in a time that does not grow with their number. */
export class Needles {
  readonly #all = new Set<string>();
  /** The lengths of the needles, by the hash of their start. */
  readonly #lengths = new Map<number, number[]>();
  /** One bit for each slot that a start falls in, which spares most look-ups. */
  readonly #slots = new Uint8Array(2 ** 19);

  add(needle: string): void {
    if (needle.length < SHORTEST || this.#all.has(needle)) return;
    this.#all.add(needle);
    let hash = 0;
    for (let at = 0; at < SHORTEST; at++) hash = roll(hash, needle.charCodeAt(at));
    const slot = slotOf(hash);
    this.#slots[slot >> 3] = (this.#slots[slot >> 3] ?? 0) | (1 << (slot & 7));
    const lengths = this.#lengths.get(hash) ?? [];
    if (!lengths.includes(needle.length)) this.#lengths.set(hash, [...lengths, needle.length]);
  }

  get isEmpty(): boolean {
    return this.#all.size === 0;
  }

  spansIn(text: string): Span[] {
    const spans: Span[] = [];
    const slots = this.#slots;
    let hash = 0;
    for (let at = 0; at < text.length; at++) {
      hash = roll(hash, text.charCodeAt(at));
      const slot = slotOf(hash);
      const start = at + 1 - SHORTEST;
      if (((slots[slot >> 3] ?? 0) & (1 << (slot & 7))) === 0 || start < 0) continue;
      for (const length of this.#lengths.get(hash) ?? [])
        if (start + length <= text.length && this.#all.has(text.slice(start, start + length)))
          spans.push([start, start + length]);
    }
    return spans;
  }
}
