// Content as it is read. What is small is read and written at once, since a stream costs more than cleaning it does.
import { createReadStream, readFileSync, statSync } from "node:fs";

export type Chunks = AsyncIterable<Buffer>;

export const SMALL = 2 ** 21;

// eslint-disable-next-line @typescript-eslint/require-await -- the readers take only asynchronous chunks
export async function* once(bytes: Buffer): AsyncGenerator<Buffer> {
  yield bytes;
}

export const isSmallFile = (file: string): boolean => statSync(file).size <= SMALL;

export const chunksOf = (whole: string | Buffer): Chunks =>
  typeof whole !== "string" ? once(whole) : isSmallFile(whole) ? once(readFileSync(whole)) : createReadStream(whole);

const joined = (chunks: Buffer[]): Buffer => (chunks.length === 1 && chunks[0] ? chunks[0] : Buffer.concat(chunks));

export async function collect(chunks: Chunks): Promise<Buffer> {
  const all: Buffer[] = [];
  for await (const chunk of chunks) all.push(chunk);
  return joined(all);
}

/** The first `size` bytes or more, and then the whole content again. */
export async function peek(
  source: Chunks,
  size: number,
): Promise<{ start: Buffer; all: AsyncGenerator<Buffer>; close: () => Promise<unknown> }> {
  const chunks = source[Symbol.asyncIterator]();
  const first: Buffer[] = [];
  for (let length = 0; length <= size;) {
    const next = await chunks.next();
    if (next.done) break;
    first.push(next.value);
    length += next.value.length;
  }
  async function* all(): AsyncGenerator<Buffer> {
    yield* first.splice(0);
    yield* { [Symbol.asyncIterator]: () => chunks };
  }
  return { start: joined(first), all: all(), close: async () => await chunks.return?.() };
}

/** Reads small content only the first time. */
export function kept(read: () => Chunks): () => Chunks {
  let bytes: Buffer | undefined;
  return async function* () {
    yield (bytes ??= await collect(read()));
  };
}
