// Cleaning takes two readings, since a credential may be used before the place that names it. The first learns, and
// notes what must change. The second writes.
import { createWriteStream, promises as fs } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline as pipe } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGunzip, createGzip } from "node:zlib";
import { gistOf } from "@pomkit/runtime";
import { formatOf, packingOf, type Format, type Packing } from "../formats/format";
import type { Secrets } from "../secrets";
import { Archive, zipOf, type Part } from "./archive";
import { attachmentNamesIn, cleanBlobBodies } from "./attached";
import { chunksOf, collect, once, peek, SMALL, type Chunks } from "./chunks";
import { cleanContent, isGzip, isMedia, isZip } from "./content";

const MAX_NESTING = 6;

export interface Options {
  readonly secrets: Secrets;
  readonly format: Format;
  /** The file or the buffer itself, which saves a copy of an archive. */
  readonly whole?: string | Buffer;
  readonly packing?: Packing;
  readonly isWanted?: (entry: string) => boolean;
  readonly onBinarySecret?: () => void;
  readonly depth?: number;
}

type Kind = "media" | "zip" | "gzip" | "plain";

/** What is remembered of an archive's entry. It is open only while it is read, since there may be thousands. */
interface Entry {
  readonly part: Part;
  readonly options: Options;
  isDirty: boolean;
  /** How many secrets were known when it was last found clean. */
  cleanAt: number;
  /** Why it cannot be cleaned. */
  error?: string;
  problems?: string[];
}

const noteOn = (reason: string): string =>
  `This was left out, because it could not be cleaned of secrets: ${reason}.\n`;

async function drain(chunks: Chunks): Promise<void> {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- only the reading matters
  for await (const _ of chunks);
}

/** A file, a buffer or an archive's entry. */
export class Source {
  isDirty = false;
  readonly #read: () => Chunks;
  readonly #options: Options;
  /** How many secrets were known when it was last found clean. */
  #cleanAt = -1;
  #kind: Kind | undefined;
  #inner: Source | undefined;
  #entries: Entry[] = [];
  readonly #releases: (() => unknown)[] = [];

  constructor(read: () => Chunks, options: Options) {
    this.#read = read;
    this.#options = options;
  }

  /** For each entry that is left out, its name and the reason. */
  get problems(): string[] {
    const inParts = this.#entries.flatMap(({ part, error, problems = [] }) =>
      (error === undefined ? problems : [error]).map((each) => `${part.name}: ${each}`),
    );
    return this.#inner?.problems ?? inParts;
  }

  /** Learns its credentials, and sets `isDirty`. Once that is set, or while nothing new is known, it reads nothing. */
  async scan(): Promise<void> {
    const { secrets } = this.#options;
    if (this.isDirty || this.#cleanAt === secrets.count) return;
    const count = secrets.count;
    this.#kind ??= await this.#open();
    if (this.#kind === "plain") await drain(this.#cleanPlain(() => (this.isDirty = true)));
    if (this.#inner) await this.#inner.scan();
    for (const entry of this.#entries) await this.#scanEntry(entry);
    this.isDirty ||= this.#inner?.isDirty ?? this.#entries.some(({ isDirty }) => isDirty);
    this.#cleanAt = count;
  }

  /** The content without its secrets. */
  async *cleaned(): AsyncGenerator<Buffer> {
    this.#kind ??= await this.#open();
    if (this.#kind === "media") yield* this.#read();
    else if (this.#kind === "plain") yield* this.#cleanPlain(() => undefined);
    else {
      await this.scan();
      if (!this.isDirty) yield* this.#read();
      else if (this.#inner) yield* pipe(this.#inner.cleaned(), createGzip(), () => undefined) as Chunks;
      else yield* zipOf(this.#entries.map((entry) => this.#cleanedPart(entry)));
    }
  }

  async close(): Promise<void> {
    await this.#inner?.close();
    for (const release of this.#releases.splice(0).reverse()) await release();
  }

  #cleanPlain(onChange: () => void): Chunks {
    const { secrets, format, packing, onBinarySecret } = this.#options;
    const cleaned = cleanContent(this.#read(), {
      secrets,
      format,
      onChange,
      ...(onBinarySecret && { onBinarySecret }),
    });
    if (packing !== "blob" || format !== "events") return cleaned;
    return cleanBlobBodies(cleaned, async (name, body) => {
      const source = new Source(() => once(body), { secrets, format: formatOf(name), whole: body });
      try {
        await source.scan();
        if (source.isDirty) onChange();
        return source.isDirty ? await collect(source.cleaned()) : body;
      } catch (error) {
        onChange();
        return Buffer.from(noteOn(gistOf(error)));
      } finally {
        await source.close();
      }
    });
  }

  async #open(): Promise<Kind> {
    const { secrets, format, whole, depth = 0, isWanted } = this.#options;
    const { start, close } = await peek(this.#read(), 12);
    await close();
    if (!isZip(start) && !isGzip(start)) return isMedia(start) ? "media" : "plain";
    if (depth > MAX_NESTING) throw new Error("it holds too many archives inside each other");
    if (isGzip(start)) {
      const read = (): Chunks => pipe(this.#read(), createGunzip(), () => undefined);
      this.#inner = new Source(read, { secrets, format, depth: depth + 1 });
      return "gzip";
    }
    const archive = await Archive.open(whole ?? (await this.#unpacked()));
    this.#releases.push(() => archive.close());
    const { parts } = archive;
    const packing = this.#options.packing === "report" ? "report" : packingOf(parts.map(({ name }) => name));
    const attached = await attachmentNamesIn(packing === "trace" ? parts : []);
    this.#entries = parts.map((part) => {
      const options = {
        secrets,
        format: formatOf(attached.get(part.name) ?? part.name, packing),
        packing,
        depth: depth + 1,
      };
      return { part, options, isDirty: false, cleanAt: isWanted?.(part.name) === false ? Infinity : -1 };
    });
    return "zip";
  }

  /** A zip is read from its end, so one inside another is first taken out: to memory if it is small. */
  async #unpacked(): Promise<string | Buffer> {
    const { start, all } = await peek(this.#read(), SMALL);
    if (start.length <= SMALL) return start;
    const folder = await fs.mkdtemp(join(tmpdir(), "pomkit-"));
    this.#releases.push(() => fs.rm(folder, { recursive: true, force: true }));
    await pipeline(all, createWriteStream(join(folder, "inner.zip")));
    return join(folder, "inner.zip");
  }

  async #scanEntry(entry: Entry): Promise<void> {
    const { secrets } = this.#options;
    if (entry.isDirty || entry.cleanAt >= secrets.count) return;
    const source = new Source(entry.part.read, entry.options);
    try {
      await source.scan();
      entry.isDirty = source.isDirty;
      entry.problems = source.problems;
      entry.cleanAt = source.#kind === "media" ? Infinity : source.#cleanAt;
    } catch (error) {
      entry.isDirty = true;
      entry.error = secrets.clean(gistOf(error)).replace(/\.$/, "");
    } finally {
      await source.close();
    }
  }

  #cleanedPart({ part, options, isDirty, cleanAt, error }: Entry): Part {
    if (!isDirty && cleanAt >= options.secrets.count) return part;
    // The note takes the entry's place, so that what refers to it still opens. The viewer would parse one for events.
    const name = options.format === "events" ? `${part.name}.txt` : part.name;
    if (error !== undefined) return { ...part, name, read: () => once(Buffer.from(noteOn(error))) };
    async function* read(): AsyncGenerator<Buffer> {
      const source = new Source(part.read, options);
      try {
        yield* source.cleaned();
      } finally {
        await source.close();
      }
    }
    return { ...part, read };
  }
}

export const sourceOf = (whole: string | Buffer, options: Options): Source =>
  new Source(() => chunksOf(whole), { ...options, whole });
