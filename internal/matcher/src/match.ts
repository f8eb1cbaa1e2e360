import type { Item } from "@pomkit/page-reader";
import { shapeOf } from "./element-record";
import { candidatesOf } from "./features/candidates";
import { listOf } from "./lists";
import { areNested, isInScope, ownerOf } from "./scope";
import { scoreOf, type Weights } from "./score";
import type { Search } from "./search";
import fitted from "./weights.json";

/** The probabilities at which the doctor acts. */
export const PROBABILITY = {
  /** Below this, an element is not worth a person's look. */
  offered: 0.05,
  /** From this on, the first choice comes before another explanation, such as an error in the page. */
  likely: 0.7,
  /** From this on, an element is taken for the recorded one. */
  confident: 0.9,
  /** From this on for "none of these", the element is called removed. */
  removed: 0.85,
} as const;

/** Nothing is offered where "none of these" is this many times as likely as the best element. */
const HOPELESS = 2;

const MAX_CHOICES = 3;

/** An element that may be the one that a link meant. */
export interface Candidate {
  item: Item;
  probability: number;
}

export interface Match {
  /** All that were scored, the likeliest first. Their probabilities and `none` add up to 1. */
  ranked: Candidate[];
  none: number;
  /** Up to three different elements to offer. There are none if "none of these" is far likelier than each. */
  choices: Candidate[];
}

/** Whether one locator stands for both: they are items of its list, or the same part of two matches of its parent. */
function areRepeats(search: Search, one: Item, other: Item): boolean {
  if (search.among || shapeOf(one) !== shapeOf(other) || !isInScope(search, one) || !isInScope(search, other))
    return false;
  return ownerOf(search, one) !== ownerOf(search, other) || (search.wanted.many && listOf(search, one).includes(other));
}

/** Turns the candidates' scores into probabilities and choices. */
export function decide(search: Search, scored: readonly { item: Item; score: number }[]): Match {
  // One of a link's own matches is meant, whatever they look like.
  const base = search.among ? 0 : 1;
  const total = scored.reduce((sum, { score }) => sum + Math.exp(score), base);
  const ranked = scored
    .map(({ item, score }) => ({ item, probability: Math.exp(score) / total }))
    .sort((a, b) => b.probability - a.probability || a.item.key - b.item.key);
  const none = base / total;
  const different: Candidate[] = [];
  for (const { item, probability } of ranked.slice(0, 40)) {
    const repeated = different.find((better) => areRepeats(search, better.item, item));
    if (repeated) repeated.probability += probability;
    // A wrapper has its content's text and children too, and is no second answer.
    else if (
      !different.some((better) => areNested(better.item, item) && better.item.text === item.text && !search.among)
    )
      different.push({ item, probability });
  }
  const offered = different
    .sort((a, b) => b.probability - a.probability)
    .filter(({ probability }, place) => place === 0 || search.among || probability >= PROBABILITY.offered);
  return {
    ranked,
    none,
    choices: none > HOPELESS * (offered[0]?.probability ?? 0) ? [] : offered.slice(0, MAX_CHOICES),
  };
}

/** Gives each element that a broken link may have meant its probability. */
export function match(search: Search, weights: Weights = fitted): Match {
  return decide(
    search,
    candidatesOf(search).map(({ item, features }) => ({ item, score: scoreOf(features, weights) })),
  );
}
