import { memoryFor } from "../memory/source";
import { suggest } from "../suggestions/suggest";
import type { DocumentReader } from "../suggestions/document-facts";
import { blame } from "./blame";
import type { Examination, Lookup } from "./types";

/** Adds suggestions to an examination. That stands if the page changes or time runs out while we look for them. */
export async function withSuggestions(
  lookup: Lookup,
  examination: Examination,
  reader?: DocumentReader,
): Promise<Examination> {
  const { fault } = examination.finding ?? {};
  if (!examination.finding || fault === "covered" || fault === "otherPage") return examination;
  const { memory, problems } = memoryFor(lookup.memory);
  const notes = [...(examination.notes ?? []), ...problems];
  try {
    const finding = await suggest({ ...lookup, memory }, examination.finding, reader);
    return { ...examination, notes, finding };
  } catch {
    return { ...examination, notes, incomplete: true };
  }
}

/** Finds the broken link, and what to put in its place. */
export async function examine(lookup: Lookup): Promise<Examination> {
  return withSuggestions(lookup, await blame(lookup));
}
