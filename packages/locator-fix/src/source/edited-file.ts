import { statSync } from "node:fs";
import { codeOf, type SourceLocation } from "@pomkit/runtime";
import {
  applyEdits,
  Module,
  parseSource,
  quoteOf,
  readSource,
  writeSource,
  type Edit,
  type Quote,
  type SourceFile,
} from "@pomkit/source-edit";
import { importEdits } from "./imports";
import { Refusal } from "./refusal";
import type { Rewrite } from "./rewrite";
import { sitesIn, type Site } from "./sites";

const LINE_END = /\r\n|[\n\r\u2028\u2029]/g;

const lineStartsIn = (text: string): number[] => [
  0,
  ...Array.from(text.matchAll(LINE_END), ({ index, 0: end }) => index + end.length),
];

/** A file as it was before any edit, and the edits that are in it now. All offsets count in the original. */
export class EditedFile {
  readonly original: SourceFile;
  readonly #modifiedAt: number;
  readonly #importer: (specifier: string) => Module | undefined;
  readonly #lineStarts: number[];
  #current: { source: SourceFile; edits: Edit[]; lineStarts: number[] };
  #module: Module | undefined;
  #sites: Site[] | undefined;
  #quote: Quote | undefined;

  constructor(path: string, importer: (specifier: string) => Module | undefined) {
    this.original = readSource(path);
    this.#lineStarts = lineStartsIn(this.original.text);
    this.#current = { source: this.original, edits: [], lineStarts: this.#lineStarts };
    this.#modifiedAt = Math.floor(statSync(path).mtimeMs);
    this.#importer = importer;
  }

  get path(): string {
    return this.original.path;
  }

  /** Throws if the file cannot be parsed. */
  get module(): Module {
    return (this.#module ??= new Module(this.path, parseSource(this.original), this.#importer));
  }

  get sites(): Site[] {
    return (this.#sites ??= sitesIn(this.module));
  }

  get quote(): Quote {
    return (this.#quote ??= quoteOf(this.module.tree));
  }

  get isEdited(): boolean {
    return this.#current.edits.length > 0;
  }

  /** Whether someone else has saved it since it was last read or written. */
  get isSavedMeanwhile(): boolean {
    return this.#onDisk()?.bytes.equals(this.#current.source.bytes) !== true;
  }

  /** Whether a rewrite is in the file on disk now, whoever saved that last. */
  holds(rewrite: Rewrite): boolean {
    const isWritten = ({ start, text }: Edit): boolean =>
      this.#current.edits.some((edit) => edit.start === start && edit.text === text);
    if (!rewrite.edits.every(isWritten)) return false;
    const before = new Set(this.original.text.split(LINE_END));
    const own = applyEdits(this.original, rewrite.edits).split(LINE_END);
    const lines = own.filter((line) => !before.has(line));
    // Another edit may share the line.
    const now = this.#onDisk()?.text ?? "";
    return (
      !this.isSavedMeanwhile ||
      lines.every((line) => now.includes(line.trim())) ||
      rewrite.edits.every(({ text }) => text !== "" && now.includes(text) && !this.original.text.includes(text))
    );
  }

  lineAt(offset: number): number {
    let [low, high] = [0, this.#lineStarts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.#lineStarts[middle] ?? Infinity) <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  textOfLine(line: number): string {
    return this.original.text.slice(this.#lineStarts[line - 1] ?? Infinity, this.#lineStarts[line]);
  }

  placeAt(offset: number): SourceLocation {
    const line = this.lineAt(offset);
    return { file: this.path, line, column: offset - (this.#lineStarts[line - 1] ?? 0) + 1 };
  }

  offsetOf({ line, column }: SourceLocation): number {
    return (this.#lineStarts[line - 1] ?? this.original.text.length) + column - 1;
  }

  /** Where a place in the edited text was in the original. */
  toOriginal(place: SourceLocation): SourceLocation {
    const { edits, lineStarts } = this.#current;
    let offset = (lineStarts[place.line - 1] ?? 0) + place.column - 1;
    for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
      if (offset < edit.start) break;
      offset = Math.max(offset - (edit.text.length - (edit.end - edit.start)), edit.start);
    }
    return { ...this.placeAt(offset), file: place.file };
  }

  /** Where a place in the original is in the edited text. */
  toEdited(place: SourceLocation): SourceLocation {
    const { edits, lineStarts } = this.#current;
    const original = this.offsetOf(place);
    const before = edits.filter(({ start, end }) => start < original && end <= original);
    const offset = before.reduce((sum, { start, end, text }) => sum + text.length - (end - start), original);
    const line = lineStarts.findLastIndex((start) => start <= offset) + 1;
    return { file: place.file, line, column: offset - (lineStarts[line - 1] ?? 0) + 1 };
  }

  /** Throws a Refusal if the file is newer than the run that reported its lines. */
  checkUnchangedSince(startedAt: number): void {
    // A time in the future comes from a wrong clock, and not from this run.
    if (this.#modifiedAt > startedAt && this.#modifiedAt < Date.now() + 1000)
      throw new Refusal("fileChanged", "The file changed during the run.");
  }

  /** The text with these rewrites. Throws a Refusal if they cannot all be made. */
  textWith(rewrites: readonly Rewrite[]): string {
    const edits = this.#editsOf(rewrites);
    try {
      const text = applyEdits(this.original, edits);
      if (edits.length > 0) parseSource({ path: this.path, text });
      return text;
    } catch {
      throw new Refusal("conflict", "Its edit overlaps another.");
    }
  }

  /** Makes the file on disk hold these rewrites and no others. Throws a Refusal, and then the file is as it was. */
  write(rewrites: readonly Rewrite[]): void {
    const text = this.textWith(rewrites);
    try {
      const source = writeSource(this.#current.source, text);
      this.#current = { source, edits: this.#editsOf(rewrites), lineStarts: lineStartsIn(text) };
    } catch (error) {
      if (codeOf(error) === "POMKIT_FILE_CHANGED") throw new Refusal("fileChanged", "The file changed during the run.");
      throw new Refusal("notWritten", (error as Error).message);
    }
  }

  #onDisk(): SourceFile | undefined {
    try {
      return readSource(this.path);
    } catch {
      return undefined;
    }
  }

  #editsOf(rewrites: readonly Rewrite[]): Edit[] {
    const edits = rewrites.flatMap((each) => each.edits);
    const finders = rewrites.flatMap((each) => each.finders);
    return finders.length > 0
      ? [...edits, ...importEdits(this.module.tree, this.original.text, finders, edits)]
      : edits;
  }
}
