import { entersFrame, locate, scopeOf, type Chain } from "@pomkit/locator-registry/core";
import { isInScope, type Descendant, type SearchScope, type Wanted } from "@pomkit/matcher";
import type { Item } from "@pomkit/page-reader";
import { chainsOf, changeLast, frameOf, isMarked, lastOf, staysInside } from "../locators/chains";
import type { Lookup } from "./lookup";
import { FRAME_TIME_LIMIT, MAX_FRAMES } from "../page/probe";
import { matchesByRole } from "./by-role";
import type { DocumentFacts } from "./document-facts";
import { wantedBy } from "../locators/wanted";
import { lostOf } from "./link-on-page";

const MAX_BELOW = 6;
const MAX_RIVALS = 40;

/** An accessible name and the text that it comes from may differ in their spaces. */
const squeeze = (text: string): string => text.toLowerCase().replace(/\s+/g, "");

/** What the other paths of a tree say about where a broken link's element is, and where it is not. */
export class OtherLinks {
  readonly #lookup: Lookup;
  readonly #broken: Chain;
  readonly #documentFacts: DocumentFacts;
  readonly #others: Chain[];

  constructor(lookup: Lookup, broken: Chain, documentFacts: DocumentFacts) {
    this.#lookup = lookup;
    this.#broken = broken;
    this.#documentFacts = documentFacts;
    this.#others = chainsOf(lookup.tree);
  }

  /** Chains from below the broken link to its leaves. The rest of the failing chain, if there is any, comes first. */
  #linksBelow(): Chain[] {
    const { length } = this.#broken;
    const { name } = lastOf(this.#broken);
    const parents = new Set(this.#others.map((chain) => chain.at(-2)?.name));
    const leaves = this.#others
      .filter((chain) => chain[length - 1]?.name === name && !parents.has(lastOf(chain).name))
      .map((chain) => chain.slice(length))
      .filter((links) => !isMarked(links, "optional"));
    const byName = new Map<string, Chain>();
    for (const links of [this.#lookup.chain.slice(length), ...leaves]) {
      // What lies past a frame or a portal is in no element of this scope.
      const inside = links.filter((_, index) => staysInside(links.slice(0, index + 1)));
      if (inside.length > 0 && byName.size < MAX_BELOW) byName.set(lastOf(inside).name, inside);
    }
    return [...byName.values()];
  }

  /** What some of the links below match, wherever the broken one is now. */
  below(searchScope: SearchScope): Promise<Descendant[]> {
    const descendantOf = async (links: Chain): Promise<Descendant> => {
      const { wanted, record } = lostOf(this.#lookup, [...this.#broken, ...links]);
      if (entersFrame(lastOf(this.#broken).definition))
        return { wanted, depth: 0, matches: await this.#framesHolding(searchScope, links) };
      // An index counts within the lost element, so beyond it every match counts.
      const [first, ...rest] = links.map(({ definition, name }) => ({
        name,
        definition: { ...definition, steps: definition.steps.filter(({ kind }) => kind !== "nth") },
      }));
      const anywhere = first ? [...changeLast(this.#broken, { ...first.definition, portal: true }), ...rest] : [];
      const known =
        first && rest.length === 0 ? matchesByRole(first.definition, searchScope.wordIndex.items) : undefined;
      return { wanted, record, depth: links.length, matches: known ?? (await this.#matches(anywhere)) };
    };
    return Promise.all(this.#linksBelow().map(descendantOf));
  }

  /** Which of these elements another path already stands for. Such an element is not the lost one. */
  async claimed(elements: readonly Item[]): Promise<Set<Item>> {
    if (elements.length === 0) return new Set();
    const claims = await Promise.all(
      this.#rivals(elements).map(async (chain) => {
        const items = await this.#matches(chain);
        return items.length === 1 || isMarked(chain, "many") ? items : [];
      }),
    );
    return new Set(claims.flat());
  }

  /** What the other single links of the same parent ask for. They may be broken as well. */
  siblings(): Wanted[] {
    const { name } = lastOf(this.#broken);
    const isSibling = (chain: Chain): boolean => chain.at(-2)?.name === this.#broken.at(-2)?.name;
    return this.#others
      .filter((chain) => isSibling(chain) && lastOf(chain).name !== name && !lastOf(chain).definition.many)
      .slice(0, MAX_RIVALS)
      .map((chain) => wantedBy(lastOf(chain), false));
  }

  async #framesHolding(searchScope: SearchScope, links: Chain): Promise<Item[]> {
    const { probe, root } = this.#lookup;
    const all = scopeOf(root, this.#broken).locator("iframe");
    const frames = (await this.#documentFacts.matches(all)).slice(0, MAX_FRAMES);
    const counts = await Promise.all(
      frames.map((_, index) =>
        probe.count(locate(all.nth(index).contentFrame(), links), FRAME_TIME_LIMIT).catch(() => 0),
      ),
    );
    return frames.filter((frame, index) => counts[index] && isInScope(searchScope, frame));
  }

  /** Another path may be broken too, by a malformed selector or a doubled frame, and then it matches nothing. */
  async #matches(chain: Chain): Promise<Item[]> {
    try {
      return await this.#documentFacts.matches(locate(this.#lookup.root, chain));
    } catch {
      return [];
    }
  }

  #rivals(elements: readonly Item[]): Chain[] {
    const broken = lastOf(this.#broken);
    const { kind, value } = broken.definition.strategy;
    const seen = elements.map(({ text, label, fullName, attributes }) =>
      squeeze([text, label, fullName, ...Object.values(attributes)].join("|")),
    );
    const isRival = (chain: Chain): boolean => {
      const link = lastOf(chain);
      if (link.definition.many || frameOf(chain) !== frameOf(this.#broken)) return false;
      if (chain.some(({ name }) => name === broken.name)) return false;
      // Text queries are slow on a large page, so only those that could match are asked.
      const { text } = wantedBy(link, false);
      const { strategy, steps } = link.definition;
      const words = typeof strategy.options?.name === "string" ? [squeeze(text)] : text.toLowerCase().split(" ");
      if (!seen.some((texts) => words.every((word) => texts.includes(word)))) return false;
      // "Any button" beside "the Save button" matches the lost element too.
      const isSibling = chain.at(-2)?.name === this.#broken.at(-2)?.name;
      return !(isSibling && text === "" && steps.length === 0 && strategy.kind === kind && strategy.value === value);
    };
    const shared = (chain: Chain): number =>
      chain.filter(({ name }, index) => name === this.#broken[index]?.name).length;
    return this.#others
      .filter(isRival)
      .sort((a, b) => shared(b) - shared(a))
      .slice(0, MAX_RIVALS);
  }
}
