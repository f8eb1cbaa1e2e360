// Cleans one file's bytes, whatever their size, by what they turn out to be.
import { isUtf8 } from "node:buffer";
import { StringDecoder } from "node:string_decoder";
import type { Secrets } from "./secrets";

/** Content up to this size is cleaned in one piece. */
const WHOLE = 2 ** 23;
/** Of longer text, this much is held back, in case a secret goes on in the next piece. */
const OVERLAP = 2 ** 16;
const PIECE = 2 ** 20;
const LONGEST_LINE = 2 ** 27;

export interface Job {
  readonly secrets: Secrets;
  /** It is Playwright's own JSON, one value to a line. */
  readonly isJson?: boolean;
  /** It is a part of a trace, such as a request's body, which is better damaged than the whole trace lost. */
  readonly isPart?: boolean;
  /** Cleans a zip or gzip file, and returns the same buffer if it holds no secret. */
  readonly cleanPacked: (bytes: Buffer) => Promise<Buffer>;
  readonly onChange: () => void;
}

const startOf = (bytes: Buffer): string => bytes.toString("latin1", 0, 12);
/* eslint-disable no-control-regex -- the first bytes of these formats */
export const isZip = (bytes: Buffer): boolean => /^PK(\x03\x04|\x05\x06)/.test(startOf(bytes));
const isPacked = (bytes: Buffer): boolean => isZip(bytes) || startOf(bytes).startsWith("\x1f\x8b");
const isMedia = (bytes: Buffer): boolean =>
  /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF[^]{4}WEBP|\x1aE\xdf\xa3|\0[^]{3}ftyp|wOF[F2])/.test(startOf(bytes));
/* eslint-enable no-control-regex */

/** As Latin-1, any bytes come back unchanged. */
function encodingOf(start: Buffer, isWhole: boolean): BufferEncoding {
  if (start[0] === 0xff && start[1] === 0xfe && start.length % 2 === 0) return "utf16le";
  const cuts = isWhole ? [0] : [0, 1, 2, 3];
  return cuts.some((cut) => isUtf8(start.subarray(0, start.length - cut))) ? "utf8" : "latin1";
}

function cleanText(text: string, { secrets, isJson, isPart, onChange }: Job): string {
  const cleaned = isJson ? text.replace(/.+/g, (line) => secrets.cleanJson(line)) : secrets.clean(text);
  if (text.includes("\0")) {
    // Without its zero bytes, UTF-16 inside binary data reads as text.
    const narrow = cleaned.replaceAll("\0", "");
    if ((cleaned !== text && !isPart) || secrets.clean(narrow) !== narrow)
      throw new Error("it holds a secret in binary data");
  }
  if (cleaned !== text) onChange();
  return cleaned;
}

async function* cleanPieces(chunks: AsyncIterable<Buffer>, encoding: BufferEncoding, job: Job): AsyncGenerator<Buffer> {
  const decoder = new StringDecoder(encoding);
  let held = "";
  let next = PIECE;
  for await (const chunk of chunks) {
    held += decoder.write(chunk);
    if (held.length < next) continue;
    if (held.length > LONGEST_LINE) throw new Error("it has a line that is too long to clean");
    let cut = job.isJson ? held.lastIndexOf("\n") + 1 : job.secrets.safeCut(held, held.length - OVERLAP);
    if (/[\ud800-\udbff]/.test(held[cut - 1] ?? "")) cut--;
    yield Buffer.from(cleanText(held.slice(0, cut), job), encoding);
    held = held.slice(cut);
    next = Math.max(PIECE, 2 * held.length);
  }
  yield Buffer.from(cleanText(held + decoder.end(), job), encoding);
}

/** The content without its secrets. Throws if that cannot be made. */
export async function* cleanContent(source: AsyncIterable<Buffer>, job: Job): AsyncGenerator<Buffer> {
  const chunks = source[Symbol.asyncIterator]();
  try {
    const first: Buffer[] = [];
    let size = 0;
    while (size <= WHOLE) {
      const next = await chunks.next();
      if (next.done) break;
      first.push(next.value);
      size += next.value.length;
    }
    const start = Buffer.concat(first);
    async function* all(): AsyncGenerator<Buffer> {
      yield* first.splice(0);
      yield* { [Symbol.asyncIterator]: () => chunks };
    }
    if (isMedia(start)) yield* all();
    else if (!isPacked(start)) yield* cleanPieces(all(), encodingOf(start, size <= WHOLE), job);
    else if (size > WHOLE) throw new Error("it holds a packed file of more than 8 MiB");
    else {
      const cleaned = await job.cleanPacked(start);
      if (cleaned !== start) job.onChange();
      yield cleaned;
    }
  } finally {
    await chunks.return?.();
  }
}
