import { isUtf8 } from "node:buffer";
import { randomUUID } from "node:crypto";
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from "node:fs";
import { dirname, join } from "node:path";
import { codeOf, encodingOf, gistOf, PomkitError, show } from "@pomkit/runtime";

/** A file as it was when it was read. */
export interface SourceFile {
  readonly path: string;
  /** With its own line ends, and without a byte-order mark. */
  readonly text: string;
  readonly bytes: Buffer;
  /** `latin1` stands for any legacy code page: each byte is read as one character, and written back as it was. */
  readonly encoding: "utf-8" | "utf-16le" | "utf-16be" | "latin1";
  readonly hasByteOrderMark: boolean;
  /** The one that most of its lines have. */
  readonly lineEnd: string;
}

const MARK = "\ufeff";

function decode(bytes: Buffer, encoding: SourceFile["encoding"]): string {
  if (encoding === "utf-16be") return Buffer.from(bytes).swap16().toString("utf16le");
  return bytes.toString(encoding);
}

function encode(text: string, encoding: SourceFile["encoding"]): Buffer {
  if (encoding === "utf-16be") return Buffer.from(text, "utf16le").swap16();
  return Buffer.from(text, encoding);
}

function sourceOf(path: string, bytes: Buffer): SourceFile {
  const unicode = encodingOf(bytes) as SourceFile["encoding"];
  const encoding = unicode === "utf-8" && !isUtf8(bytes) ? "latin1" : unicode;
  if (encoding.startsWith("utf-16") && bytes.length % 2 === 1) throw new Error("it ends in half a character.");
  const whole = decode(bytes, encoding);
  const text = whole.startsWith(MARK) ? whole.slice(1) : whole;
  const count = (end: RegExp): number => text.match(end)?.length ?? 0;
  const lineEnd =
    count(/\r\n/g) > count(/(?<!\r)\n/g) ? "\r\n" : text.includes("\r") && !text.includes("\n") ? "\r" : "\n";
  return { path, text, bytes, encoding, hasByteOrderMark: text !== whole, lineEnd };
}

/** Throws `POMKIT_NOT_READ`. */
export function readSource(path: string): SourceFile {
  try {
    return sourceOf(path, readFileSync(path));
  } catch (cause) {
    const why = codeOf(cause) === "ENOENT" ? "there is no such file." : gistOf(cause);
    throw new PomkitError("POMKIT_NOT_READ", `Cannot read ${show(path)}: ${why}`, { cause });
  }
}

/** Gives a draft the old file's owner and mode. Only root may give a file away, and others then write in place. */
function takesOver(draft: string, { uid, gid, mode }: Stats): boolean {
  try {
    const own = statSync(draft);
    if (own.uid !== uid || own.gid !== gid) chownSync(draft, uid, gid);
  } catch {
    return false;
  }
  chmodSync(draft, mode);
  return true;
}

/**
 * Writes a file in one step, so that neither a full disk nor a parallel reader meets half of it. A file that is there
 * keeps its mode and its owner, and is refused if it is read-only.
 */
export function replaceFile(path: string, content: string | Buffer): void {
  const draft = join(dirname(path), `.${randomUUID()}.tmp`);
  const old = statSync(path, { throwIfNoEntry: false });
  // A rename would get past a read-only flag.
  if (old) accessSync(path, constants.W_OK);
  try {
    writeFileSync(draft, content, { mode: old?.mode });
    if (!old || takesOver(draft, old)) renameSync(draft, path);
    else writeFileSync(path, content);
  } finally {
    rmSync(draft, { force: true });
  }
}

/**
 * Gives a file a new text in its own encoding, and returns the file as it then is. The same text is not written again.
 * Throws `POMKIT_FILE_CHANGED` if someone has changed it since it was read, or else `POMKIT_NOT_WRITTEN`.
 */
export function writeSource(file: SourceFile, text: string): SourceFile {
  if (text === file.text) return file;
  const bytes = encode((file.hasByteOrderMark ? MARK : "") + text, file.encoding);
  try {
    const path = realpathSync(file.path);
    if (!readFileSync(path).equals(file.bytes)) {
      throw new PomkitError("POMKIT_FILE_CHANGED", `${show(file.path)} changed meanwhile, so it was left alone.`);
    }
    replaceFile(path, bytes);
  } catch (cause) {
    if (cause instanceof PomkitError) throw cause;
    throw new PomkitError("POMKIT_NOT_WRITTEN", `Cannot write ${show(file.path)}: ${gistOf(cause)}`, { cause });
  }
  return sourceOf(file.path, bytes);
}
