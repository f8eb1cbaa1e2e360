import { on } from "node:events";
import { PassThrough, Readable } from "node:stream";
import { promisify } from "node:util";
import yauzl, { type Entry, type Options, type ZipFile } from "yauzl";
import yazl from "yazl";

export type CleanEntry = (name: string, content: AsyncIterable<Buffer>, onChange: () => void) => AsyncIterable<Buffer>;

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

  /** Whether cleaning would change any of these entries. It stops at the first change. */
  async needsCleaning(clean: CleanEntry, isWanted: (name: string) => boolean): Promise<boolean> {
    const found = { isChanged: false };
    for (const entry of this.#entries.filter(({ fileName }) => isWanted(fileName))) {
      const pieces = clean(entry.fileName, this.#read(entry), () => (found.isChanged = true));
      // eslint-disable-next-line @typescript-eslint/no-unused-vars -- only the reading matters
      for await (const _ of pieces) if (found.isChanged) return true;
    }
    return found.isChanged;
  }

  /** The same archive with the wanted entries cleaned. */
  cleaned(clean: CleanEntry, isWanted: (name: string) => boolean): Readable {
    const zip = new yazl.ZipFile();
    const output = zip.outputStream.pipe(new PassThrough());
    const fail = (error: Error): void => void output.destroy(error);
    zip.on("error", fail);
    for (const entry of this.#entries) {
      const { fileName: name } = entry;
      if (name.endsWith("/")) zip.addEmptyDirectory(name);
      else {
        const options = { mtime: entry.getLastModDate(), compress: !ALREADY_PACKED.test(name) };
        zip.addReadStreamLazy(name, options, (use) => {
          const content = isWanted(name) ? clean(name, this.#read(entry), () => undefined) : this.#read(entry);
          use(null, Readable.from(content, { objectMode: false }).on("error", fail));
        });
      }
    }
    zip.end();
    return output;
  }

  close(): void {
    this.#zip.close();
  }

  async *#read(entry: Entry): AsyncGenerator<Buffer> {
    const open = promisify<Entry, Readable>(this.#zip.openReadStream.bind(this.#zip));
    yield* (await open(entry)) as AsyncIterable<Buffer>;
  }
}
