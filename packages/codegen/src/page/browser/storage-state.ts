import type { BrowserContextOptions } from "@playwright/test";
import { codeOf, PomkitError, show } from "@pomkit/runtime";
import { reasonOf } from "../../reason";
import { readText } from "../../text-file";

export type StorageState = Exclude<BrowserContextOptions["storageState"], string | undefined>;

export function badStorageState(file: string, why: string, cause?: unknown): Error {
  return new PomkitError("POMKIT_INVALID_STORAGE_STATE", `Cannot use --storage-state ${show(file)}: ${why}`, { cause });
}

export function readStorageState(file: string): StorageState {
  const advice = "Save one with context.storageState({ path }).";
  let state: unknown;
  try {
    state = JSON.parse(readText(file));
  } catch (cause) {
    // The parser's own message quotes the file, which holds cookies.
    if (cause instanceof SyntaxError) throw badStorageState(file, `it is not valid JSON. ${advice}`);
    throw badStorageState(file, codeOf(cause) === "ENOENT" ? "there is no such file." : reasonOf(cause), cause);
  }
  // Playwright takes any object, and would quietly show the page of a visitor who is signed out.
  if (state instanceof Object && ("cookies" in state || "origins" in state)) return state as StorageState;
  throw badStorageState(file, `it has neither "cookies" nor "origins". ${advice}`);
}
