import { formatDefinition, locate, refinements, type Chain, type Definition } from "@pomkit/locator-registry/core";
import type { Item } from "@pomkit/page-reader";
import type { Part } from "../outline/part";
import type { Survey } from "../survey/survey";
import { candidatesFor } from "./candidates";

type Matches = (Item | undefined)[];

const isByName = ({ strategy: { kind, options } }: Definition): boolean =>
  options?.name !== undefined || /^getBy(Label|Text|Placeholder|Title)$/.test(kind);

function withMarks(definition: Definition, { many, optional }: Pick<Part, "many" | "optional">): Definition {
  const marked = many ? refinements.many(definition) : definition;
  return optional ? refinements.optional(marked) : marked;
}

/** Picks locators inside one parent, by asking the page which elements each candidate matches. */
export class Chooser {
  readonly #survey: Survey;
  readonly #parents: Chain;
  readonly #answers = new Map<string, Promise<Matches>>();

  constructor(survey: Survey, parents: Chain) {
    this.#survey = survey;
    this.#parents = parents;
  }

  /** The first candidate that matches just the part's elements, or else the nearest one with an index or `many()`. */
  async choose(part: Part): Promise<Definition | undefined> {
    const wider: { definition: Definition; matches: Matches }[] = [];
    for (const definition of candidatesFor(part)) {
      const matches = await this.#matchesOf(definition);
      const found = new Set(matches);
      if (!part.items.every((item) => found.has(item))) continue;
      if (matches.length === part.items.length) return withMarks(definition, part);
      wider.push({ definition, matches });
    }
    if (part.type === "rows" || part.type === "slot") {
      // An index under repeated rows would count across all of them.
      const [narrowest] = wider.sort((a, b) => a.matches.length - b.matches.length);
      return narrowest && withMarks(narrowest.definition, { many: true, optional: part.optional });
    }
    const named = wider.filter(({ definition }) => isByName(definition));
    const [best] = (named.length > 0 ? named : wider).sort((a, b) => a.matches.length - b.matches.length);
    if (!best) return undefined;
    const isOnlyOneShown = best.matches.every((match) => match === part.item || match?.visible === false);
    if (isOnlyOneShown && part.type !== "frame") {
      const shown = refinements.filter(best.definition, { visible: true });
      const [only, other] = await this.#matchesOf(shown);
      if (only === part.item && !other) return shown;
    }
    return refinements.nth(best.definition, best.matches.indexOf(part.item));
  }

  #matchesOf(definition: Definition): Promise<Matches> {
    const name = formatDefinition(definition);
    const { frame, matches } = this.#survey;
    const answer = this.#answers.get(name) ?? matches(locate(frame, [...this.#parents, { name, definition }]));
    this.#answers.set(name, answer);
    return answer;
  }
}
