export type * as Syntax from "@babel/types";
export {
  beside,
  follow,
  isCall,
  isMember,
  membersOf,
  nameOfFunction,
  type Call,
  type Expression,
  type Frame,
} from "./follow";
export { nameOfKey, nameOfMember } from "./members";
export { isFunction, Module, type FunctionNode } from "./module";
export { isFormatCall, spellingsOf, textOfLiteral, type Piece } from "./pieces";
export { stringLiteral, type Quote } from "./print";
export { readSource, replaceFile, writeSource, type SourceFile } from "./source-file";
export { applyEdits, type Edit } from "./splice";
export { bare, keyOf, nodesIn, parseSource, quoteOf, rangeOf } from "./syntax";
export { COMPUTED, isFields, propertiesOf, valueAt, valueOf, type Fields, type Value } from "./values";
