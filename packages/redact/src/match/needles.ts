import type { Span } from "./spans";

/** The hash holds five bits for each of this many characters. A shorter needle is searched for by itself. */
export const SHORTEST = 6;
const BLOCK = 2 ** 14;
/** The low bytes of a block of text. They are read several times as fast as a string's characters. */
const bytes = Buffer.allocUnsafeSlow(BLOCK);

const roll = (hash: number, byte: number): number => ((hash << 5) ^ byte) & 0x3fffffff;

/** One bit for each slot that a hash falls in, which spares most look-ups. A small one stays in the CPU's cache. */
class Slots {
  readonly #bits: Int32Array;
  readonly #shift: number;

  constructor(readonly power: number) {
    this.#bits = new Int32Array(2 ** (power - 5));
    this.#shift = 32 - power;
  }

  add(hash: number): void {
    const slot = Math.imul(hash, 0x9e3779b1) >>> this.#shift;
    this.#bits[slot >> 5] = (this.#bits[slot >> 5] ?? 0) | (1 << slot);
  }

  mayHave(hash: number): boolean {
    const slot = Math.imul(hash, 0x9e3779b1) >>> this.#shift;
    return ((this.#bits[slot >> 5] ?? 0) & (1 << slot)) !== 0;
  }
}

/** Finds many strings in one pass over a text, in a time that does not grow with their number. */
export class Needles {
  readonly #all = new Set<string>();
  /** The lengths of the needles, by the hash of their start. */
  readonly #lengths = new Map<number, number[]>();
  #slots = new Slots(9);
  readonly #short: string[] = [];

  add(needle: string): void {
    if (needle === "" || this.#all.has(needle)) return;
    this.#all.add(needle);
    if (needle.length < SHORTEST) return void this.#short.push(needle);
    let hash = 0;
    for (let at = 0; at < SHORTEST; at++) hash = roll(hash, needle.charCodeAt(at) & 0xff);
    if (this.#lengths.size > 2 ** (this.#slots.power - 7) && this.#slots.power < 24) {
      this.#slots = new Slots(this.#slots.power + 3);
      for (const each of this.#lengths.keys()) this.#slots.add(each);
    }
    this.#slots.add(hash);
    const lengths = this.#lengths.get(hash) ?? [];
    if (!lengths.includes(needle.length)) this.#lengths.set(hash, [...lengths, needle.length]);
  }

  get isEmpty(): boolean {
    return this.#all.size === 0;
  }

  spansIn(text: string): Span[] {
    const spans: Span[] = [];
    for (const needle of this.#short)
      for (let at = text.indexOf(needle); at >= 0; at = text.indexOf(needle, at + needle.length))
        spans.push([at, at + needle.length]);
    const slots = this.#slots;
    let hash = 0;
    for (let from = 0; from < text.length; from += BLOCK) {
      const count = bytes.write(text.slice(from, from + BLOCK), "latin1");
      for (let at = 0; at < count; at++) {
        hash = roll(hash, bytes[at] ?? 0);
        if (slots.mayHave(hash)) this.#collect(text, from + at + 1 - SHORTEST, hash, spans);
      }
    }
    return spans;
  }

  #collect(text: string, start: number, hash: number, spans: Span[]): void {
    for (const length of this.#lengths.get(hash) ?? [])
      if (start >= 0 && start + length <= text.length && this.#all.has(text.slice(start, start + length)))
        spans.push([start, start + length]);
  }
}
