export { hasSameStrategy, isSameLocator, keyOf, keyOfParents, plainPattern, strategyOf } from "./compare";
export { conditionsOf, isIdentifier, isText, type Condition } from "./conditions";
export { isLocatorData, isPortal, isStrategyName, linksOf, operandsOf } from "./data";
export type { Argument, Call, LocatorData } from "./data";
export { bareSelector, FILTERS, partsOf } from "./parts";
export { printLink, printLocator } from "./print";
export { readLocator } from "./read";
export { changesStrategyOnly, keyOfRename, renamed, type Rename } from "./rename";
export { parseSelector, splitCss, type Compound, type SimpleSelector } from "./selector";
