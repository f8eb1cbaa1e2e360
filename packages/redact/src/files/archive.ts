import { on } from "node:events";
import { readFileSync } from "node:fs";
import { PassThrough, Readable } from "node:stream";
import { promisify } from "node:util";
import { inflateRawSync } from "node:zlib";
import yauzl, { type Entry, type Options, type ZipFile, type ZipFileOptions } from "yauzl";
import yazl from "yazl";
import { collect, isSmallFile, SMALL, type Chunks } from "./chunks";

/** One file in an archive. It can be read many times. */
export interface Part {
  readonly name: string;
  readonly size: number;
  readonly time: Date;
  readonly mode?: number | undefined;
  readonly read: () => Chunks;
}

const [STORED, DEFLATED] = [0, 8];
/** On JSON, this takes a third of the time of zlib's usual 6, for a fifth more bytes. */
const LEVEL = 2;
const ALREADY_PACKED = /\.(jpe?g|png|webp|gif|webm|zip|woff2?)$/;

/** A zip file that is read one entry at a time, so that its size does not matter. */
export class Archive {
  readonly #zip: ZipFile;
  readonly #entries: Entry[];
  readonly #bytes: Buffer | undefined;

  private constructor(zip: ZipFile, entries: Entry[], bytes: Buffer | undefined) {
    this.#bytes = bytes;
    this.#zip = zip;
    this.#entries = entries;
  }

  static async open(given: string | Buffer): Promise<Archive> {
    const source = typeof given === "string" && isSmallFile(given) ? readFileSync(given) : given;
    const open = promisify<never, Options, ZipFile>(typeof source === "string" ? yauzl.open : yauzl.fromBuffer);
    const zip = await open(source as never, { autoClose: false, lazyEntries: true });
    const entries: Entry[] = [];
    try {
      const found = on(zip, "entry");
      while (entries.length < zip.entryCount) {
        zip.readEntry();
        entries.push(...((await found.next()).value as [Entry]));
      }
      await found.return?.();
    } catch (error) {
      zip.close();
      throw error;
    }
    return new Archive(zip, entries, typeof source === "string" ? undefined : source);
  }

  get parts(): Part[] {
    return this.#entries.map((entry) => ({
      name: entry.fileName,
      size: entry.uncompressedSize,
      // The writer throws on a time before 1970, as a build that drops its times may have.
      time: new Date(Math.max(0, entry.getLastModDate().getTime())),
      mode: entry.externalFileAttributes >>> 16 || undefined,
      read: () => this.#read(entry),
    }));
  }

  close(): void {
    this.#zip.close();
  }

  async *#read(entry: Entry): AsyncGenerator<Buffer> {
    const { relativeOffsetOfLocalHeader: header, compressedSize, uncompressedSize, compressionMethod: method } = entry;
    const open = promisify<Entry, ZipFileOptions, Readable>(this.#zip.openReadStream.bind(this.#zip));
    const isSmall = Math.max(compressedSize, uncompressedSize) <= SMALL;
    if (!isSmall || entry.isEncrypted() || ![STORED, DEFLATED].includes(method)) {
      yield* (await open(entry, {} as ZipFileOptions)) as Chunks;
      return;
    }
    // The local header has 30 bytes, and then a name and extra fields, whose lengths end those.
    const start = (bytes: Buffer): number =>
      header + 30 + bytes.readUInt16LE(header + 26) + bytes.readUInt16LE(header + 28);
    const data = this.#bytes
      ? this.#bytes.subarray(start(this.#bytes)).subarray(0, compressedSize)
      : await collect(await open(entry, (method === STORED ? {} : { decompress: false }) as ZipFileOptions));
    const chunkSize = Math.max(uncompressedSize + 1, 64);
    const content = method === STORED ? data : inflateRawSync(data, { maxOutputLength: SMALL, chunkSize });
    if (content.length !== uncompressedSize) throw new Error("it does not have the size that its archive gives");
    yield content;
  }
}

/** A zip file of these parts. Unless they are small, it reads one at a time. */
export async function* zipOf(parts: Part[]): AsyncGenerator<Buffer> {
  const zip = new yazl.ZipFile();
  const output = zip.outputStream.pipe(new PassThrough());
  const fail = (error: Error): void => void output.destroy(error);
  zip.on("error", fail);
  const isSmall = parts.length <= 200 && parts.reduce((sum, { size }) => sum + size, 0) <= 4 * SMALL;
  for (const { name, time, mode, read } of parts) {
    const options = { mtime: time, compressionLevel: ALREADY_PACKED.test(name) ? 0 : LEVEL, ...(mode && { mode }) };
    if (name.endsWith("/")) zip.addEmptyDirectory(name);
    else if (isSmall) zip.addBuffer(await collect(read()), name, options);
    else
      zip.addReadStreamLazy(name, options, (use) =>
        use(null, Readable.from(read(), { objectMode: false }).on("error", fail)),
      );
  }
  zip.end();
  yield* output as Chunks;
}
