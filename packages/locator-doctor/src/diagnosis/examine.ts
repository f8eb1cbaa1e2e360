import { memoryFor } from "../memory/source";
import { suggest } from "../suggestions/suggest";
import type { Surveyor } from "../suggestions/survey";
import { blame } from "./blame";
import type { Examination, Patient } from "./types";

/** Adds suggestions to a verdict. The verdict stands if the page changes or time runs out while we look for them. */
export async function withSuggestions(
  patient: Patient,
  examination: Examination,
  surveyor?: Surveyor,
): Promise<Examination> {
  const { fault } = examination.finding ?? {};
  if (!examination.finding || fault === "covered" || fault === "otherPage") return examination;
  const { memory, problems } = memoryFor(patient.memory);
  const notes = [...(examination.notes ?? []), ...problems];
  try {
    const finding = await suggest({ ...patient, memory }, examination.finding, surveyor);
    return { ...examination, notes, finding };
  } catch {
    return { ...examination, notes, incomplete: true };
  }
}

/** Finds the broken link, and what to put in its place. */
export async function examine(patient: Patient): Promise<Examination> {
  return withSuggestions(patient, await blame(patient));
}
