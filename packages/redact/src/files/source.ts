// A file is read twice: once to learn from it, and once to mask it.
import { createWriteStream, promises as fs } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline as pipe } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGunzip, createGzip } from "node:zlib";
import { gistOf } from "@pomkit/runtime";
import { formatOf, packingOf, type Format, type Packing } from "../formats/format";
import { Masker } from "../secrets/masker";
import type { Visitor } from "../secrets/visitor";
import { Archive, zipOf, type Part } from "./archive";
import { attachmentNamesIn, visitBlobBodies } from "./attached";
import { chunksOf, collect, kept, once, peek, SMALL, type Chunks } from "./chunks";
import { isGzip, isMedia, isZip, visitContent } from "./content";
import { loginResponsesIn } from "./logins";

const MAX_NESTING = 6;

export interface Options {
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
  /** Unset until it has been read. An entry that is not wanted stays so. */
  kind?: Kind | undefined;
  /** Why it cannot be cleaned. */
  error?: string;
  problems?: string[];
}

const mayChange = ({ kind }: Entry): boolean => kind !== undefined && kind !== "media";

const noteOn = (reason: string): string =>
  `This was left out, because it could not be cleaned of secrets: ${reason}.\n`;

async function drain(chunks: Chunks): Promise<void> {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- only the reading matters
  for await (const _ of chunks);
}

/** A file, a buffer or an archive's entry. */
export class Source {
  readonly #chunks: () => Chunks;
  readonly #options: Options;
  #kind: Kind | undefined;
  #inner: Source | undefined;
  #entries: Entry[] = [];
  readonly #releases: (() => unknown)[] = [];

  constructor(read: () => Chunks, options: Options) {
    this.#chunks = read;
    this.#options = options;
  }

  /** For each entry that is left out, its name and the reason. */
  get problems(): string[] {
    const inParts = this.#entries.flatMap(({ part, error, problems = [] }) =>
      (error === undefined ? problems : [error]).map((each) => `${part.name}: ${each}`),
    );
    return this.#inner?.problems ?? inParts;
  }

  /** Shows all of it to a visitor, and finds the entries that cannot be read. This comes first. */
  async read(visitor: Visitor): Promise<void> {
    const kind = (this.#kind ??= await this.#open());
    if (kind === "plain") await drain(this.#visitPlain(visitor));
    await this.#inner?.read(visitor);
    for (const entry of this.#entries.filter(({ part }) => this.#options.isWanted?.(part.name) !== false)) {
      const source = new Source(entry.part.size <= SMALL ? kept(entry.part.read) : entry.part.read, entry.options);
      try {
        await source.read(visitor);
        entry.kind = source.#kind;
        entry.problems = source.problems;
      } catch (error) {
        entry.error = new Masker(visitor.secrets).visit(gistOf(error)).replace(/\.$/, "");
      } finally {
        await source.close();
      }
    }
  }

  /** Whether masking would change it. It stops at the first change. */
  async isDirty(masker: Masker): Promise<boolean> {
    if (this.#inner) return await this.#inner.isDirty(masker);
    if (this.#kind === "plain") {
      const outcome = { isChanged: false };
      // eslint-disable-next-line @typescript-eslint/no-unused-vars -- only the reading matters
      for await (const _ of this.#visitPlain(masker, () => (outcome.isChanged = true))) if (outcome.isChanged) break;
      return outcome.isChanged;
    }
    if (this.problems.length > 0) return true;
    // A trace's events are small beside its resources, and nearly always hold a secret if any entry does.
    const rankOf = ({ options }: Entry): number => Number(options.format !== "events");
    for (const entry of this.#entries.filter(mayChange).sort((a, b) => rankOf(a) - rankOf(b))) {
      const source = await Source.#reopen(entry, masker);
      if (await source.isDirty(masker).finally(() => source.close())) return true;
    }
    return false;
  }

  /** The content without its secrets. */
  async *masked(masker: Masker): AsyncGenerator<Buffer> {
    if (this.#kind === "media") yield* this.#chunks();
    else if (this.#kind === "plain") yield* this.#visitPlain(masker);
    else if (this.#inner) yield* pipe(this.#inner.masked(masker), createGzip(), () => undefined) as Chunks;
    else yield* zipOf(this.#entries.map((entry) => Source.#maskedPart(entry, masker)));
  }

  async close(): Promise<void> {
    await this.#inner?.close();
    for (const release of this.#releases.splice(0).reverse()) await release();
  }

  #visitPlain(visitor: Visitor, onChange = (): unknown => undefined): Chunks {
    const { format, packing, onBinarySecret } = this.#options;
    const job = { visitor, format, onChange, ...(onBinarySecret && { onBinarySecret }) };
    const content = visitContent(this.#chunks(), job);
    if (packing !== "blob" || format !== "events") return content;
    return visitBlobBodies(content, async (name, body) => {
      const source = new Source(() => once(body), { format: formatOf(name), whole: body });
      try {
        await source.read(visitor);
        if (!(visitor instanceof Masker && (await source.isDirty(visitor)))) return body;
        onChange();
        return await collect(source.masked(visitor));
      } catch (error) {
        onChange();
        return Buffer.from(noteOn(gistOf(error)));
      } finally {
        await source.close();
      }
    });
  }

  async #open(): Promise<Kind> {
    const { format, whole, depth = 0 } = this.#options;
    const { start, close } = await peek(this.#chunks(), 12);
    await close();
    if (!isZip(start) && !isGzip(start)) return isMedia(start) ? "media" : "plain";
    if (depth > MAX_NESTING) throw new Error("it holds too many archives inside each other");
    if (isGzip(start)) {
      const read = (): Chunks => pipe(this.#chunks(), createGunzip(), () => undefined);
      this.#inner = new Source(read, { format, depth: depth + 1 });
      return "gzip";
    }
    const archive = await Archive.open(whole ?? (await this.#unpacked()));
    this.#releases.push(() => archive.close());
    const { parts } = archive;
    const packing = this.#options.packing === "report" ? "report" : packingOf(parts.map(({ name }) => name));
    const attached = await attachmentNamesIn(packing === "trace" ? parts : []);
    const logins = await loginResponsesIn(packing === "trace" ? parts : []);
    this.#entries = parts.map((part) => {
      const format = logins.has(part.name) ? "login" : formatOf(attached.get(part.name) ?? part.name, packing);
      return { part, options: { format, packing, depth: depth + 1 } };
    });
    return "zip";
  }

  /** A zip is read from its end, so one inside another is first taken out: to memory if it is small. */
  async #unpacked(): Promise<string | Buffer> {
    const { start, all } = await peek(this.#chunks(), SMALL);
    if (start.length <= SMALL) return start;
    const folder = await fs.mkdtemp(join(tmpdir(), "pomkit-"));
    this.#releases.push(() => fs.rm(folder, { recursive: true, force: true }));
    await pipeline(all, createWriteStream(join(folder, "inner.zip")));
    return join(folder, "inner.zip");
  }

  /** An archive inside another is read through again, for its own entries that cannot be read. */
  static async #reopen({ part, options, kind }: Entry, masker: Masker): Promise<Source> {
    const source = new Source(part.read, options);
    source.#kind = kind === "plain" ? kind : undefined;
    if (kind !== "plain") await source.read(masker);
    return source;
  }

  static #maskedPart(entry: Entry, masker: Masker): Part {
    const { part, options, kind, error } = entry;
    // The note takes the entry's place, so that what refers to it still opens. The viewer would parse one for events.
    const name = options.format === "events" ? `${part.name}.txt` : part.name;
    if (error !== undefined) return { ...part, name, read: () => once(Buffer.from(noteOn(error))) };
    if (!mayChange(entry)) return part;
    async function* read(): AsyncGenerator<Buffer> {
      const source = await Source.#reopen(entry, masker);
      try {
        // An archive with no secret keeps its bytes.
        yield* kind === "plain" || (await source.isDirty(masker)) ? source.masked(masker) : part.read();
      } finally {
        await source.close();
      }
    }
    return { ...part, read };
  }
}

export const sourceOf = (whole: string | Buffer, options: Options): Source =>
  new Source(() => chunksOf(whole), { ...options, whole });
