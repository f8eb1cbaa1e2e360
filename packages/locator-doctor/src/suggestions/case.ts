import { isLocator, locate, pageOf, scopeOf, type Chain } from "@pomkit/locator-registry/core";
import { type Scene, type Target } from "@pomkit/matcher";
import { frameOf, isPlain, lastOf } from "../chains";
import type { Patient } from "./patient";
import { recall, type Recollection } from "../memory/recall";
import type { Survey, Surveyor } from "./survey";
import { wantedBy } from "../wanted";

/** The element that is looked for, with all that the recording has about it. */
export interface Lost extends Target {
  recollection?: Recollection;
}

/** One link under examination, with the facts of its document. */
export interface Case {
  /** Its chain ends at the link. */
  patient: Patient;
  survey: Survey;
  scene: Scene;
  lost: Lost;
}

export function recollect({ memory, tree, root, passed }: Patient, chain: Chain): Recollection | undefined {
  // A link inside a frame is recorded for that frame's URL.
  const page = pageOf(root);
  const frames = root === page && !frameOf(chain) ? [] : page.frames().filter((frame) => !frame.url().startsWith("about:"));
  return memory && recall(memory, tree, chain, { now: [page, ...frames].map((each) => each.url()), passed });
}

export function lostOf(patient: Patient, chain: Chain): Lost {
  const action = chain === patient.chain ? patient.action : undefined;
  const wanted = { ...wantedBy(lastOf(chain), !isPlain(patient.tree)), action };
  const recollection = recollect(patient, chain);
  return { wanted, record: recollection?.record, recollection };
}

/** Reads the document of a chain's last link, and finds the link's parent in it. */
export async function openCase(patient: Patient, surveyor: Surveyor): Promise<Case> {
  const { root, chain } = patient;
  const survey = await surveyor.of(root, chain);
  const scope = scopeOf(root, chain);
  const parents = isLocator(scope) ? new Set(await survey.parents(scope)) : undefined;
  const scene = { lexicon: survey.lexicon, parents };
  return { patient, survey, scene, lost: lostOf(patient, chain) };
}

/** The elements that a variant of the link matches. */
export const matchesOf = ({ patient, survey }: Case, chain: Chain): ReturnType<Survey["matches"]> =>
  survey.matches(locate(patient.root, chain));
