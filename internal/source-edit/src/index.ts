export type * as Syntax from "@babel/types";
export { stringLiteral, type Quote } from "./print";
export { readSource, replaceFile, writeSource, type SourceFile } from "./source-file";
export { applyEdits, type Edit } from "./splice";
export { bare, keyOf, nodesIn, parseSource, quoteOf, rangeOf } from "./syntax";
