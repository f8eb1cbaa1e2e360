import { realpathSync, statSync } from "node:fs";
import { relative, sep } from "node:path";
import { codeOf, isInFolder, type SourceLocation } from "@pomkit/runtime";
import {
  applyEdits,
  parseSource,
  quoteOf,
  readSource,
  writeSource,
  type Edit,
  type Quote,
  type SourceFile,
  type Syntax,
} from "@pomkit/source-edit";
import { importEdits } from "./imports";
import { Refusal } from "./refusal";
import type { Rewrite } from "./rewrite";
import { sitesIn, type Site } from "./sites";

const LINE_END = /\r\n|[\n\r\u2028\u2029]/g;

/** A file as it was before any edit, and the edits that are in it now. All offsets count in the original. */
export class EditedFile {
  readonly original: SourceFile;
  readonly #modifiedAt: number;
  #current: SourceFile;
  #rewrites: readonly Rewrite[] = [];
  #tree: Syntax.Node | undefined;
  #sites: Site[] | undefined;

  constructor(path: string) {
    this.#current = this.original = readSource(path);
    this.#modifiedAt = statSync(path).mtimeMs;
  }

  get path(): string {
    return this.original.path;
  }

  /** Throws if the file cannot be parsed. */
  get sites(): Site[] {
    return (this.#sites ??= sitesIn(this.#parsed()));
  }

  get quote(): Quote {
    return quoteOf(this.#parsed());
  }

  holds(rewrite: Rewrite): boolean {
    return this.#rewrites.includes(rewrite);
  }

  lineAt(offset: number): number {
    return this.original.text.slice(0, offset).split(LINE_END).length;
  }

  /** Where a place that the latest run reported was before the edits. */
  offsetOf({ line, column }: SourceLocation): number {
    const end = Array.from(this.#current.text.matchAll(LINE_END))[line - 2];
    const now = (end ? end.index + end[0].length : 0) + column - 1;
    let shift = 0;
    for (const edit of this.#editsOf(this.#rewrites).toSorted((a, b) => a.start - b.start)) {
      if (now < edit.start + shift + edit.text.length) return Math.min(now - shift, edit.start);
      shift += edit.text.length - (edit.end - edit.start);
    }
    return now - shift;
  }

  /** Throws a Refusal if the file is not ours to edit. */
  checkEditable(project: string, startedAt: number): void {
    const [folder, file] = [realpathSync(project), realpathSync(this.path)];
    if (!isInFolder(folder, file) || relative(folder, file).split(sep).includes("node_modules"))
      throw new Refusal("outsideProject", "The file is outside the project.");
    // A time in the future comes from a wrong clock, and not from this run.
    if (this.#modifiedAt > startedAt && this.#modifiedAt < Date.now() + 1000)
      throw new Refusal("fileChanged", "The file changed during the run.");
  }

  /** The text with these rewrites. Throws a Refusal if they cannot all be made. */
  textWith(rewrites: readonly Rewrite[]): string {
    const edits = this.#editsOf(rewrites);
    try {
      const text = applyEdits(this.original, edits);
      parseSource({ path: this.path, text });
      return text;
    } catch {
      throw new Refusal("conflict", "Its edit overlaps another.");
    }
  }

  /** Makes the file on disk hold these rewrites and no others. Throws a Refusal, and then the file is as it was. */
  write(rewrites: readonly Rewrite[]): void {
    const text = this.textWith(rewrites);
    try {
      this.#current = writeSource(this.#current, text);
      this.#rewrites = rewrites;
    } catch (error) {
      if (codeOf(error) === "POMKIT_FILE_CHANGED") throw new Refusal("fileChanged", "The file changed during the run.");
      throw new Refusal("notWritten", (error as Error).message);
    }
  }

  #editsOf(rewrites: readonly Rewrite[]): Edit[] {
    const edits = rewrites.flatMap((each) => each.edits);
    const finders = rewrites.flatMap((each) => each.finders);
    return [...edits, ...importEdits(this.#parsed(), this.original.text, finders, edits)];
  }

  #parsed(): Syntax.Node {
    return (this.#tree ??= parseSource(this.original));
  }
}
