import { formatDefinition, locate, refinements, type Chain, type Definition } from "@pomkit/locator-registry/core";
import { ancestorsOf, descendantsOf, isField, isInside, type Item } from "@pomkit/page-reader";
import { partOf, type Part } from "../outline/part";
import type { Survey } from "../survey/survey";
import { isIndexed } from "./branch";
import { candidatesFor } from "./candidates";

type Matches = (Item | undefined)[];

export interface Choice {
  definition: Definition;
  /** A parent that the part needs, to do without an index. */
  anchor?: { part: Part; definition: Definition };
}

/** How far above an element a parent for it is looked for. */
const ANCHOR_DEPTH = 10;

const isByName = ({ strategy: { kind, options } }: Definition): boolean =>
  options?.name !== undefined || /^getBy(Label|Text|Placeholder|Title)$/.test(kind);

function withMarks(definition: Definition, part: Pick<Part, "many" | "optional" | "portal">): Definition {
  const marks = (["portal", "many", "optional"] as const).filter((mark) => part[mark]);
  return marks.reduce((marked, mark) => refinements[mark](marked), definition);
}

/** Lower is better: what was put there to be found by, then words, then what happens to be unique. */
function rankOf(definition: Definition): number {
  const code = formatDefinition(definition);
  if (isByName(definition) || /^getBy(Id|TestId)|^locator\('[\w-]*\[/.test(code)) return 0;
  return /hasText|:has\(/.test(code) ? 1 : /^locator\('(div|span)'/.test(code) ? Infinity : 2;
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

  /**
   * The first candidate that matches just the part's elements, if need be inside a parent of its own. Or else the
   * nearest one, with an index or `many()`.
   *
   * @param scope The element of the part's parent.
   */
  async choose(part: Part, scope?: Item): Promise<Choice | undefined> {
    const exact = await this.#exact(part);
    // Every field's chips look alike, so they need their field even while it is the only one that has any.
    if (
      exact &&
      (part.kind !== "chip" ||
        (scope && descendantsOf(scope).filter((item) => isField(item) && item.exposed).length < 2))
    )
      return { definition: withMarks(exact, part) };
    const nearest = exact ? withMarks(exact, part) : await this.#nearest(part);
    const needsParent = part.type === "rows" || (nearest && isIndexed(nearest));
    return (needsParent ? await this.#anchored(part, scope) : undefined) ?? (nearest && { definition: nearest });
  }

  async *#covering(part: Part): AsyncGenerator<{ definition: Definition; matches: Matches }> {
    for (const candidate of candidatesFor(part)) {
      // A popup that was open before may still be in the document.
      const seesHidden = part.portal && !/^getBy(Role|Id|TestId)$/.test(candidate.strategy.kind);
      const definition = seesHidden ? refinements.filter(candidate, { visible: true }) : candidate;
      const matches = await this.#matchesOf(definition, part);
      const found = new Set(matches);
      if (part.items.every((item) => found.has(item))) yield { definition, matches };
    }
  }

  async #exact(part: Part): Promise<Definition | undefined> {
    for await (const { definition, matches } of this.#covering(part)) {
      if (matches.length === part.items.length) return definition;
    }
    return undefined;
  }

  async #shown(definition: Definition, part: Part): Promise<Definition | undefined> {
    const shown = refinements.filter(definition, { visible: true });
    const matches = await this.#matchesOf(shown, part);
    return matches.length === part.items.length && matches.every((match, index) => match === part.items[index])
      ? shown
      : undefined;
  }

  async #anchored(part: Part, scope?: Item): Promise<Choice | undefined> {
    const wider: Matches[] = [];
    for await (const { matches } of this.#covering(part)) wider.push(matches);
    const isAloneIn = (above: Item): boolean =>
      part.items.every((item) => isInside(item, above)) &&
      wider.some((matches) => matches.filter((match) => match && isInside(match, above)).length === part.items.length);
    const ancestors = ancestorsOf(part.item, scope).slice(0, ANCHOR_DEPTH);

    let best: Choice["anchor"];
    for (const above of ancestors.filter((item) => !/^(html|body)$/.test(item.tag) && isAloneIn(item))) {
      const group = { ...partOf("group", above), portal: part.portal, optional: part.optional && !part.item.chip };
      const definition = await this.#exact(group);
      if (definition && rankOf(definition) < (best ? rankOf(best.definition) : Infinity))
        best = { part: group, definition };
      if (best && rankOf(best.definition) === 0) break;
    }
    if (!best) return undefined;
    const anchor = { ...best, definition: withMarks(best.definition, best.part) };
    const inner = { ...part, portal: false };
    const inside = new Chooser(this.#survey, [...this.#parents, { name: "anchor", definition: anchor.definition }]);
    const definition = await inside.#exact(inner);
    return definition && { anchor, definition: withMarks(definition, inner) };
  }

  async #nearest(part: Part): Promise<Definition | undefined> {
    const wider: { definition: Definition; matches: Matches }[] = [];
    for await (const each of this.#covering(part)) wider.push(each);
    const named = part.many ? [] : wider.filter(({ definition }) => isByName(definition));
    const [best] = (named.length > 0 ? named : wider).sort((a, b) => a.matches.length - b.matches.length);
    if (!best) return undefined;
    const shown = part.type === "frame" ? undefined : await this.#shown(best.definition, part);
    if (shown) return withMarks(shown, part);
    // An index under repeated rows would count across all of them.
    if (part.type === "rows" || part.type === "slot") return withMarks(best.definition, { ...part, many: true });
    return withMarks(refinements.nth(best.definition, best.matches.indexOf(part.item)), part);
  }

  #matchesOf(definition: Definition, { portal }: Part): Promise<Matches> {
    const name = `${portal ? "portal " : ""}${formatDefinition(definition)}`;
    const { frame, matches } = this.#survey;
    const link = { name, definition };
    const answer = this.#answers.get(name) ?? matches(locate(frame, portal ? [link] : [...this.#parents, link]));
    this.#answers.set(name, answer);
    return answer;
  }
}
