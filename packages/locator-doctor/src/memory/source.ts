import { PomkitError } from "@pomkit/runtime";
import { currentTest } from "@pomkit/runtime/current-test";
import { problemWith, type LocatorMemory } from "./format";
import { loadMemory, memoryFolderOf } from "./load";

/** Refuses a `memory` option that is not what `remember` returns. */
export function checkMemory(call: string, memory: unknown): void {
  const problem = memory === undefined ? undefined : problemWith(memory);
  if (problem !== undefined)
    throw new PomkitError("POMKIT_INVALID_ARGUMENT", `The memory given to ${call} ${problem}.`);
}

/** The memory that was given, or else the project's, with a sentence for each of its files that cannot be used. */
export function memoryFor(given?: LocatorMemory): { memory: LocatorMemory; problems: string[] } {
  return given ? { memory: given, problems: [] } : loadMemory(memoryFolderOf(currentTest()?.config ?? {}));
}
