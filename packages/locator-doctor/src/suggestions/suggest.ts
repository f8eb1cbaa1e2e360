import { formatDefinition, locate, refinements, scopeOf, type Chain } from "@pomkit/locator-registry/core";
import { changeLast, includingHidden, lastOf } from "../chains";
import { ROOT, type Finding, type Patient, type Suggestion } from "../diagnosis/types";
import { findCandidates } from "./candidates";
import { factsOf, keysOf, Survey } from "./elements";
import { findElsewhere } from "./elsewhere";
import { Namer } from "./naming";
import { Relatives } from "./relatives";

const MAX_SUGGESTIONS = 3;

const asSuggestion = ({ root }: Patient, chain: Chain): Suggestion => ({
  code: formatDefinition(lastOf(chain).definition),
  locator: locate(root, chain),
  confidence: "likely",
});

/** One call for each of the first few matches: by what sets it apart or, for twins, by position. */
async function forSeveral(patient: Patient): Promise<Suggestion[]> {
  const { probe, root, chain } = patient;
  const all = locate(root, chain);
  const namer = new Namer(patient);
  const single = chain.map(({ name, definition }) => ({ name, definition: { ...definition, many: false } }));
  const positions = Array.from({ length: Math.min(await probe.count(all), MAX_SUGGESTIONS) }, (_, index) => index);
  return Promise.all(
    positions.map(async (index) => {
      const [element] = await factsOf(probe, all.nth(index));
      const named =
        element && (await namer.name(single, element, { locatorOf: () => all.nth(index), ownerOf: () => undefined }));
      return named ?? asSuggestion(patient, changeLast(chain, refinements.nth(lastOf(chain).definition, index)));
    }),
  );
}

async function forHidden(patient: Patient): Promise<Suggestion[]> {
  const { chain, probe } = patient;
  const suggestion = asSuggestion(patient, [...chain.slice(0, -1), ...includingHidden(chain.slice(-1))]);
  return (await probe.count(suggestion.locator)) === 1 ? [suggestion] : [];
}

/** Looks inside the parent for the element under another name, and then for the same name in another place. */
async function forNone(patient: Patient, finding: Finding, relatives: Relatives): Promise<Finding> {
  const { probe, root, chain } = patient;
  const scope = scopeOf(root, chain);
  const all = scope.locator("*");
  const unfiltered =
    finding.fault === "filtered" ? keysOf(probe, locate(root, changeLast(chain, { steps: [] }))) : undefined;
  const [elements, among] = await Promise.all([factsOf(probe, all), unfiltered]);
  const survey = new Survey(all, elements);
  const namer = new Namer(patient);
  const candidates = await findCandidates(patient, scope, survey, relatives, among);
  const named = await Promise.all(
    candidates.slice(0, MAX_SUGGESTIONS).map(({ element }) => namer.name(chain, element, survey)),
  );
  const nearby = [
    ...new Map(named.flatMap((suggestion) => (suggestion ? [[suggestion.code, suggestion]] : []))).values(),
  ];
  const elsewhere = await findElsewhere(patient, relatives, namer);
  if (!elsewhere) return { ...finding, suggestions: nearby };
  const suggestions = [...(elsewhere.suggestions ?? []), ...(candidates[0]?.hasEvidence ? nearby : [])];
  return { ...finding, ...elsewhere, suggestions: suggestions.slice(0, MAX_SUGGESTIONS) };
}

/** Adds suggestions to a finding. A link that looked missing may turn out to be outside its parent, or in a frame. */
export async function suggest(whole: Patient, finding: Finding): Promise<Finding> {
  const patient = { ...whole, chain: whole.chain.slice(0, finding.index + 1) };
  if (finding.fault === "invalid" || finding.index === ROOT) return finding;
  if (finding.fault === "ambiguous") return { ...finding, suggestions: await forSeveral(patient) };
  if (finding.fault === "hidden") return { ...finding, suggestions: await forHidden(patient) };
  return forNone(patient, finding, new Relatives(whole, patient.chain));
}
