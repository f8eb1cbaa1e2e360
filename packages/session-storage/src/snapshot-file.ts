import { promises as fs } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { codeOf, decodeJsonText, renameWhenFree, show } from "@pomkit/runtime";
import type { Fail } from "./failure";

const MAX_BYTES = 64 * 2 ** 20;

const causeOf = (error: unknown): string => codeOf(error) || "an unknown error";

async function readBytes(path: string, fail: Fail): Promise<Buffer> {
  const file = `The snapshot file ${show(path)}`;
  const unreadable = (cause: unknown): never => {
    if (codeOf(cause) !== "ENOENT") {
      throw fail("POMKIT_SNAPSHOT_UNREADABLE", `${file} cannot be read (${causeOf(cause)}).`, { cause });
    }
    const where = resolve(path) === path ? "" : ` at ${show(resolve(path))}`;
    const message = `${file} does not exist${where}. Write it with save(path) first, for example in a setup project.`;
    throw fail("POMKIT_SNAPSHOT_NOT_FOUND", message, { cause });
  };
  const stats = await fs.stat(path).catch(unreadable);
  // Reading a pipe or a device might never end.
  if (!stats.isFile()) throw fail("POMKIT_SNAPSHOT_UNREADABLE", `${file} is not a regular file.`);
  if (stats.size > MAX_BYTES) {
    throw fail("POMKIT_SNAPSHOT_TOO_LARGE", `${file} has ${stats.size} bytes, and the limit is 64 MiB.`);
  }
  return await fs.readFile(path).catch(unreadable);
}

/** Where parsing stopped. The parser's own message is never passed on, because it quotes the file. */
function syntaxProblem(text: string, error: unknown): string {
  if (text.trim() === "") return "is empty";
  const { message } = error as Error;
  const position = Number(/ JSON at position (\d+)(?: \(.*\))?$/.exec(message)?.[1]);
  if (message === "Unexpected end of JSON input" || position >= text.trimEnd().length) return "is cut short";
  if (Number.isNaN(position)) return "is not valid JSON";
  const lines = text.slice(0, position).split(/\r\n?|\n/);
  return `is not valid JSON at line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
}

export async function readJsonFile(path: string, fail: Fail): Promise<unknown> {
  const bytes = await readBytes(path, fail);
  const refuse = (problem: string): Error =>
    fail("POMKIT_INVALID_SNAPSHOT", `The snapshot file ${show(path)} ${problem}.`);
  const text = decodeJsonText(bytes);
  if (text === undefined) throw refuse("is not UTF-8 or UTF-16 text. Save it as UTF-8");
  try {
    return JSON.parse(text);
  } catch (error) {
    throw refuse(`${syntaxProblem(text, error)}. Correct it, or write it again with save(path)`);
  }
}

/** Writes beside the target and renames, so that a reader in another worker sees the old file or the new, whole. */
export async function writeJsonFile(path: string, data: unknown, fail: Fail): Promise<void> {
  const temporary = join(dirname(path), `.pomkit-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  try {
    await fs.mkdir(dirname(path), { recursive: true });
    await fs.writeFile(temporary, `${JSON.stringify(data, null, 2)}\n`, { mode: 0o600, flag: "wx" });
    await renameWhenFree(temporary, path);
  } catch (cause) {
    await Promise.allSettled([fs.unlink(temporary)]);
    const message = `The snapshot file ${show(path)} cannot be written (${causeOf(cause)}).`;
    throw fail("POMKIT_SNAPSHOT_UNWRITABLE", message, { cause });
  }
}
