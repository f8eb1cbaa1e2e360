import { formatDefinition, locate, refinements, type Chain } from "@pomkit/locator-registry/core";
import type { Item } from "@pomkit/page-reader";
import { changeLast, includingHidden, lastOf } from "../chains";
import { ROOT, type Finding, type Patient, type Suggestion } from "../diagnosis/types";
import { lostOf, matchesOf, openCase, type Case } from "./case";
import { brokenTextOf } from "./match/broken-text";
import { rankMatches } from "./match/rank";
import { isSure } from "./match/sure";
import { forNone, MAX_SUGGESTIONS } from "./missing";
import { Namer } from "./naming";
import { Relatives } from "./relatives";
import { Surveyor } from "./survey";

const asSuggestion = ({ root }: Patient, chain: Chain): Suggestion => ({
  code: formatDefinition(lastOf(chain).definition),
  locator: locate(root, chain),
  confidence: "likely",
});

const looksOf = ({ text, fullName, attributes }: Item): string => [text, fullName, attributes.class].join("\n");

/** One call for each of the likeliest few matches: by what sets it apart or, for twins, by position. */
async function forSeveral(it: Case, whole: Patient): Promise<Pick<Finding, "suggestions" | "brokenText">> {
  const { patient, survey, lost, recollection } = it;
  const { chain } = patient;
  const all = await matchesOf(it, chain);
  const below = await new Relatives(whole, chain, survey).below(it.scene, (each) => lostOf(patient, each));
  const scene = { ...it.scene, ...below };
  const ranked = rankMatches(scene, lost, all);
  const brokenText = ranked[0] && brokenTextOf(ranked[0].item, lost);
  if (brokenText !== undefined) return { suggestions: [], brokenText };
  const sound = ranked.filter(({ item }) => brokenTextOf(item, lost) === undefined);
  const single = chain.map(({ name, definition }) => ({ name, definition: { ...definition, many: false } }));
  const namer = new Namer({ ...patient, chain: single }, survey, scene, {
    ...lost,
    wanted: { ...lost.wanted, many: false },
  });
  const suggestions = await Promise.all(
    sound.slice(0, MAX_SUGGESTIONS).map(async ({ item }, place) => {
      const record = place === 0 && recollection?.isSamePage ? recollection.record : undefined;
      // An element that the page now shows twice may be the bug.
      const hasTwin = all.some((other) => other !== item && looksOf(other) === looksOf(item));
      const sure = record !== undefined && !hasTwin && isSure(scene, lost.wanted, record, item, ranked);
      const named = await namer.name(item, sure ? "sure" : "likely", { byPosition: false });
      return (
        named ?? asSuggestion(patient, changeLast(chain, refinements.nth(lastOf(chain).definition, all.indexOf(item))))
      );
    }),
  );
  return { suggestions };
}

async function forHidden(patient: Patient): Promise<Suggestion[]> {
  const { chain, probe } = patient;
  const suggestion = asSuggestion(patient, [...chain.slice(0, -1), ...includingHidden(chain.slice(-1))]);
  return (await probe.count(suggestion.locator)) === 1 ? [suggestion] : [];
}

/**
 * Adds suggestions to a finding. A link that looked missing may turn out to be outside its parent, or in a frame.
 *
 * @param shared Lets many findings on one page share one reading of it.
 */
export async function suggest(whole: Patient, finding: Finding, shared?: Surveyor): Promise<Finding> {
  const patient = { ...whole, chain: whole.chain.slice(0, finding.index + 1) };
  if (finding.fault === "invalid" || finding.index === ROOT) return finding;
  if (finding.fault === "hidden") return { ...finding, suggestions: await forHidden(patient) };
  const work = async (surveyor: Surveyor): Promise<Finding> => {
    const it = await openCase(patient, surveyor);
    if (finding.fault === "ambiguous") return { ...finding, ...(await forSeveral(it, whole)) };
    return forNone(it, whole, finding);
  };
  return shared ? work(shared) : Surveyor.during(patient.probe, work);
}
