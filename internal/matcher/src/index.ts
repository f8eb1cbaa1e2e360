export { isListbox } from "./actions";
export { driftOf } from "./drift";
export { detailsOf, firstHeadingIn, INNER, isRow, recordOf, shapeOf, signatureOf, steady } from "./element-record";
export { wordsAround, type ElementRecord } from "./element-record";
export { candidatesOf } from "./features/candidates";
export { wordCoverOf, wordFitOf } from "./features/locator";
export { isControl, isKnown, isStructure, type Kind } from "./kinds";
export { WordIndex } from "./word-index";
export { listOf } from "./lists";
export { decide, match, PROBABILITY, type Candidate, type Match } from "./match";
export { renaming } from "./renaming";
export {
  areNested,
  isClickable,
  isInScope,
  isShown,
  isSmall,
  kindOfItem,
  ownerOf,
  scopeIn,
  type SearchScope,
} from "./scope";
export { isNameless, type Descendant, type Search, type Target, type Wanted } from "./search";
export { likeness, lostItsLead, squeeze, wordsOf } from "./words";
