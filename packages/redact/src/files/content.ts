// Visits one file's bytes, whatever their size, by what they turn out to be.
import { isUtf8 } from "node:buffer";
import { StringDecoder } from "node:string_decoder";
import { textVisitorFor, type Format, type TextVisitor } from "../formats/format";
import { blanked, spansOf, type Span } from "../match/spans";
import { Masker } from "../secrets/masker";
import type { Role, Visitor } from "../secrets/visitor";
import { once, peek, type Chunks } from "./chunks";

/** Content up to this size is cleaned in one piece. */
const WHOLE = 2 ** 23;
const PIECE = 2 ** 20;
const OVERLAP = 2 ** 16;
const LONGEST_LINE = 2 ** 27;

export interface Job {
  readonly visitor: Visitor;
  readonly format: Format;
  /** Called when a piece has changed. */
  readonly onChange: () => void;
  /** Called for a listed secret in binary data, before it is overwritten. */
  readonly onBinarySecret?: () => void;
}

const startOf = (bytes: Buffer): string => bytes.toString("latin1", 0, 12);
/* eslint-disable no-control-regex -- the first bytes of these formats */
export const isZip = (bytes: Buffer): boolean => /^PK(\x03\x04|\x05\x06)/.test(startOf(bytes));
export const isGzip = (bytes: Buffer): boolean => startOf(bytes).startsWith("\x1f\x8b\x08");
/** Pictures, video and fonts. */
export const isMedia = (bytes: Buffer): boolean =>
  /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF[^]{4}WEBP|\x1aE\xdf\xa3|\0[^]{3}ftyp|wOF[F2]|(\0\x01\0\0|OTTO|ttcf)\0[^]\0?[\0-\x04])/.test(
    startOf(bytes),
  );
/* eslint-enable no-control-regex */

type Encoding = "utf8" | "latin1" | "utf16le" | "utf16be" | "binary";

/** As Latin-1, any bytes come back unchanged. */
function encodingOf(start: Buffer, isWhole: boolean): Encoding {
  const head = start.toString("latin1", 0, 8);
  if (!isWhole || start.length % 2 === 0) {
    // Without a byte-order mark, only JSON is taken for UTF-16.
    if (/^(?:\xff\xfe|[{[]\0(?:[\s -~]\0){3})/.test(head)) return "utf16le";
    if (/^(?:\xfe\xff|\0[{[](?:\0[\s -~]){3})/.test(head)) return "utf16be";
  }
  if (start.includes(0) || head.startsWith("%PDF-")) return "binary";
  const cuts = isWhole ? [0] : [0, 1, 2, 3];
  return cuts.some((cut) => isUtf8(start.subarray(0, start.length - cut))) ? "utf8" : "latin1";
}

async function* swapped(chunks: Chunks): AsyncGenerator<Buffer> {
  let odd = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const bytes = Buffer.concat([odd, chunk]);
    odd = bytes.subarray(bytes.length - (bytes.length % 2));
    yield bytes.subarray(0, bytes.length - odd.length).swap16();
  }
}

async function* visitPieces(
  chunks: Chunks,
  encoding: BufferEncoding,
  textVisitor: TextVisitor,
  job: Job,
): AsyncGenerator<Buffer> {
  const decoder = new StringDecoder(encoding);
  const clean = (text: string): Buffer => {
    const cleaned = textVisitor.visit(text);
    if (cleaned !== text) job.onChange();
    return Buffer.from(cleaned, encoding);
  };
  let held = "";
  let next = PIECE;
  for await (const chunk of chunks) {
    if (held.length >= next) {
      if (held.length > LONGEST_LINE) throw new Error("it has a line that is too long to clean");
      const cut = textVisitor.cut(held);
      yield clean(held.slice(0, cut));
      held = held.slice(cut);
      next = Math.max(PIECE, 2 * held.length);
    }
    held += decoder.write(chunk);
  }
  yield clean(held + decoder.end());
}

/** A short secret or a common word would be in any large file by chance, and is not looked for. */
function spansInBinary(text: string, { visitor, onBinarySecret }: Job): Span[] {
  // A mark would move the bytes after it, so the masker is asked for its spans instead.
  const spansIn = (part: string, role: Role): Span[] => {
    if (visitor instanceof Masker) return visitor.spansIn(part, role);
    visitor.visit(part, role);
    return [];
  };
  const inText = (part: string): Span[] => {
    if (onBinarySecret && visitor.secrets.holdsListed(part)) onBinarySecret();
    return spansIn(part, "name").filter(([start, end]) => end - start >= 6);
  };
  // A form that uploads a file has its other fields beside it.
  const inParts = spansOf(/^content-disposition: form-data; name="[^"\r\n]*"\r\n\r\n[^\r]*/gim, text).flatMap(
    ([from, to]) => spansIn(text.slice(from, to), "text").map(([start, end]): Span => [from + start, from + end]),
  );
  const inWide = spansOf(/(?:[^\0]\0){5,}[^\0]?/g, text).flatMap(([from, to]) =>
    inText(text.slice(from, to).replaceAll("\0", "")).map(([start, end]): Span => [
      from + 2 * start,
      from + 2 * end - 1,
    ]),
  );
  return [inParts, inText(text), inWide].flat();
}

/** Overwrites each secret where it stands, so that lengths and offsets in the data still hold. */
async function* visitBinary(chunks: Chunks, job: Job): AsyncGenerator<Buffer> {
  const clean = (bytes: Buffer, upTo: number): Buffer => {
    // What starts later may be cut short here, and is seen whole in the next piece.
    const spans = spansInBinary(bytes.toString("latin1"), job).filter(([start]) => start < upTo);
    const cleaned = spans.length > 0 ? blanked(bytes, spans) : bytes;
    if (!cleaned.equals(bytes)) job.onChange();
    return cleaned;
  };
  let held: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    held.push(chunk);
    size += chunk.length;
    if (size < PIECE) continue;
    const cleaned = clean(Buffer.concat(held), size - OVERLAP);
    yield cleaned.subarray(0, -OVERLAP);
    held = [cleaned.subarray(-OVERLAP)];
    size = OVERLAP;
  }
  yield clean(Buffer.concat(held), size);
}

/** Content that is not packed, without its secrets. Throws if that cannot be made. */
export async function* visitContent(source: Chunks, job: Job): AsyncGenerator<Buffer> {
  const { start, all } = await peek(source, WHOLE);
  const isWhole = start.length <= WHOLE;
  const encoding = encodingOf(start, isWhole);
  const chunks = isWhole ? once(start) : all;
  if (encoding === "binary") {
    yield* visitBinary(chunks, job);
    return;
  }
  const head = start.toString("latin1", 0, OVERLAP).replace(/^\xef\xbb\xbf|^\xff\xfe|^\xfe\xff|\0/g, "");
  const textVisitor = textVisitorFor(job.format, job.visitor, head, isWhole);
  if (encoding === "utf16be") yield* swapped(visitPieces(swapped(chunks), "utf16le", textVisitor, job));
  else yield* visitPieces(chunks, encoding, textVisitor, job);
}
