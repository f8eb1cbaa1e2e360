import { doubtsFor } from "@pomkit/fix-protocol";
import type { Item } from "@pomkit/page-reader";
import { changeLast, isMarked, lastOf } from "../chains";
import type { Finding } from "../finding";
import type { Patient } from "./patient";
import { lostOf, matchesOf, type Case } from "./case";
import { inAnotherFrame } from "./frames";
import { brokenTextAmong, brokenTextOf } from "./match/broken-text";
import { matchesByRole } from "./match/by-role";
import { choose, hasLostItsHome, rank, shortlist, takenByOthers, takenBySiblings } from "./match/rank";
import { isInScope, type Candidate, type Scene } from "./match/scene";
import { evidenceFor, isConfident, type Evidence } from "./match/confidence";
import { mayHoldIt } from "./match/opener";
import { isNameless } from "../meaning/wanted";
import { Namer } from "./naming";
import { Relatives } from "./relatives";

export const MAX_SUGGESTIONS = 3;
/** A link that matches more than this elsewhere does not describe one element. */
const MAX_NAMESAKES = 20;

interface Decision {
  scene: Scene;
  chosen: Item[];
  /** The candidates that no other path stands for. */
  free: Candidate[];
  isConfident: boolean;
  evidence?: Evidence;
}

async function decide(it: Case, scene: Scene, relatives: Relatives): Promise<Decision> {
  const { patient, lost } = it;
  const { recollection } = lost;
  const candidates = shortlist(rank(scene, lost).filter(({ item }) => !mayHoldIt(scene, lost, item)));
  const settle = (taken: ReadonlySet<Item>): Decision => {
    const chosen = choose(scene, lost, candidates, taken);
    const free = candidates.filter(({ item }) => !taken.has(item));
    // On another page, such as the login page after a redirect, a lookalike is not the element.
    const isAtHome = recollection?.isSamePage === true || scene.parents !== undefined;
    const [first] = chosen;
    const evidence = first && evidenceFor(scene, lost, first, free);
    return { scene, chosen, free, evidence, isConfident: isAtHome && evidence !== undefined && isConfident(evidence) };
  };
  const taken = recollection
    ? takenByOthers(scene, recollection.record, candidates, recollection.others)
    : takenBySiblings(
        scene,
        lost.wanted,
        candidates,
        relatives.siblings().map((chain) => lostOf(patient, chain).wanted),
      );
  const decision = settle(taken);
  // The records have already said which elements the other paths stand for.
  if (decision.isConfident) return decision;
  return settle(new Set([...taken, ...(await relatives.claimed(candidates.map(({ item }) => item)))]));
}

/** What the same link matches in the whole document. */
async function namesakesOf(it: Case, isParent: boolean): Promise<Item[]> {
  const { chain } = it.patient;
  // "The checkbox" of a repeated row is not some other checkbox on the page.
  if (!it.scene.parents || (isNameless(it.lost.wanted) && !isParent && isMarked(chain, "many"))) return [];
  const steps = lastOf(chain).definition.steps.filter(({ kind }) => kind !== "nth");
  const anywhere = changeLast(chain, { portal: true, steps });
  return matchesByRole(lastOf(anywhere).definition, it.scene.lexicon.items) ?? matchesOf(it, anywhere);
}

/**
 * Looks for the element of a link that matches nothing: inside its parent, outside it, and then in the other frames.
 *
 * @param whole The patient with the rest of the failing chain.
 */
export async function forNone(it: Case, whole: Patient, finding: Finding): Promise<Finding> {
  const { patient, survey, lost } = it;
  const { recollection } = lost;
  const relatives = new Relatives(whole, patient.chain, survey);
  const [below, unfiltered] = await Promise.all([
    relatives.below(it.scene, (chain) => lostOf(patient, chain)),
    finding.fault === "filtered" ? matchesOf(it, changeLast(patient.chain, { steps: [] })) : undefined,
  ]);
  const near = {
    ...it.scene,
    ...below,
    unfiltered: unfiltered && new Set(unfiltered),
    // A parent that is found is its home.
    hasLostItsHome:
      recollection && !it.scene.parents && hasLostItsHome(it.scene, recollection.record, recollection.others),
  };
  let decision = await decide(it, near, relatives);

  const namesakes = decision.isConfident ? [] : await namesakesOf(it, below.isParent === true);
  const outside = namesakes.filter((item) => !isInScope(near, item));
  if (outside.length > 0 && outside.length <= MAX_NAMESAKES)
    decision = await decide(it, { ...near, unchanged: new Set(outside) }, relatives);

  const { scene, chosen, free, evidence } = decision;
  const brokenText = brokenTextAmong(lost, free, chosen[0]);
  if (brokenText !== undefined) return { ...finding, suggestions: [], removed: false, brokenText };
  const sound = chosen.filter((item) => brokenTextOf(item, lost) === undefined);
  const namer = new Namer({ ...it, scene });
  const [first] = chosen;
  const best = first && (await namer.name(first, { isConfident: decision.isConfident }));
  // An automatic edit needs no second choice.
  const others = best && doubtsFor(best, "action").length === 0 ? [] : sound.slice(1, MAX_SUGGESTIONS);
  const suggestions = [best, ...(await Promise.all(others.map((item) => namer.name(item))))].filter((each) => !!each);
  if (first && scene.unchanged?.has(first)) return { ...finding, fault: "outside", suggestions, evidence };

  const framed = decision.isConfident || namesakes.length > 0 ? undefined : await inAnotherFrame(patient, survey);
  if (framed) {
    const nearby = free[0]?.hasEvidence ? suggestions : [];
    return { ...finding, ...framed, suggestions: [...(framed.suggestions ?? []), ...nearby].slice(0, MAX_SUGGESTIONS) };
  }
  return { ...finding, suggestions, evidence, removed: !first && recollection?.isSamePage === true };
}
