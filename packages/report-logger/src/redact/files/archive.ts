import { on } from "node:events";
import { PassThrough, Readable } from "node:stream";
import { promisify } from "node:util";
import yauzl, { type Entry, type Options, type ZipFile } from "yauzl";
import yazl from "yazl";

/** One file in an archive. It can be read many times. */
export interface Part {
  readonly name: string;
  readonly time: Date;
  readonly mode?: number | undefined;
  readonly read: () => AsyncIterable<Buffer>;
}

const ALREADY_PACKED = /\.(jpe?g|png|webp|gif|webm|zip|woff2?)$/;

/** A zip file that is read one entry at a time, so that its size does not matter. */
export class Archive {
  readonly #zip: ZipFile;
  readonly #entries: Entry[];

  private constructor(zip: ZipFile, entries: Entry[]) {
    this.#zip = zip;
    this.#entries = entries;
  }

  static async open(source: string | Buffer): Promise<Archive> {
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
    return new Archive(zip, entries);
  }

  get parts(): Part[] {
    return this.#entries.map((entry) => ({
      name: entry.fileName,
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
    const open = promisify<Entry, Readable>(this.#zip.openReadStream.bind(this.#zip));
    yield* (await open(entry)) as AsyncIterable<Buffer>;
  }
}

/** A zip file of these parts, which reads one at a time. */
export function zipOf(parts: Part[]): Readable {
  const zip = new yazl.ZipFile();
  const output = zip.outputStream.pipe(new PassThrough());
  const fail = (error: Error): void => void output.destroy(error);
  zip.on("error", fail);
  for (const { name, time, mode, read } of parts) {
    if (name.endsWith("/")) zip.addEmptyDirectory(name);
    else
      zip.addReadStreamLazy(name, { mtime: time, compress: !ALREADY_PACKED.test(name), ...(mode && { mode }) }, (use) =>
        use(null, Readable.from(read(), { objectMode: false }).on("error", fail)),
      );
  }
  zip.end();
  return output;
}
