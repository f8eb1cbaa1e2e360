import { formatDefinition, locate, refinements, type Chain, type Definition } from "@pomkit/locator-registry/core";
import type { Item } from "@pomkit/page-reader";
import { changeLast, isMarked, lastOf } from "../chains";
import type { Patient, Suggestion } from "../diagnosis/types";
import { matchesByRole } from "./match/by-role";
import { isInScope, ownerOf, scopeIn, shapeOf, type Scene } from "./match/scene";
import type { Wanted } from "./match/wanted";
import type { Survey } from "./survey";
import { waysToNameAll, waysToReplace, withNewText } from "./ways";

/** Writes the suggestions for one broken link, and checks each against the page. */
export class Namer {
  readonly #patient: Patient;
  readonly #survey: Survey;
  readonly #scene: Scene;
  readonly #wanted: Wanted;

  /** @param patient Its chain ends at the broken link. */
  constructor(patient: Patient, survey: Survey, scene: Scene, wanted: Wanted) {
    this.#patient = patient;
    this.#survey = survey;
    this.#scene = scene;
    this.#wanted = wanted;
  }

  /** A call that matches just this element within the link's parent or, for one outside it, within the document. */
  async name(
    item: Item,
    confidence: Suggestion["confidence"],
    { byPosition = true } = {},
  ): Promise<Suggestion | undefined> {
    const [{ chain }, scene, wanted] = [this.#patient, this.#scene, this.#wanted];
    const old = lastOf(chain).definition;
    const portal = !isInScope(scene, item);
    const isRepeated = !portal && !old.portal && isMarked(chain.slice(0, -1), "many");
    // Under a many() each match of the parent has its own.
    const rivalsIn = (items: readonly Item[]): readonly Item[] =>
      isRepeated ? items.filter((other) => ownerOf(scene, other) === ownerOf(scene, item)) : items;
    const others = rivalsIn(portal ? scene.lexicon.items : scopeIn(scene));
    const shared = waysToNameAll(item, old, wanted);
    const single = waysToReplace(item, old, wanted, (scene.holders?.length ?? 0) > 0).flatMap((way) =>
      scene.unfiltered?.has(item) ? [...withNewText(old, way), way] : way,
    );
    const ways = [
      ...(scene.unchanged?.has(item) ? [old] : []),
      ...(wanted.many || isRepeated ? shared : []),
      ...single,
    ];

    // "The first row" is still the first row, whatever it says today. "The second Remove" keeps its name if it can.
    const named = wanted.text === "" ? [] : single.slice(0, 1);
    for (const way of wanted.index === undefined ? [] : [...named, ...shared.slice(0, 3)]) {
      const matches = rivalsIn(await this.#survey.matches(locate(this.#patient.root, this.#with(way, portal))));
      const isList = matches.length > 1 && matches.every((other) => shapeOf(other) === shapeOf(item));
      if (isList && matches.at(wanted.index ?? 0) === item)
        return this.#suggestion(refinements.nth(way, wanted.index), portal, confidence, [item], item);
    }

    let fewest: { way: Definition; matches: readonly Item[] } | undefined;
    for (const way of ways) {
      if (/\p{Co}/u.test(formatDefinition(way))) continue;
      if (!wanted.many && matchesByRole(way, others)?.some((other) => other !== item && other.visible)) continue;
      const all = await this.#survey.matches(locate(this.#patient.root, this.#with(way, portal)));
      const matches = rivalsIn(all);
      if (!matches.includes(item)) continue;
      const areAlike = matches.every((other) => shapeOf(other) === shapeOf(item));
      if (wanted.many ? areAlike : matches.length === 1) return this.#suggestion(way, portal, confidence, all, item);
      if (!fewest || matches.length < fewest.matches.length) fewest = { way, matches };
    }
    if (!fewest || wanted.many || !byPosition) return undefined;
    const position = fewest.matches.indexOf(item);
    const isLast = wanted.index === -1 && position === fewest.matches.length - 1;
    const way = refinements.nth(fewest.way, isLast ? -1 : position);
    // An index that the link did not have before is a weaker locator than it was.
    return this.#suggestion(way, portal, wanted.index === undefined ? "likely" : confidence, [item], item);
  }

  #with({ strategy, steps }: Definition, portal: boolean): Chain {
    return changeLast(this.#patient.chain, { strategy, steps, ...(portal && { portal }) });
  }

  #suggestion(
    way: Definition,
    portal: boolean,
    confidence: Suggestion["confidence"],
    all: Item[],
    item: Item,
  ): Suggestion {
    const locator = locate(this.#patient.root, this.#with(way, portal));
    return {
      code: formatDefinition(way) + (portal ? ".portal()" : ""),
      locator: all.length > 1 ? locator.nth(all.indexOf(item)) : locator,
      confidence,
    };
  }
}
