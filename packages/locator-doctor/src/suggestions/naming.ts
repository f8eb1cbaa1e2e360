import { conditionsOf, isIdentifier } from "@pomkit/locator-data";
import { changeDefinition, locate, refinements, type Chain, type Definition } from "@pomkit/locator-registry/core";
import { isInScope, listOf, ownerOf, renaming, scopeIn, shapeOf, type SearchScope, type Search } from "@pomkit/matcher";
import { isGenerated, type Item } from "@pomkit/page-reader";
import { changeLast, isMarked, lastOf } from "../locators/chains";
import type { Replacement } from "../results/finding";
import { dataOf } from "../locators/data";
import { unfilledIn } from "../rule/broken-text";
import type { LinkOnPage } from "./link-on-page";
import type { Lookup } from "./lookup";
import { matchesByRole } from "./by-role";
import { filtersOf, madeExact, ofItsOwnKind } from "./own-kind";
import { replacementOf, type Match } from "./replacement";
import { quotesData, waysToNameAll, waysToReplace, withNewText } from "./ways";
import type { Lost } from "./link-on-page";

/** A way that the page has confirmed. */
interface Named {
  way: Definition;
  /** It may match other items than the link did. */
  mayBeAnotherList?: boolean;
}

/** Writes the suggestions for one broken link, and checks each against the page. */
export class Namer {
  readonly #case: LinkOnPage;
  readonly #lookup: Lookup;
  readonly #searchScope: SearchScope & Pick<Search, "among" | "below" | "unchanged" | "unfiltered">;
  readonly #lost: Lost;
  readonly #old: Definition;

  constructor(it: LinkOnPage, search?: Search) {
    this.#case = it;
    this.#lookup = it.lookup;
    this.#searchScope = search ?? it.searchScope;
    this.#lost = it.lost;
    this.#old = lastOf(it.lookup.chain).definition;
  }

  /** A call that matches just this element, or its list, within the link's parent or else within the document. */
  async name(item: Item, match: Match = {}, { byPosition = true } = {}): Promise<Replacement | undefined> {
    const { many, index } = this.#lost.wanted;
    const named = many
      ? await this.#asList(item)
      : ((index === undefined ? undefined : await this.#atIndex(item, index)) ?? (await this.#alone(item, byPosition)));
    if (!named) return undefined;
    const all = await this.#matches(named.way, item);
    const locator = locate(this.#lookup.root, this.#with(named.way, item));
    const calls = [
      ...dataOf(named.way),
      ...(isInScope(this.#searchScope, item) ? [] : [{ method: "portal", args: [] }]),
    ];
    const element = all.length > 1 ? locator.nth(all.indexOf(item)) : locator;
    return replacementOf(this.#case, item, calls, element, named.mayBeAnotherList ? {} : match);
  }

  /** A list stays that list: all of its items, and nothing else. */
  async #asList(item: Item): Promise<Named | undefined> {
    const { wanted, record } = this.#lost;
    const list = this.#rivals(listOf(this.#searchScope, item), item);
    const steps = filtersOf(this.#old);
    // The record's neighbours tell whether the link took the whole list, or only its `.done` items.
    const tookAll = wanted.identifiers.every((each) => record?.beside?.some((other) => other.includes(each)));
    const isPart =
      steps.length > 0 || wanted.text !== "" || wanted.content !== "" || (record?.beside !== undefined && !tookAll);
    for (const way of this.#usable([
      ...this.#unchanged(item),
      ...ofItsOwnKind(item, list, this.#old, wanted),
      ...ofItsOwnKind(item, [item], this.#old, wanted),
    ])) {
      const matches = this.#rivals(await this.#matches(way, item), item);
      const isWhole = matches.length > 1 || list.length === 1 || isPart;
      if (isWhole && matches.includes(item) && matches.every(({ tag }) => tag === item.tag)) return { way };
    }
    for (const way of this.#usable(waysToNameAll(item, this.#old, wanted, true))) {
      const matches = this.#rivals(await this.#matches(way, item), item);
      if (!list.every((each) => matches.includes(each)) || matches.some((each) => shapeOf(each) !== shapeOf(item)))
        continue;
      const filtered = changeDefinition(way, { steps });
      const isFiltered = (await this.#matches(filtered, item)).includes(item);
      const isSame = tookAll && isFiltered && wanted.text === "" && matches.length === list.length;
      return { way: isFiltered ? filtered : way, mayBeAnotherList: !isSame };
    }
    return undefined;
  }

  /** "The first row" is still the first row, whatever it says today. "The second Remove" keeps its name if it can. */
  async #atIndex(item: Item, index: number): Promise<Named | undefined> {
    const { wanted } = this.#lost;
    const own = [listOf(this.#searchScope, item), [item]].flatMap((list) =>
      ofItsOwnKind(item, list, this.#old, wanted),
    );
    const named = wanted.text === "" ? [] : waysToReplace(item, this.#old, wanted, this.#isParent()).slice(0, 1);
    for (const way of this.#usable([...own, ...named, ...waysToNameAll(item, this.#old, wanted).slice(0, 3)])) {
      const matches = this.#rivals(await this.#matches(way, item), item);
      const isList = matches.length > 1 && matches.every((other) => shapeOf(other) === shapeOf(item));
      if ((isList || own.includes(way)) && matches.at(index) === item) return { way: refinements.nth(way, index) };
    }
    return undefined;
  }

  async #alone(item: Item, byPosition: boolean): Promise<Named | undefined> {
    const [searchScope, old, { wanted }] = [this.#searchScope, this.#old, this.#lost];
    const others = this.#rivals(
      isInScope(searchScope, item) ? scopeIn(searchScope) : searchScope.wordIndex.items,
      item,
    );
    const isRepeated = this.#isRepeated(item);
    const single = waysToReplace(item, old, wanted, this.#isParent()).flatMap((way) =>
      searchScope.unfiltered?.has(item) ? [...withNewText(old, way), way] : way,
    );
    // The words on one row's part are not those on the next row's.
    const own = isRepeated && wanted.text !== "" ? [] : ofItsOwnKind(item, [item], old, wanted);
    const shared = isRepeated ? waysToNameAll(item, old, wanted) : [];
    let fewest: { way: Definition; matches: readonly Item[] } | undefined;
    for (const way of this.#usable([
      ...this.#unchanged(item),
      ...(this.#searchScope.among ? madeExact(old) : []),
      ...own,
      ...shared,
      ...single,
    ])) {
      if (quotesData(way, item, wanted)) continue;
      if (matchesByRole(way, others)?.some((other) => other !== item && other.visible)) continue;
      const matches = this.#rivals(await this.#matches(way, item), item);
      if (!matches.includes(item)) continue;
      if (matches.length === 1) return { way };
      if (!fewest || matches.length < fewest.matches.length) fewest = { way, matches };
    }
    if (!fewest || !byPosition) return undefined;
    const position = fewest.matches.indexOf(item);
    const index = wanted.index === -1 && position === fewest.matches.length - 1 ? -1 : position;
    return { way: refinements.nth(fewest.way, index) };
  }

  #unchanged(item: Item): Definition[] {
    return this.#searchScope.unchanged?.has(item) ? [this.#old] : [];
  }

  #isParent(): boolean {
    return this.#searchScope.below?.some(({ matches }) => matches.length > 0) ?? false;
  }

  #isRepeated(item: Item): boolean {
    return isInScope(this.#searchScope, item) && !this.#old.portal && isMarked(this.#lookup.chain.slice(0, -1), "many");
  }

  /** Under a many() each match of the parent has its own. */
  #rivals<Items extends readonly Item[]>(items: Items, item: Item): Items | Item[] {
    const owner = ownerOf(this.#searchScope, item);
    return this.#isRepeated(item) ? items.filter((other) => ownerOf(this.#searchScope, other) === owner) : items;
  }

  /** The classes of an element that has this one. */
  #classesWith(name: string): string[] | undefined {
    const holder = this.#searchScope.wordIndex.items.find(({ attributes }) => attributes.class?.includes(name));
    return holder?.attributes.class?.split(/\s+/);
  }

  /** No icon font's character, no value that the app failed to fill in, and no name that a build generated. */
  #usable(ways: Definition[]): Definition[] {
    const textsOf = (way: Definition): string[] => conditionsOf(dataOf(way)).map(({ value }) => value);
    const known = textsOf(this.#old).flatMap(unfilledIn);
    const identifiersOf = (way: Definition): string[] =>
      conditionsOf(dataOf(way))
        .filter(isIdentifier)
        .map(({ value }) => value);
    const old = identifiersOf(this.#old);
    const isWritten = (name: string): boolean =>
      old.includes(name) ||
      !isGenerated(name, this.#classesWith(name)) ||
      old.some((each) => isGenerated(each) && renaming(each, name) > 0);
    const isUsable = (text: string): boolean =>
      !/\p{Co}/u.test(text) && unfilledIn(text).every((part) => known.includes(part));
    return ways.filter((way) => textsOf(way).every(isUsable) && identifiersOf(way).every(isWritten));
  }

  #matches(way: Definition, item: Item): Promise<Item[]> {
    return this.#case.documentFacts.matches(locate(this.#lookup.root, this.#with(way, item)));
  }

  #with({ strategy, steps }: Definition, item: Item): Chain {
    return changeLast(this.#lookup.chain, {
      strategy,
      steps,
      ...(!isInScope(this.#searchScope, item) && { portal: true }),
    });
  }
}
