import type { Item } from "@pomkit/page-reader";
import { poolOf } from "../pool";
import { best } from "../scope";
import type { Search } from "../search";
import { elementFeatures } from "./element";
import type { Features } from "./features";
import { locatorFeatures } from "./locator";
import { recordedFeatures } from "./recorded";
import { anchorFeatures, holdersOf, relativeFeatures } from "./surroundings";

/** For these it also counts how far a candidate is behind the best one. */
const COMPARED = ["text", "identifierAnywhere", "contentWords", "said", "words", "near"];

/** The elements that are worth scoring, each with its features in groups. Without a record, its groups are missing. */
export function candidatesOf(search: Search): { item: Item; features: Features[] }[] {
  const { wordIndex, record, below = [] } = search;
  const holders = below.map((link) => holdersOf(wordIndex, link));
  const readers = [elementFeatures(search), locatorFeatures(search), relativeFeatures(search, holders)];
  if (record) readers.push(recordedFeatures(wordIndex, record), anchorFeatures(search, record));
  const candidates = poolOf(search, holders).map((item) => ({ item, features: readers.map((read) => read(item)) }));
  const valuesOf = (features: Features[]): number[] =>
    COMPARED.map((name) => Number(features.find((group) => name in group)?.[name] ?? 0));
  const values = candidates.map(({ features }) => valuesOf(features));
  const most = COMPARED.map((_, index) => best(values.map((each) => each[index] ?? 0)));
  for (const [at, { features }] of candidates.entries())
    features.push(
      Object.fromEntries(
        COMPARED.map((name, index) => [`${name}Behind`, (most[index] ?? 0) - (values[at]?.[index] ?? 0)]),
      ),
    );
  return candidates;
}
