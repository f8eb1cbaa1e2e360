import { formatDefinition, locate, refinements } from "@pomkit/locator-registry/core";
import type { Item } from "@pomkit/page-reader";
import { changeLast, lastOf } from "../chains";
import type { Finding, Suggestion } from "../finding";
import { isNameless } from "../meaning/wanted";
import { lostOf, matchesOf, type Case } from "./case";
import { brokenTextOf } from "./match/broken-text";
import { rankMatches } from "./match/rank";
import { isSure, judge } from "./match/sure";
import { MAX_SUGGESTIONS } from "./missing";
import { Namer } from "./naming";
import { filtersOf } from "./own-kind";
import type { Patient } from "./patient";
import { Relatives } from "./relatives";

export const looksOf = ({ text, fullName, attributes }: Item): string => [text, fullName, attributes.class].join("\n");

/** The same link with `visible()` before its index, if that leaves just one element. */
export async function onlyVisible(
  it: Case,
): Promise<{ item: Item; code: string; locator: Suggestion["locator"] } | undefined> {
  const { root, chain } = it.patient;
  const { definition } = lastOf(chain);
  const picks = definition.steps.filter(({ kind }) => kind === "nth");
  const { steps } = refinements.visible({ ...definition, steps: filtersOf(definition) });
  const changed = changeLast(chain, { steps: [...steps, ...picks] });
  const [item, another] = await matchesOf(it, changed);
  const code = formatDefinition(lastOf(changed).definition).replace(
    /\.filter\(\{ visible: true \}\)(?=(\.\w+\(-?\d*\))*$)/,
    ".visible()",
  );
  return item && !another ? { item, code, locator: locate(root, changed) } : undefined;
}

/** One call for each of the likeliest few matches: by what sets it apart or, for twins, by visibility or position. */
export async function forSeveral(
  it: Case,
  whole: Patient,
): Promise<Pick<Finding, "suggestions" | "brokenText" | "judgement">> {
  const { patient, survey, lost, recollection } = it;
  const { chain, root } = patient;
  const all = await matchesOf(it, chain);
  const below = await new Relatives(whole, chain, survey).below(it.scene, (each) => lostOf(patient, each));
  const scene = { ...it.scene, ...below };
  // A hidden element is no rival to a visible one, unless the link was for a hidden one.
  const visible = all.filter((item) => item.visible);
  const rivals = visible.length > 0 && !lost.record?.hidden ? visible : all;
  const ranked = rankMatches(scene, lost, rivals);
  const brokenText = ranked[0] && brokenTextOf(ranked[0].item, lost);
  if (brokenText !== undefined) return { suggestions: [], brokenText };

  const single = chain.map(({ name, definition }) => ({ name, definition: { ...definition, many: false } }));
  const namer = new Namer({ ...patient, chain: single }, survey, scene, {
    ...lost,
    wanted: { ...lost.wanted, many: false },
  });
  const judgement = ranked[0] && judge(scene, lost, ranked[0].item, ranked);
  const suggestionFor = async (item: Item, isFirst: boolean): Promise<Suggestion> => {
    const mayBeSure = isFirst && recollection?.isSamePage === true && judgement !== undefined && isSure(judgement);
    const twins = all.filter((other) => other !== item && looksOf(other) === looksOf(item));
    // An element that the page now shows twice may be the bug.
    const isShownTwice = twins.some((twin) => rivals.includes(twin));
    const confidence = mayBeSure && !isShownTwice ? "sure" : "likely";
    const shown = rivals.length === 1 && all.length > 1 ? await onlyVisible(it) : undefined;
    const kept = shown && ({ code: shown.code, locator: shown.locator, confidence } as const);
    // A link that asked only for a sort of element, and now has namesakes, is better off with a name.
    if (kept && (twins.length > 0 || !isNameless(lost.wanted))) return kept;
    const picked = changeLast(chain, refinements.nth(lastOf(chain).definition, all.indexOf(item)));
    const byPosition = { code: formatDefinition(lastOf(picked).definition), locator: locate(root, picked) };
    return (
      (await namer.name(item, confidence, { byPosition: false })) ?? kept ?? { ...byPosition, confidence: "likely" }
    );
  };
  const sound = ranked.filter(({ item }) => brokenTextOf(item, lost) === undefined).slice(0, MAX_SUGGESTIONS);
  return {
    judgement,
    suggestions: await Promise.all(sound.map(({ item }, place) => suggestionFor(item, place === 0))),
  };
}
