// Every weight and threshold of the matching. The rules that use them have no numbers of their own.

/** The steps of the scale from 0 to 1 on which two things are alike. */
export const ALIKE = {
  hardly: 0.2,
  faintly: 0.3,
  partly: 0.42,
  half: 0.5,
  fairly: 0.6,
  strongly: 0.7,
  highly: 0.8,
  wholly: 0.9,
} as const;

/** How far one score is ahead of another. */
export const LEAD = { none: 0.005, slight: 0.06, clear: 0.1, wide: 0.2 } as const;

/** How well one word stands for another. */
export const KINSHIP = { inflected: 0.9, misspelt: 0.85, synonym: 0.7, start: 0.7, end: 0.6 } as const;

/** How like one text is to another. */
export const WORDING = {
  /** The most that a text gets if it is not the same. */
  reworded: 0.95,
  /** The share that goes to the old words being kept. The rest goes to there being no new ones. */
  kept: 0.6,
  /** Of a word that is nowhere on the page. It may have been renamed, or have gone with its element. */
  unknownWord: 0.7,
  commonestWord: 0.1,
} as const;

/** How surely an id or a class is another under a new name. The last word says what a thing is. */
export const RENAMING = { respelt: 0.95, prefix: 0.9, infix: 0.85, suffix: 0.75, perWord: 0.01 } as const;

/** How well an element's sort fits the sort that is asked for. */
export const FIT = { same: 1, native: 0.9, related: 0.7, clickable: 0.4, unknown: 0, poor: -0.5, unable: -1 } as const;

/** The same against a record, where a sort that says nothing still counts for something. */
export const RECORDED_FIT = { share: 0.85, plain: 0.75, fromPlain: 0.6, other: 0.35 } as const;

/** What each respect counts for in an element's resemblance to a record. */
export const RESPECTS = {
  /** Its name, label or text. */
  said: 3,
  /** Its id, test id, field name, link or picture. */
  hook: 2,
  /** All its words, wherever on it they are now. */
  words: 2,
  classes: 1.2,
  kind: 2,
  near: 1,
  around: 1,
  above: 0.7,
  path: 0.7,
  place: 1,
  size: 1,
} as const;

/** What is added to that resemblance, for a candidate's score. */
export const BY_RECORD = {
  name: 0.2,
  mark: 0.1,
  path: 0.08,
  holds: 0.3,
  /** It covers the very box that the remembered element did. */
  box: 0.1,
  only: 0.15,
  /** It lies in a row or a card with the very words that told the remembered element from its look-alikes. */
  row: 0.2,
  standing: 0.2,
  outside: -0.2,
  hidden: -0.2,
  stranger: -0.1,
} as const;

/** A candidate's score where there is no record. */
export const BY_LINK = {
  name: 2,
  mark: 0.7,
  kept: 0.5,
  path: 1,
  above: 0.7,
  kind: 0.8,
  holds: 1.5,
  standing: 1,
  outside: -1.1,
} as const;

/** Marks on that score's scale. */
export const LINK_SCORE = { tie: 0.12, apart: 0.5, named: 1.25, strong: 2 } as const;

/** What the parts of a link's name sign count for. */
export const NAME = {
  most: 1.1,
  /** The lesser of its text's fit and its identifiers'. */
  second: 0.2,
  /** The words are found anywhere on the element. The rest goes to one name having them all. */
  spread: 0.6,
  /** The words of a text are only in an id or a class. */
  echo: 0.6,
  /** The path's words are the element's whole name. */
  calledSo: 1.2,
} as const;

/** How much of the link's name an element needs, by whether its sort is the one that is asked for. */
export const ENOUGH = { ofSort: 0.42, ofAnySort: 0.48, ofAnotherSort: 0.6 } as const;

/** What a filter's text counts for, in an element that holds it. */
export const CONTENT = { row: 1, partOfRow: 0.75, aroundRow: 0.6, alone: 0.7, withStrategy: 0.4 } as const;

/** Of an element and its wrappers, which a person would point at. */
export const STANDING = { field: 0.15, control: 0.12, part: -0.15, perDoubling: -0.03 } as const;

/** The sum of some signs, each times its weight. */
export function weigh<Sign extends string>(
  weights: Record<Sign, number>,
  signs: Record<NoInfer<Sign>, number | boolean>,
): number {
  return (Object.keys(weights) as Sign[]).reduce((sum, sign) => sum + weights[sign] * Number(signs[sign]), 0);
}
