import { readFileSync } from "node:fs";
import type { BrowserContextOptions } from "@playwright/test";
import { codeOf, decodeJsonText, PomkitError, show } from "@pomkit/runtime";
import { reasonOf } from "../../reason";

type StorageState = Exclude<BrowserContextOptions["storageState"], string | undefined>;

export function badStorageState(file: string, why: string, cause?: unknown): Error {
  return new PomkitError("POMKIT_INVALID_STORAGE_STATE", `Cannot use --storage-state ${show(file)}: ${why}`, { cause });
}

function readBytes(file: string): Buffer {
  try {
    return readFileSync(file);
  } catch (cause) {
    throw badStorageState(file, codeOf(cause) === "ENOENT" ? "there is no such file." : reasonOf(cause), cause);
  }
}

export function readStorageState(file: string): StorageState {
  const advice = "Save one with context.storageState({ path }).";
  const text = decodeJsonText(readBytes(file));
  if (text === undefined) throw badStorageState(file, "it is not UTF-8 or UTF-16 text. Save it as UTF-8.");
  let state: unknown;
  try {
    state = JSON.parse(text);
  } catch {
    // The parser's own message quotes the file, which holds cookies.
    throw badStorageState(file, `it is not valid JSON. ${advice}`);
  }
  // Playwright takes any object, and would quietly show the page of a visitor who is signed out.
  if (state instanceof Object && ("cookies" in state || "origins" in state)) return state as StorageState;
  throw badStorageState(file, `it has neither "cookies" nor "origins". ${advice}`);
}
