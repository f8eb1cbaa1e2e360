import { createReadStream, createWriteStream, promises as fs } from "node:fs";
import { dirname } from "node:path";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { gunzipSync, gzipSync } from "node:zlib";
import { renameWhenFree } from "@pomkit/runtime";
import { Archive, type CleanEntry } from "./archive";
import { cleanContent, isZip } from "./content";
import type { Secrets } from "./secrets";

/** A trace's events, a blob's events, and the data of an HTML report. */
const PLAYWRIGHT_JSON = /^[^/]*\.(trace|network|stacks|jsonl?)$/;
const REPORT_DATA = /(?<=data:application\/zip;base64,)[\w+/=]+/;
const MAX_NESTING = 4;
const MAX_UNPACKED = 2 ** 27;

const everything = (): boolean => true;

/** Cleans files and buffers. Each method throws if it cannot. */
export class Files {
  readonly #secrets: Secrets;
  readonly #depth: number;

  constructor(secrets: Secrets, depth = 0) {
    if (depth > MAX_NESTING) throw new Error("it holds too many archives inside each other");
    this.#secrets = secrets;
    this.#depth = depth;
  }

  /** Returns the same buffer if it holds no secret. */
  async cleanBytes(bytes: Buffer): Promise<Buffer> {
    if (isZip(bytes)) return await this.#cleanPacked(bytes);
    const found = { isChanged: false };
    const cleaned = await buffer(this.#clean(Readable.from([bytes]), () => (found.isChanged = true)));
    return found.isChanged ? cleaned : bytes;
  }

  /** Writes a clean copy to `to`, which may be the file itself, and says so. A file without secrets is left alone. */
  async cleanFile(file: string, to: string): Promise<boolean> {
    if (isZip(await buffer(createReadStream(file, { end: 11 })))) return await this.#cleanArchive(file, to, everything);
    const found = { isChanged: false };
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- only the reading matters
    for await (const _ of this.#clean(createReadStream(file), () => (found.isChanged = true)))
      if (found.isChanged) break;
    if (found.isChanged)
      await replace(
        to,
        this.#clean(createReadStream(file), () => undefined),
      );
    return found.isChanged;
  }

  /** A blob's attachments were cleaned before it took them, which leaves its events. */
  cleanBlob(file: string): Promise<boolean> {
    return this.#cleanArchive(file, file, (name) => PLAYWRIGHT_JSON.test(name));
  }

  /** The HTML reporter reads source files itself, so a secret that is written in one gets past every reporter. */
  async cleanHtmlReport(file: string): Promise<boolean> {
    const html = await fs.readFile(file, "latin1");
    const data = Buffer.from(REPORT_DATA.exec(html)?.[0] ?? "", "base64");
    if (!isZip(data)) throw new Error("its data is not where this release expects it");
    const cleaned = await this.#cleanPacked(data);
    if (cleaned !== data)
      await replace(file, [Buffer.from(html.replace(REPORT_DATA, cleaned.toString("base64")), "latin1")]);
    return cleaned !== data;
  }

  async #cleanArchive(file: string, to: string, isWanted: (name: string) => boolean): Promise<boolean> {
    const archive = await Archive.open(file);
    try {
      if (!(await archive.needsCleaning(this.#cleanEntry, isWanted))) return false;
      await replace(to, archive.cleaned(this.#cleanEntry, isWanted), () => archive.close());
      return true;
    } finally {
      archive.close();
    }
  }

  async #cleanPacked(bytes: Buffer): Promise<Buffer> {
    const inner = new Files(this.#secrets, this.#depth + 1);
    if (!isZip(bytes)) {
      const unpacked = gunzipSync(bytes, { maxOutputLength: MAX_UNPACKED });
      const cleaned = await inner.cleanBytes(unpacked);
      return cleaned === unpacked ? bytes : gzipSync(cleaned);
    }
    const archive = await Archive.open(bytes);
    const isDirty = await archive.needsCleaning(inner.#cleanEntry, everything);
    return isDirty ? await buffer(archive.cleaned(inner.#cleanEntry, everything)) : bytes;
  }

  readonly #cleanEntry: CleanEntry = (name, content, onChange) =>
    this.#clean(content, onChange, { isJson: PLAYWRIGHT_JSON.test(name), isPart: true });

  #clean(content: AsyncIterable<Buffer>, onChange: () => void, kind = {}): AsyncGenerator<Buffer> {
    const cleanPacked = (bytes: Buffer): Promise<Buffer> => this.#cleanPacked(bytes);
    return cleanContent(content, { ...kind, secrets: this.#secrets, cleanPacked, onChange });
  }
}

/** @param release Lets go of the old file, which Windows would not replace otherwise. */
async function replace(file: string, content: AsyncIterable<Buffer> | Buffer[], release?: () => void): Promise<void> {
  const temporary = `${file}.cleaning`;
  try {
    await fs.mkdir(dirname(file), { recursive: true });
    await pipeline(content, createWriteStream(temporary));
    release?.();
    await renameWhenFree(temporary, file);
  } finally {
    await fs.rm(temporary, { force: true });
  }
}
