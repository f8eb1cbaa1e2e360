import { existsSync, readFileSync, realpathSync } from "node:fs";
import { relative, sep } from "node:path";
import type { Origin } from "@pomkit/fix-protocol";
import { isInFolder, type SourceLocation } from "@pomkit/runtime";
import type { Expression, Frame, Module, Syntax } from "@pomkit/source-edit";
import { EditedFile } from "./edited-file";
import { importedFile } from "./import-path";
import { filesIn } from "./project-files";
import { Refusal } from "./refusal";

/** A point in a file as it was before any edit. */
export interface Spot {
  file: EditedFile;
  offset: number;
}

export const placeOf = ({ file, offset }: Spot): { file: string; line: number } => ({
  file: file.path,
  line: file.lineAt(offset),
});

export const shortPath = (file: string): string => relative(process.cwd(), file).replaceAll(sep, "/");

/** A project's source files. One outside its folder, or in an installed package, is never opened. */
export class Project {
  readonly folder: string;
  readonly #files = new Map<string, EditedFile | undefined>();
  readonly #tsconfig: string | undefined;
  #texts: [path: string, text: string][] | undefined;

  /** @param tsconfig The one that Playwright is told to use for every file. */
  constructor(folder: string, tsconfig?: string) {
    this.#tsconfig = tsconfig;
    this.folder = realpathSync(folder);
  }

  /** Those that have been opened. */
  get files(): EditedFile[] {
    return [...new Set(this.#files.values())].filter((file) => file !== undefined);
  }

  /** `undefined` for a file that is not the project's. Throws if it cannot be read. */
  open(path: string): EditedFile | undefined {
    if (this.#files.has(path)) return this.#files.get(path);
    const real = realOf(path);
    const isOwn = isInFolder(this.folder, real) && !relative(this.folder, real).split(sep).includes("node_modules");
    const importer = (specifier: string): Module | undefined => this.#moduleAt(this.resolve(specifier, real));
    const file = isOwn ? (this.#files.get(real) ?? new EditedFile(real, importer)) : undefined;
    this.#files.set(path, file).set(real, file);
    return file;
  }

  /** The file that an import names. */
  resolve(specifier: string, importer: string): string | undefined {
    return importedFile(specifier, importer, this.#tsconfig);
  }

  /** Whether a path that a run reported leads to this file. */
  isAt(path: string, file: EditedFile): boolean {
    return path === file.path || realOf(path) === file.path;
  }

  /** Where a place that a run reported was before the edits. */
  toOriginal(place: SourceLocation): SourceLocation {
    const file = this.#files.get(realOf(place.file));
    return file?.isEdited ? file.toOriginal(place) : place;
  }

  /** Where a place that was in the original is now. */
  toEdited(place: SourceLocation): SourceLocation {
    const file = this.#files.get(realOf(place.file));
    return file?.isEdited ? file.toEdited(place) : place;
  }

  /** The call that made a part of a link, and the stack above it. Throws a Refusal. */
  trace({ stack }: Origin): Spot & { frames: Frame[] } {
    const [first] = stack;
    if (!first) throw new Refusal("notFound", "The line that made it is not known.");
    const file = this.open(first.file);
    if (!file) throw new Refusal("outsideProject", "The file is outside the project.");
    const frames = stack.flatMap((place) => {
      const module = place === first ? file.module : this.#moduleAt(place.file);
      return module ? { module, offset: this.fileOf({ module }).offsetOf(place) } : [];
    });
    return { file, offset: file.offsetOf(first), frames };
  }

  /** The file that a followed expression is in. */
  fileOf({ module }: Pick<Expression, "module">): EditedFile {
    const file = module && this.#files.get(module.path);
    if (!file) throw new Refusal("computed", "An argument is computed.");
    return file;
  }

  spotOf(at: Expression, node: Syntax.Node = at.node): Spot {
    return { file: this.fileOf(at), offset: node.start ?? 0 };
  }

  /** The source files that hold a text and can be parsed. */
  filesWith(text: string | RegExp): EditedFile[] {
    const isIn = (content: string): boolean => (typeof text === "string" ? content.includes(text) : text.test(content));
    this.#texts ??= filesIn(this.folder).flatMap((path): [string, string][] => {
      try {
        return [[path, this.#files.get(path)?.original.text ?? readFileSync(path, "utf8")]];
      } catch {
        return [];
      }
    });
    const paths = this.#texts.filter(([, content]) => isIn(content)).map(([path]) => path);
    const opened = this.files.filter(({ original }) => isIn(original.text)).map(({ path }) => path);
    const modules = [...new Set([...paths, ...opened])].flatMap((path) => this.#moduleAt(path) ?? []);
    return [...new Set(modules)].map((module) => this.fileOf({ module }));
  }

  #moduleAt(path: string | undefined): Module | undefined {
    try {
      return path === undefined ? undefined : this.open(path)?.module;
    } catch {
      return undefined;
    }
  }
}

const realPaths = new Map<string, string>();

function realOf(path: string): string {
  const real = realPaths.get(path) ?? (existsSync(path) ? realpathSync(path) : path);
  realPaths.set(path, real);
  return real;
}
